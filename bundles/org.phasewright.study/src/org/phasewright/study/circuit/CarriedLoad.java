package org.phasewright.study.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.phasewright.model.Customer;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Topology;

/** The size of the rated power of some customers, at each bus and behind it. */
public final class CarriedLoad {
    /** Up to this share of all may be the substation's own supply. */
    private static final double STATION_SHARE = 0.02;

    private final double[] at;
    private final double[] behind;
    private final double total;

    public CarriedLoad(Circuit circuit, Stream<Customer> customers) {
        Topology topology = circuit.topology();
        at = new double[circuit.feeder().getBuses().size()];
        customers
                .distinct()
                .forEach(customer -> at[topology.at(customer.getBus()).index()] +=
                        Legs.totalKva(customer).abs());
        total = Arrays.stream(at).sum();
        behind = at.clone();
        List<Topology.Place> order = topology.supplied();
        for (int i = order.size() - 1; i >= 0; i--) {
            if (order.get(i).parent() != null) {
                behind[order.get(i).parent().index()] += behind[order.get(i).index()];
            }
        }
    }

    /** With that at the bus itself. */
    public double behind(Topology.Place place) {
        return behind[place.index()];
    }

    boolean hasMuchAt(Topology.Place place) {
        return at[place.index()] > STATION_SHARE * total;
    }

    boolean hasMuchBehind(Topology.Place place) {
        return behind(place) > STATION_SHARE * total;
    }

    boolean hasNearlyAllBehind(Topology.Place place) {
        return total > 0 && behind(place) >= (1 - STATION_SHARE) * total;
    }
}
