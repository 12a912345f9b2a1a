package org.phasewright.model.elements;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.MoveCost;

/** The move cost of a piece of equipment, which is edited as its property but stored as an element of its own. */
final class MoveCostValue {
    private MoveCostValue() {}

    static EAttribute attribute() {
        return UnstoredNumber.attribute(
                "moveCost",
                Map.of(
                        "label",
                        "Move cost",
                        "group",
                        "Balancing",
                        "min",
                        "0",
                        "description",
                        "What moving it costs, in the currency of the other prices. For a line, that is moving the lateral or spur that it taps. If empty, the price for its kind of move."));
    }

    /** Null if it has none of its own. */
    static Double of(Equipment equipment) {
        return stored(equipment).findFirst().map(MoveCost::getCost).orElse(null);
    }

    /** @param cost null to remove it */
    static void set(Equipment equipment, Double cost) {
        Feeder feeder = (Feeder) equipment.eContainer();
        List<MoveCost> stored = stored(equipment).toList();
        if (cost == null) {
            feeder.getMoveCosts().removeAll(stored);
        } else if (stored.isEmpty()) {
            MoveCost added = FeederFactory.eINSTANCE.createMoveCost();
            added.setName(freeName(feeder.getMoveCosts()));
            added.setEquipment(equipment);
            added.setCost(cost);
            Elements.add(feeder, added);
        } else {
            stored.forEach(each -> each.setCost(cost));
        }
    }

    private static Stream<MoveCost> stored(Equipment equipment) {
        return equipment.eContainer() instanceof Feeder feeder
                ? feeder.getMoveCosts().stream().filter(each -> each.getEquipment() == equipment)
                : Stream.empty();
    }

    /** Counts on from the end of the list, since thousands of loads may be given a cost at once. */
    private static String freeName(List<MoveCost> costs) {
        return IntStream.iterate(costs.size() + 1, number -> number + 1)
                .mapToObj(number -> "cost" + number)
                .filter(name -> costs.stream().noneMatch(each -> name.equals(each.getName())))
                .findFirst()
                .orElseThrow();
    }
}
