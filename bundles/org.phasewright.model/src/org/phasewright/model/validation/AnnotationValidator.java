package org.phasewright.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;

/** Checks each object against the bounds and multiplicities that the Ecore states. */
final class AnnotationValidator extends EObjectValidator {
    private final Feeder feeder;
    private final Map<EClass, Property[]> properties = new HashMap<>();

    AnnotationValidator(Feeder feeder) {
        this.feeder = feeder;
    }

    @Override
    public boolean validate(EClass type, EObject object, DiagnosticChain chain, Map<Object, Object> context) {
        List<Problem> problems = new ArrayList<>(0);
        for (Property property : properties.computeIfAbsent(type, AnnotationValidator::singleValued)) {
            EStructuralFeature feature = property.feature();
            if (!object.eIsSet(feature)) {
                if (feature.isRequired()) {
                    problems.add(Problem.on(
                            object,
                            Severity.ERROR,
                            "dangling-reference",
                            "it is not connected: " + property.label() + " is empty. Choose "
                                    + (feature.getEType() == FeederPackage.Literals.BUS ? "a bus." : "one.")));
                }
                continue;
            }
            Object value = object.eGet(feature);
            if (value instanceof EObject target) {
                if (target.eContainer() != feeder) {
                    problems.add(Problem.on(
                            object,
                            Severity.ERROR,
                            "dangling-reference",
                            property.label() + " refers to " + Elements.label(target)
                                    + ", which is not in the feeder. Choose another."));
                }
            } else {
                property.fault(value)
                        .ifPresent(fault -> problems.add(Problem.on(object, Severity.ERROR, "value-range", fault)));
            }
        }
        problems.forEach(problem -> chain.add(new BasicDiagnostic(
                Diagnostic.ERROR, problem.rule(), 0, problem.message(), new Object[] {object, problem})));
        return problems.isEmpty();
    }

    private static Property[] singleValued(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isMany())
                .map(Property::of)
                .toArray(Property[]::new);
    }
}
