package org.phasewright.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.model.Link;
import org.phasewright.model.Placed;
import org.phasewright.model.Shunt;
import org.phasewright.model.elements.Elements;

/** Where the lines of a diagram run: straight on a map, and otherwise at right angles. Points are x and y in turn. */
public final class Routes {
    /** The least distance across at which a line turns a corner, and the room that the first turn leaves for a symbol. */
    static final int TURN = 45;
    /** How far from its middle a further connection leaves a bus's bar, and how far apart the laterals of one bus run. */
    private static final int STUB = 11;

    private static final int PITCH = 14;

    private static final int LANE = 20;
    /** From a row, towards the side that the line comes from: between its buses and their symbols, and beyond those. */
    private static final double[] LOOP_LANES = {21, 85, 105, 73, 95};

    private final boolean geographic;
    private final List<Edge> edges = new ArrayList<>();
    /** Links between the same two buses run side by side. */
    private final Map<Edge, Double> offsets = new HashMap<>();

    /** How far beside its bus a lateral runs down or up. */
    private final Map<Edge, Double> turns = new HashMap<>();
    /** The buses from which a lateral runs straight down, and straight up. */
    private final Set<Bus> down = new HashSet<>();

    private final Set<Bus> up = new HashSet<>();

    public Routes(Feeder feeder) {
        geographic = feeder.isGeographic();
        Map<Set<Bus>, List<Edge>> parallel = new HashMap<>();
        Elements.all(feeder, Link.class).forEach(link -> edges.addAll(Edge.of(link)));
        edges.forEach(edge -> parallel.computeIfAbsent(
                        edge.from() == edge.to() ? Set.of(edge.from()) : Set.of(edge.from(), edge.to()),
                        key -> new ArrayList<>(1))
                .add(edge));
        parallel.values().stream()
                .filter(group -> group.size() > 1)
                .forEach(group -> IntStream.range(0, group.size())
                        .forEach(i -> offsets.put(group.get(i), (i - (group.size() - 1) / 2.0) * LANE)));
        if (!geographic) {
            assignTurns(Elements.all(feeder, Shunt.class));
            List<Placed> placed = Elements.all(feeder, Placed.class);
            List<Edge> closing = Loops.closing(feeder, edges);
            Set<Edge> waiting = new HashSet<>(closing);
            List<double[]> laid = edges.stream()
                    .filter(edge -> !closing.isEmpty() && !waiting.contains(edge))
                    .map(this::of)
                    .collect(Collectors.toList());
            closing.forEach(edge -> giveOwnLane(edge, placed, laid));
        }
    }

    /** The lateral that goes furthest leaves straight from the end of the bar, unless a symbol is in its way. */
    private void assignTurns(List<Shunt> shunts) {
        Set<List<Object>> blocked = shunts.stream()
                .filter(shunt -> shunt.getBus() != null
                        && Math.abs(shunt.getX() - shunt.getBus().getX()) < TURN / 2)
                .map(shunt -> List.<Object>of(
                        shunt.getBus(), shunt.getY() > shunt.getBus().getY()))
                .collect(Collectors.toSet());
        edges.stream()
                .filter(edge -> edge.from().getY() != edge.to().getY()
                        && right(edge).getX() - left(edge).getX() >= TURN)
                .sorted(Comparator.comparingDouble(edge -> -Math.abs(right(edge).getY()
                        + offsets.getOrDefault(edge, 0.0)
                        - left(edge).getY())))
                .collect(Collectors.groupingBy(edge -> List.<Object>of(
                        left(edge), right(edge).getY() > left(edge).getY())))
                .forEach((way, laterals) -> {
                    int first = blocked.contains(way) ? TURN : 0;
                    IntStream.range(0, laterals.size())
                            .forEach(i -> turns.put(laterals.get(i), (double) first + PITCH * i));
                    if (first == 0) {
                        ((Boolean) way.get(1) ? down : up).add((Bus) way.get(0));
                    }
                });
    }

