package org.phasewright.model.validation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.phasewright.model.Branch;
import org.phasewright.model.Equipment;
import org.phasewright.model.MoveCost;
import org.phasewright.model.MoveRule;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.MoveRules;
import org.phasewright.model.rules.Findings;
import org.phasewright.model.topology.Terminal;
import org.phasewright.model.topology.Topology;

/** An element has one move cost at most, and only if it can move. */
final class MoveCostData implements Rule {
    @Override
    public void check(Inspection inspection, Findings findings) {
        Map<Equipment, MoveCost> priced = new HashMap<>();
        for (MoveCost cost : inspection.sound(MoveCost.class)) {
            Equipment equipment = cost.getEquipment();
            String label = Elements.label(equipment);
            MoveCost earlier = priced.putIfAbsent(equipment, cost);
            if (!MoveRules.hasRule(equipment)) {
                findings.error(cost, label + " never moves. Choose a load, generator, capacitor, line or transformer.");
            } else if (earlier != null) {
                findings.error(cost, label + " has the move cost " + Elements.name(earlier) + " already. Keep one.");
            } else {
                whyUnused(equipment, inspection)
                        .ifPresent(
                                reason -> findings.warning(cost, "it has no effect, because " + label + " " + reason));
            }
        }
    }

    private static Optional<String> whyUnused(Equipment equipment, Inspection inspection) {
        Topology topology = inspection.topology();
        if (MoveRules.of(equipment) == MoveRule.FIXED) {
            return Optional.of("is fixed. Let it move, or delete the cost.");
        }
        if (!topology.isActive(equipment)) {
            return Optional.empty();
        }
        Topology.Place nearest = Terminal.of(equipment).stream()
                .map(end -> topology.at(end.bus()))
                .min(Comparator.comparingInt(Topology.Place::depth))
                .orElseThrow();
        if (nearest.phases().length < 2) {
            return Optional.of("has no other phase to go to at bus " + Elements.name(nearest.bus())
                    + ". Give the cost to the line or transformer at the tap of its lateral.");
        }
        return equipment instanceof Branch
                        && Terminal.of(equipment).stream().allMatch(end -> end.phases().length == 3)
                        && !inspection.feeder().isRollSpurs()
                ? Optional.of(
                        "has three phases, and the feeder does not allow rolling spurs. Allow it, or delete the cost.")
                : Optional.empty();
    }
}
