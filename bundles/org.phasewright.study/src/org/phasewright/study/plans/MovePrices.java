package org.phasewright.study.plans;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.phasewright.model.Feeder;
import org.phasewright.model.MoveCost;
import org.phasewright.study.moves.MoveKind;

/**
 * What a crew's visits cost.
 *
 * @param usual the price of every kind of move that has none of its own
 */
public record MovePrices(double usual, Map<MoveKind, Double> byKind) {
    public MovePrices {
        byKind = Map.copyOf(byKind);
    }

    public static MovePrices all(double price) {
        return new MovePrices(price, Map.of());
    }

    public MovePrices with(MoveKind kind, double price) {
        Map<MoveKind, Double> all = new HashMap<>(byKind);
        all.put(kind, price);
        return new MovePrices(usual, all);
    }

    public double of(MoveKind kind) {
        return byKind.getOrDefault(kind, usual);
    }

    public double of(Step step) {
        return step.ownCost().orElse(of(step.move().part().type()));
    }

    /** The costs that a feeder states for single elements, by their identifiers. */
    public static Map<String, Double> ofElements(Feeder feeder) {
        return feeder.getMoveCosts().stream()
                .collect(Collectors.toMap(own -> own.getEquipment().getId(), MoveCost::getCost, Math::max));
    }
}