    /** A line that closes a loop would otherwise run along others, or through a bus that it does not touch. */
    private void giveOwnLane(Edge edge, List<Placed> placed, List<double[]> laid) {
        List<Placed> others = placed.stream()
                .filter(each -> each != edge.from() && each != edge.to())
                .toList();
        for (int lane = 0;
                lane < LOOP_LANES.length && (Loops.isMisleading(of(edge), others) || Loops.runsAlong(of(edge), laid));
                lane++) {
            offsets.put(
                    edge, LOOP_LANES[lane] * (left(edge).getY() > right(edge).getY() ? 1 : -1));
            turns.put(edge, TURN + (double) PITCH * lane);
        }
        laid.add(of(edge));
    }

    private static Bus left(Edge edge) {
        return edge.from().getX() <= edge.to().getX() ? edge.from() : edge.to();
    }

    private static Bus right(Edge edge) {
        return left(edge) == edge.from() ? edge.to() : edge.from();
    }

    public boolean isGeographic() {
        return geographic;
    }

    public List<Edge> edges() {
        return edges;
    }

    public double[] of(Edge edge) {
        return between(
                edge.from().getX(),
                edge.from().getY(),
                edge.to().getX(),
                edge.to().getY(),
                offsets.getOrDefault(edge, 0.0),
                turns.getOrDefault(edge, 0.0));
    }

    /** From the first point to the second. */
    public double[] between(double x1, double y1, double x2, double y2) {
        return between(x1, y1, x2, y2, 0, 0);
    }

    /** @param offset by which its middle is moved aside */
    private double[] between(double x1, double y1, double x2, double y2, double offset, double beside) {
        if (x1 > x2 || x1 == x2 && y1 > y2) {
            return reversed(between(x2, y2, x1, y1, offset, beside));
        }
        double length = Math.hypot(x2 - x1, y2 - y1);
        if (length == 0) {
            return new double[] {x1, y1, x1 + 20, y1 - 34 + offset, x1 + 64, y1 - 34 + offset, x1, y1};
        }
        if (!geographic && y1 != y2 && x2 - x1 >= TURN) {
            double turn = x1 + Math.min(beside, (x2 - x1) / 2);
            double stub = y1 + Math.copySign(Math.min(STUB, Math.abs(y2 - y1)), y2 - y1);
            return new double[] {x1, y1, x1, stub, turn, stub, turn, y2 + offset, x2 - 15, y2 + offset, x2, y2};
        }
        if (offset == 0) {
            return new double[] {x1, y1, x2, y2};
        }
        double dx = (x2 - x1) / length;
        double dy = (y2 - y1) / length;
        double along = Math.min(25, length / 4);
        return new double[] {
            x1,
            y1,
            x1 + along * dx - offset * dy,
            y1 + along * dy + offset * dx,
            x2 - along * dx - offset * dy,
            y2 - along * dy + offset * dx,
            x2,
            y2
        };
    }

    static double[] reversed(double[] points) {
        return IntStream.range(0, points.length)
                .mapToDouble(i -> points[points.length - 2 - i / 2 * 2 + i % 2])
                .toArray();
    }

    /** From a shunt's bus to its symbol; no points if it has no bus. */
    public double[] lead(Shunt shunt) {
        Bus bus = shunt.getBus();
        if (bus == null) {
            return new double[0];
        }
        double below = shunt.getY() - bus.getY();
        if (geographic || Math.abs(below) < 40 || shunt.getX() == bus.getX()) {
            return new double[] {bus.getX(), bus.getY(), shunt.getX(), shunt.getY()};
        }
        double level = bus.getY() + Math.copySign((below > 0 ? down : up).contains(bus) ? STUB : 26, below);
        return new double[] {bus.getX(), bus.getY(), bus.getX(), level, shunt.getX(), level, shunt.getX(), shunt.getY()
        };
    }

    /** The place of a route's symbol, and the direction there: x, y, dx, dy. */
    public static double[] middle(double[] route) {
        // On a route that turns off, the stretch along its own row.
        int at = route.length == 12 ? route[0] < route[10] ? 6 : 2 : route.length == 8 ? 2 : 0;
        double dx = route[at + 2] - route[at];
        double dy = route[at + 3] - route[at + 1];
        double length = Math.max(1e-9, Math.hypot(dx, dy));
        double share = route.length == 4 && dy == 0 && length >= 150 ? dx > 0 ? 0.6 : 0.4 : 0.5;
        return new double[] {route[at] + share * dx, route[at + 1] + share * dy, dx / length, dy / length};
    }
}
