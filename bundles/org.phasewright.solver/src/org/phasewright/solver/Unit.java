package org.phasewright.solver;

import java.util.List;

/**
 * Something that a crew reconnects in one move: a load, a generator, a capacitor, a service transformer or a bank of them, a lateral or a spur.
 *
 * @param parent the unit whose lateral holds this one, which comes earlier in the list; or −1
 * @param nodes of its bus, by supply phase, or on a centre-tapped service by leg; −1 where the bus lacks the phase
 * @param options the allowed connections, all different; the first is the present one
 * @param load what moves with it, apart from what belongs to units inside it; none if it only changes legs
 * @param legs the legs that are reconnected, of a load or generator
 * @param primitives those that are reconnected: one of a capacitor, transformer or lateral, or one for each unit of a bank
 */
public record Unit(
        String name,
        int parent,
        List<Integer> nodes,
        List<Permutation> options,
        PhaseLoad load,
        List<Integer> legs,
        List<Integer> primitives) {
    public Unit {
        nodes = List.copyOf(nodes);
        options = List.copyOf(options);
        legs = List.copyOf(legs);
        primitives = List.copyOf(primitives);
    }

    /** @param primitive the one that is reconnected, or −1 */
    public Unit(
            String name,
            int parent,
            List<Integer> nodes,
            List<Permutation> options,
            PhaseLoad load,
            List<Integer> legs,
            int primitive) {
        this(name, parent, nodes, options, load, legs, primitive < 0 ? List.of() : List.of(primitive));
    }

    /** The first of its primitives, or −1. */
    public int primitive() {
        return primitives.isEmpty() ? -1 : primitives.get(0);
    }

    /** The node that takes over from the given one under an option. Nodes of other buses stay. */
    public int moved(int node, int option) {
        int phase = node == Node.GROUND ? -1 : nodes.indexOf(node);
        return phase < 0 ? node : nodes.get(options.get(option).target(phase));
    }
}
