package org.phasewright.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.model.Placed;

/** The lines that a tree has no place for. */
final class Loops {
    private static final double MOST_SHARED = 65;

    private Loops() {}

    static List<Edge> closing(Feeder feeder, List<Edge> edges) {
        if (!any(edges)) {
            return List.of();
        }
        Forest forest = new Forest(feeder);
        return edges.stream()
                .filter(edge -> edge.from() != edge.to()
                        && forest.parent(edge.from()) != edge.to()
                        && forest.parent(edge.to()) != edge.from())
                .toList();
    }

    /** Much quicker than finding them, and most feeders have none. Lines side by side are no loop. */
    private static boolean any(List<Edge> edges) {
        Map<Bus, Bus> towardsRoot = new HashMap<>();
        Set<List<Bus>> pairs = new HashSet<>();
        for (Edge edge : edges) {
            if (!pairs.contains(List.of(edge.to(), edge.from())) && pairs.add(List.of(edge.from(), edge.to()))) {
                Bus one = root(edge.from(), towardsRoot);
                Bus other = root(edge.to(), towardsRoot);
                if (one == other) {
                    return true;
                }
                towardsRoot.put(other, one);
            }
        }
        return false;
    }

    private static Bus root(Bus bus, Map<Bus, Bus> towardsRoot) {
        Bus root = bus;
        while (towardsRoot.containsKey(root)) {
            root = towardsRoot.get(root);
        }
        if (root != bus) {
            towardsRoot.put(bus, root);
        }
        return root;
    }

    /** Whether the route touches any of the symbols. */
    static boolean isMisleading(double[] route, List<Placed> others) {
        Extent reach = Extent.around(route).grown(Symbols.REACH);
        return others.stream()
                .filter(each -> reach.holds(each.getX(), each.getY()))
                .map(each -> Symbols.bounds(each, false).grown(2))
                .anyMatch(box -> IntStream.iterate(0, i -> i + 3 < route.length, i -> i + 2)
                        .anyMatch(i -> box.isCrossedBy(route[i], route[i + 1], route[i + 2], route[i + 3])));
    }

    /** Whether the route lies on another for longer than two lines share where they leave one bus. */
    static boolean runsAlong(double[] route, List<double[]> others) {
        return others.stream().anyMatch(other -> {
            for (int i = 0; i + 3 < route.length; i += 2) {
                for (int j = 0; j + 3 < other.length; j += 2) {
                    if (shared(route, i, other, j, 0) > MOST_SHARED || shared(route, i, other, j, 1) > MOST_SHARED) {
                        return true;
                    }
                }
            }
            return false;
        });
    }

    /** @param axis 0 for level segments and 1 for upright ones */
    private static double shared(double[] one, int i, double[] other, int j, int axis) {
        double across = one[i + 1 - axis];
        if (across != one[i + 3 - axis] || across != other[j + 1 - axis] || across != other[j + 3 - axis]) {
            return 0;
        }
        return Math.min(Math.max(one[i + axis], one[i + 2 + axis]), Math.max(other[j + axis], other[j + 2 + axis]))
                - Math.max(Math.min(one[i + axis], one[i + 2 + axis]), Math.min(other[j + axis], other[j + 2 + axis]));
    }
}
