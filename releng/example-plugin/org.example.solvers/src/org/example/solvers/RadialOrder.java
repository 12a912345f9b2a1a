package org.example.solvers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.Supply;

/** A network's equipment, sorted into sections from the sources outwards and shunts. */
final class RadialOrder {
    final List<Section> sections = new ArrayList<>();
    final List<Primitive> shunts = new ArrayList<>();
    private final Network network;
    private final BitSet fedNodes = new BitSet();
    private final Map<Integer, Integer> parents = new HashMap<>();
    private final Deque<Integer> waitingBuses = new ArrayDeque<>();

    RadialOrder(Network network) throws SolverException {
        this.network = network;
        Map<Integer, List<Primitive>> atBus = new HashMap<>();
        for (Primitive primitive : network.primitives()) {
            int[] buses = Arrays.stream(primitive.nodes())
                    .filter(node -> node != Node.GROUND)
                    .map(this::bus)
                    .distinct()
                    .toArray();
            if (buses.length < 2) {
                shunts.add(primitive);
            } else {
                Arrays.stream(buses)
                        .forEach(bus -> atBus.computeIfAbsent(bus, key -> new ArrayList<>())
                                .add(primitive));
            }
        }
        for (Supply supply : network.supplies()) {
            feed(supply.node(), -1);
        }
        Set<Primitive> used = new HashSet<>();
        while (!waitingBuses.isEmpty()) {
            int bus = waitingBuses.remove();
            for (Primitive primitive : atBus.getOrDefault(bus, List.of())) {
                if (used.add(primitive)) {
                    addSection(primitive, bus);
                }
            }
        }
        int unfed = fedNodes.nextClearBit(0);
        if (unfed < network.nodes().size()) {
            throw new SolverException("The sweep cannot find the voltage of the floating conductor at bus "
                    + network.busOf(unfed) + ". Choose another solver.");
        }
    }

    private int bus(int node) {
        return network.nodes().get(node).bus();
    }

    private void addSection(Primitive primitive, int from) throws SolverException {
        Map<Boolean, List<Integer>> isNear = IntStream.range(0, primitive.size())
                .filter(terminal -> primitive.node(terminal) != Node.GROUND)
                .boxed()
                .collect(Collectors.partitioningBy(terminal -> bus(primitive.node(terminal)) == from));
        for (int terminal : isNear.get(false)) {
            feed(primitive.node(terminal), from);
        }
        sections.add(new Section(primitive, isNear.get(true), isNear.get(false)));
    }

    private void feed(int node, int from) throws SolverException {
        Integer parent = parents.putIfAbsent(bus(node), from);
        if (fedNodes.get(node) || parent != null && parent != from) {
            throw new SolverException("The sweep solves radial networks only, and this one is meshed: bus "
                    + network.busOf(node) + " is fed in two ways. Open the loop, or choose another solver.");
        }
        fedNodes.set(node);
        if (parent == null) {
            waitingBuses.add(bus(node));
        }
    }
}
