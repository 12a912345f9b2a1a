package org.phasewright.solver.broyden.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.phasewright.numerics.collections.IntList;
import org.phasewright.solver.Leg;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.Supply;
import org.phasewright.solver.loads.LegCurrents;
import org.phasewright.solver.nodal.Assembly;
import org.phasewright.solver.nodal.Elimination;

/** What the networks share that differ in their taps alone: the order of elimination, the first one's matrix, and where the loads are. */
final class Structure {
    private final Network network;
    private final Assembly assembly;

    /** Twice the position of each unknown in the elimination. */
    final int[] places;

    /** By node, its place among the voltages: the unknowns, then the held nodes, then the ground. */
    private final int[] slots;

    final LegCurrents legs;

    Structure(Network network) {
        this.network = network;
        Elimination order = new Elimination(
                network,
                network.legs().stream()
                        .map(leg -> new int[] {leg.from(), leg.to()})
                        .toList());
        assembly = Assembly.of(network, order, network.primitives());
        places = loadedPlaces(network, order);
        slots = new int[network.nodes().size()];
        for (int i = 0; i < places.length; i++) {
            slots[order.nodeAt(places[i] / 2)] = i;
        }
        int next = places.length;
        for (Supply supply : network.supplies()) {
            slots[supply.node()] = next++;
        }
        legs = currents(network.legs());
    }

    private static int[] loadedPlaces(Network network, Elimination order) {
        BitSet loaded = new BitSet();
        for (Leg leg : network.legs()) {
            loaded.set(order.position(leg.from()) + 1);
            loaded.set(order.position(leg.to()) + 1);
        }
        loaded.clear(0);
        return loaded.stream().map(at -> 2 * (at - 1)).toArray();
    }

    Elimination order() {
        return assembly.order();
    }

    int slot(int node) {
        return node == Node.GROUND ? places.length + network.supplies().size() : slots[node];
    }

    /** Currents into held nodes and the ground go to one place after all others. */
    LegCurrents currents(List<Leg> some) {
        Elimination order = order();
        return new LegCurrents(
                some,
                this::slot,
                node -> order.position(node) < 0 ? order.size() : order.position(node),
                node -> network.nodes().get(node).baseVolts());
    }

    Assembly assembly() {
        return assembly;
    }

    /** Empty unless the other network has this structure. */
    Optional<Assembly> assemblyOf(Network other) {
        if (network.nodes() != other.nodes()
                || network.legs() != other.legs()
                || network.supplies() != other.supplies()
                || network.primitives().size() != other.primitives().size()) {
            return Optional.empty();
        }
        // Compared as plain objects, the thousands that are the same need not be fetched from memory.
        Object[] own = network.primitives().toArray();
        Object[] others = other.primitives().toArray();
        IntList differing = new IntList();
        for (int i = 0; i < own.length; i++) {
            if (own[i] != others[i]) {
                differing.add(i);
            }
        }
        return Optional.of(differing.toArray())
                .filter(indices -> Arrays.stream(indices)
                        .allMatch(i -> Arrays.equals(
                                network.primitives().get(i).nodes(),
                                other.primitives().get(i).nodes())))
                .map(indices -> assembly.retapped(other, indices));
    }
}
