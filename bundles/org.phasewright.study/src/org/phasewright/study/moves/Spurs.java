package org.phasewright.study.moves;

import java.util.LinkedHashSet;
import java.util.List;
import org.phasewright.model.Customer;
import org.phasewright.model.Line;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Topology;
import org.phasewright.study.circuit.CarriedLoad;
import org.phasewright.study.circuit.Circuit;

/** Tells a three-phase spur from the main line. It leaves a bus at which much else hangs, and has several uneven customers. */
final class Spurs {
    /** All else at its bus draws at least this share of what it does. Otherwise it is the main line going on. */
    private static final double LEAST_BESIDE = 0.5;

    private final Laterals laterals;

    private final CarriedLoad load;

    /** By bus: the number of customers at and behind it that a roll would put on other phases. */
    private final int[] uneven;

    Spurs(Circuit circuit, Laterals laterals) {
        this.laterals = laterals;
        Topology topology = circuit.topology();
        load = new CarriedLoad(circuit, circuit.customers().stream());
        uneven = new int[circuit.feeder().getBuses().size()];
        for (Customer customer : new LinkedHashSet<>(circuit.customers())) {
            int bus = topology.at(customer.getBus()).index();

            boolean even = Legs.kva(customer, 0).equals(Legs.kva(customer, 1))
                    && Legs.kva(customer, 1).equals(Legs.kva(customer, 2));
            uneven[bus] += even ? 0 : 1;
        }
        List<Topology.Place> order = topology.supplied();
        for (int i = order.size() - 1; i >= 0; i--) {
            Topology.Place place = order.get(i);
            if (place.parent() != null) {

                uneven[place.parent().index()] += uneven[place.index()];
            }
        }
    }

    boolean canRoll(Topology.Place place) {
        return place.feed() instanceof Line && !laterals.isInLoop(place.feed()) && place.phaseCount() == 3;
    }

    /** Of a place that can be rolled. */
    boolean startsAt(Topology.Place place) {
        return uneven[place.index()] > 1
                && load.behind(place.parent()) >= (1 + LEAST_BESIDE) * load.behind(place)
                && laterals.tapPhases(place).length == 3;
    }
}
