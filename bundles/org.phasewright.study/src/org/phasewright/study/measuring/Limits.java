package org.phasewright.study.measuring;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasewright.model.Bus;
import org.phasewright.model.Customer;
import org.phasewright.model.Feeder;
import org.phasewright.model.MoveRule;
import org.phasewright.model.elements.Premises;
import org.phasewright.model.topology.Terminal;
import org.phasewright.model.topology.Topology;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.FeederHeads;
import org.phasewright.study.circuit.Head;
import org.phasewright.study.circuit.Ratings;
import org.phasewright.study.circuit.ServiceVoltages;

/**
 * Where a circuit's limits apply.
 *
 * @param head where the currents of the whole are taken
 * @param feederHeads where the residual current counts: the head, or that of each feeder where several leave one bus
 * @param threePhase the nodes of phases a, b and c of each bus that has all three, in turn
 * @param motors the positions among those buses of the ones with a three-phase customer that keeps its sequence
 */
public record Limits(
        Circuit circuit,
        ServiceVoltages services,
        Head head,
        List<Head> feederHeads,
        int[] threePhase,
        int[] motors,
        Ratings ratings) {
    public static Limits of(Circuit circuit) {
        ServiceVoltages services = new ServiceVoltages(circuit);
        Head head = Head.of(circuit);
        List<Bus> buses = circuit.topology().supplied().stream()
                .filter(place -> place.phaseCount() == 3 && services.phases(place.bus()).length == 3)
                .map(Topology.Place::bus)
                .toList();
        Set<Bus> withMotors = withMotors(circuit);
        return new Limits(
                circuit,
                services,
                head,
                FeederHeads.of(circuit, head),
                buses.stream()
                        .flatMapToInt(bus -> IntStream.of(1, 2, 3)
                                .map(phase -> circuit.numbers().find(bus, phase)))
                        .toArray(),
                IntStream.range(0, buses.size())
                        .filter(i -> withMotors.contains(buses.get(i)))
                        .toArray(),
                new Ratings(circuit));
    }

    private static Set<Bus> withMotors(Circuit circuit) {
        Map<Object, Set<Integer>> phasesOf = new HashMap<>();
        Set<Bus> buses = new HashSet<>();
        for (Customer customer : circuit.customers()) {
            if (customer.getMoves() != MoveRule.ANY) {
                Set<Integer> phases = phasesOf.computeIfAbsent(Premises.of(customer), premises -> new HashSet<>());
                Arrays.stream(Terminal.of(customer).get(0).phases()).forEach(phases::add);
                if (phases.size() == 3) {
                    buses.add(customer.getBus());
                }
            }
        }
        return buses;
    }

    public Bus threePhaseBus(int position) {
        return circuit.feeder()
                .getBuses()
                .get(circuit.network().nodes().get(threePhase[3 * position]).bus());
    }

    /** In per unit. A limit that the user has set for all buses takes the place of the default one. */
    public double mostMotorUnbalance() {
        Feeder feeder = circuit.feeder();
        boolean general = feeder.isSetMaxUnbalancePercent() && !feeder.isSetMaxMotorUnbalancePercent();
        return (general ? feeder.getMaxUnbalancePercent() : feeder.getMaxMotorUnbalancePercent()) / 100;
    }
}
