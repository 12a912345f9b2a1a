package org.phasewright.model.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;

/** Checks each value against the bounds and multiplicities that the Ecore states. */
final class StatedValues {
    static final String RANGE = "value-range";
    static final String REFERENCE = "dangling-reference";

    private final Feeder feeder;
    private final Consumer<Problem> sink;
    private final Map<EClass, Property[]> properties = new HashMap<>();

    private StatedValues(Feeder feeder, Consumer<Problem> sink) {
        this.feeder = feeder;
        this.sink = sink;
    }

    /** Both rules in one pass over the feeder. */
    static void check(Feeder feeder, Consumer<Problem> sink) {
        new StatedValues(feeder, sink).checkWithParts(feeder);
    }

    private void checkWithParts(EObject object) {
        for (Property property : properties.computeIfAbsent(object.eClass(), StatedValues::singleValued)) {
            check(object, property);
        }
        for (EObject part : object.eContents()) {
            // What is wrong with a plan is said when it is assessed, and stops no other study.
            if (!(part instanceof KeptPlan)) {
                checkWithParts(part);
            }
        }
    }

    private void check(EObject object, Property property) {
        EStructuralFeature feature = property.feature();
        if (!object.eIsSet(feature)) {
            if (feature.isRequired()) {
                error(
                        object,
                        REFERENCE,
                        "it is not connected: " + property.label() + " is empty. Choose "
                                + (feature.getEType() == FeederPackage.Literals.BUS ? "a bus." : "one."));
            }
            return;
        }
        Object value = object.eGet(feature);
        if (!(value instanceof EObject target)) {
            property.fault(value).ifPresent(fault -> error(object, RANGE, fault));
        } else if (target.eContainer() != feeder) {
            error(
                    object,
                    REFERENCE,
                    property.label() + " refers to " + Elements.label(target)
                            + ", which is not in the feeder. Choose another.");
        }
    }

    private void error(EObject object, String rule, String message) {
        sink.accept(Problem.on(object, Severity.ERROR, rule, message));
    }

    private static Property[] singleValued(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isMany())
                .map(Property::of)
                .toArray(Property[]::new);
    }
}
