package org.phasewright.model.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EObject;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.Origin;
import org.phasewright.model.internal.Problem;
import org.phasewright.model.internal.Severity;
import org.phasewright.model.internal.Snapshot;
import org.phasewright.model.rules.ValidationRule;

/** Runs the rules of the extension point, each on its own copy, so that a broken one harms nothing. */
final class ContributedRules {
    private static final String POINT = "org.phasewright.model.validationRules";

    private ContributedRules() {}

    static List<Problem> check(Feeder feeder) {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        List<Problem> problems = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (IConfigurationElement declared :
                registry == null ? new IConfigurationElement[0] : registry.getConfigurationElementsFor(POINT)) {
            String id = String.valueOf(declared.getAttribute("id"));
            String named = "The rule " + id + " of plug-in "
                    + declared.getContributor().getName();
            try {
                if (!ids.add(id)) {
                    throw new IllegalStateException("another rule has the same id");
                }
                problems.addAll(run((ValidationRule) declared.createExecutableExtension("class"), id, feeder));
            } catch (CoreException | RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                problems.add(Problem.on(
                                feeder,
                                Severity.WARNING,
                                "broken-plug-in",
                                named + " failed and was skipped: " + e + ". Update or remove the plug-in.")
                        .because(e));
            }
        }
        return problems;
    }

    private static List<Problem> run(ValidationRule rule, String id, Feeder feeder) {
        Snapshot snapshot = new Snapshot(feeder);
        List<Problem> problems = new ArrayList<>();
        rule.check(snapshot.feeder(), new RuleFindings(id, found -> {
            EObject element = snapshot.original(found.element());
            problems.add(new Problem(
                    found.severity(),
                    id,
                    element,
                    String.valueOf(found.message()),
                    Origin.of(element).orElse(null)));
        }));
        return problems;
    }
}
