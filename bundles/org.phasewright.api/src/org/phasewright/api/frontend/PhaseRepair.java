package org.phasewright.api.frontend;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phasewright.model.Customer;
import org.phasewright.model.Feeder;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Terminal;
import org.phasewright.model.topology.Topology;
import org.phasewright.solver.Permutation;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.Part;
import org.phasewright.study.moves.Reconnection;

/**
 * The way to put a load or generator on phases that its bus has.
 *
 * @param phases where it would go
 */
public record PhaseRepair(String phases, Runnable change) {
    /** Empty if the bus has too few. */
    public static Optional<PhaseRepair> of(Feeder feeder, Customer customer) {
        Topology.Place place = new Topology(feeder).at(customer.getBus());
        String from = Conductors.format(Terminal.of(customer).get(0).phases());
        return Arrays.stream(Permutation.values())
                .filter(permutation -> place != null
                        && Arrays.stream(Conductors.parse(Reconnection.rename(from, permutation)))
                                .allMatch(place::isLive))
                .findFirst()
                .map(permutation -> new Move(
                        new Part(List.of(customer), place.bus(), false, List.of(customer)),
                        from,
                        Reconnection.rename(from, permutation),
                        permutation))
                .map(move -> new PhaseRepair(move.to(), () -> Reconnection.apply(List.of(move), feeder)));
    }
}
