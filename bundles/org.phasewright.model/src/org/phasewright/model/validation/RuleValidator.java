package org.phasewright.model.validation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.topology.Topology;
import org.phasewright.model.util.FeederValidator;

/**
 * Evaluates the Ecore's constraints for EMF's Diagnostician. The source of each diagnostic is its rule, and its data are the element
 * and the {@link Problem}.
 */
final class RuleValidator extends FeederValidator {
    /** Rules look at the whole feeder, so one validation runs them once and keeps the findings in its context. */
    private record Findings(Map<String, List<Problem>> byRule, boolean asWhole) {}

    @Override
    public boolean validate(
            EClass type,
            EObject object,
            DiagnosticChain chain,
            Map<Object, Object> context,
            String delegate,
            String constraint,
            String rule,
            int severity,
            String source,
            int code) {
        List<Problem> problems = object instanceof Feeder feeder
                ? findings(feeder, true, context).byRule().get(rule)
                : ofElement(object, context);
        if (chain != null) {
            problems.forEach(problem -> chain.add(diagnostic(problem, object)));
        }
        return !Problem.anyError(problems);
    }

    /** For an element that is validated on its own. Otherwise its feeder has reported them. */
    private static List<Problem> ofElement(EObject element, Map<Object, Object> context) {
        if (!(element.eContainer() instanceof Feeder feeder)) {
            return List.of();
        }
        Findings findings = findings(feeder, false, context);
        return findings.asWhole()
                ? List.of()
                : findings.byRule().values().stream()
                        .flatMap(List::stream)
                        .filter(problem -> Elements.owner(problem.element()) == element)
                        .toList();
    }

    private static Findings findings(Feeder feeder, boolean asWhole, Map<Object, Object> context) {
        Function<Object, Findings> run = key -> new Findings(Validation.byRule(feeder, new Topology(feeder)), asWhole);
        return context == null
                ? run.apply(feeder)
                : (Findings) context.computeIfAbsent(List.of(Findings.class, feeder), run);
    }

    private static Diagnostic diagnostic(Problem problem, EObject validated) {
        int severity = switch (problem.severity()) {
            case ERROR -> Diagnostic.ERROR;
            case WARNING -> Diagnostic.WARNING;
            case INFO -> Diagnostic.INFO;
        };
        return new BasicDiagnostic(severity, problem.rule(), 0, problem.message(), new Object[] {
            Objects.requireNonNullElse(problem.element(), validated), problem
        });
    }

    // The rule dangling-reference finds what these two would, and gives the remedy.

    @Override
    public boolean validate_EveryMultiplicityConforms(
            EObject object, DiagnosticChain chain, Map<Object, Object> context) {
        return true;
    }

    @Override
    public boolean validate_EveryReferenceIsContained(
            EObject object, DiagnosticChain chain, Map<Object, Object> context) {
        return true;
    }
}
