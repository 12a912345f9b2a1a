package org.phasewright.solver.miqp.internal.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Unit;

/** Which buses lie behind each unit that is a lateral or a transformer. */
final class Laterals {
    /** The innermost such unit round each bus, and round each unit; −1 on the trunk. */
    private final int[] holder;

    private final int[] outer;

    Laterals(Network network, List<Unit> units) {
        List<Set<Integer>> neighbours = Stream.<Set<Integer>>generate(HashSet::new)
                .limit(network.buses().size())
                .toList();
        for (Primitive primitive : network.primitives()) {
            List<Integer> joined = buses(network, primitive);
            joined.forEach(bus -> neighbours.get(bus).addAll(joined));
        }
        holder = new int[neighbours.size()];
        Arrays.fill(holder, -1);
        outer = new int[units.size()];
        for (int index = 0; index < units.size(); index++) {
            Unit unit = units.get(index);
            int tap = network.nodes().get(Collections.max(unit.nodes())).bus();
            outer[index] = holder[tap];
            Deque<Integer> pending = new ArrayDeque<>(
                    unit.primitive() < 0
                            ? List.of()
                            : buses(network, network.primitives().get(unit.primitive())));
            while (!pending.isEmpty()) {
                int bus = pending.poll();
                if (bus != tap && holder[bus] != index) {
                    holder[bus] = index;
                    pending.addAll(neighbours.get(bus));
                }
            }
        }
    }

    private static List<Integer> buses(Network network, Primitive primitive) {
        return Arrays.stream(primitive.nodes())
                .filter(node -> node != Node.GROUND)
                .mapToObj(node -> network.nodes().get(node).bus())
                .distinct()
                .toList();
    }

    IntStream holding(int bus) {
        return IntStream.iterate(holder[bus], unit -> unit >= 0, unit -> outer[unit]);
    }
}
