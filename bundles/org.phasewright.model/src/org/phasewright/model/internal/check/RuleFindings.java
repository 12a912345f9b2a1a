package org.phasewright.model.internal.check;

import org.eclipse.emf.ecore.EObject;
import org.phasewright.model.internal.Problem;
import org.phasewright.model.internal.Severity;
import org.phasewright.model.rules.Findings;

/** Turns one rule's findings into problems. */
record RuleFindings(String rule, java.util.function.Consumer<Problem> sink) implements Findings {
    @Override
    public void error(EObject element, String message) {
        sink.accept(Problem.on(element, Severity.ERROR, rule, message));
    }

    @Override
    public void warning(EObject element, String message) {
        sink.accept(Problem.on(element, Severity.WARNING, rule, message));
    }

    @Override
    public void info(EObject element, String message) {
        sink.accept(Problem.on(element, Severity.INFO, rule, message));
    }
}
