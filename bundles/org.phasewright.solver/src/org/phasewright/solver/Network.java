package org.phasewright.solver;

import java.util.List;

/**
 * All that a solver sees of a feeder, with taps and capacitor steps fixed. Buses that no source reaches have no nodes.
 *
 * @param buses the buses' names
 */
public record Network(
        List<String> buses,
        List<Node> nodes,
        List<Supply> supplies,
        List<Primitive> primitives,
        List<Leg> legs,
        LoadState ratedLoads) {
    public Network {
        buses = List.copyOf(buses);
        nodes = List.copyOf(nodes);
        supplies = List.copyOf(supplies);
        primitives = List.copyOf(primitives);
        legs = List.copyOf(legs);
    }

    /** The same nodes with other equipment between them. */
    public Network with(List<Primitive> otherPrimitives, List<Leg> otherLegs) {
        return new Network(buses, nodes, supplies, otherPrimitives, otherLegs, ratedLoads);
    }

    public String busOf(int node) {
        return buses.get(nodes.get(node).bus());
    }

    /** The number of a node among the conductors of its bus: 1 to 3 for phases a to c, and 0 for the ground. */
    public int conductorOf(int node) {
        return node == Node.GROUND ? 0 : nodes.get(node).conductor();
    }
}
