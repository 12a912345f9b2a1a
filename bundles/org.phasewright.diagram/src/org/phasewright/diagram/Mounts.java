package org.phasewright.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Protection;
import org.phasewright.model.Shunt;
import org.phasewright.model.elements.Elements;

/**
 * Finds a place for each fuse, recloser and relay: the first straight stretch of its link, from the end where it measures,
 * that is clear of other symbols and lines. Where there is none, it stands beside the link on a short leader.
 */
public final class Mounts {
    private static final double GAP = 2;
    private static final double STEP = 3;

    /** Leaves a little of the line in sight between a bus and the symbol. */
    private static final double FIRST = 21;

    private static final int MOST_STEPS = 80;
    private static final double ASIDE = 2 * Mount.HALF + 6;
    private static final int MOST_ROWS = 6;

    /** What meets at one bus, which is all that a symbol near it is checked against. */
    private static final class Junction {
        final List<Edge> edges = new ArrayList<>();
        final List<Shunt> shunts = new ArrayList<>();
        final List<Mount> mounts = new ArrayList<>();
    }

    private final Routes routes;
    private final Map<Protection, Mount> byDevice = new LinkedHashMap<>();
    private final Map<Bus, Junction> junctions = new HashMap<>();

    public Mounts(Feeder feeder, Routes routes) {
        this.routes = routes;
        // From the bus outwards, as they would be built: the relay's breaker, then a recloser, then fuses.
        List<Protection> devices = Stream.of(feeder.getRelays(), feeder.getReclosers(), feeder.getFuses())
                .<Protection>flatMap(List::stream)
                .filter(device -> device.getLink() != null)
                .toList();
        if (devices.isEmpty()) {
            return;
        }
        routes.edges()
                .forEach(edge -> Stream.of(edge.from(), edge.to())
                        .forEach(bus -> at(bus).edges.add(edge)));
        Elements.all(feeder, Shunt.class)
                .forEach(shunt -> at(shunt.getBus()).shunts.add(shunt));
        devices.forEach(device -> edge(device).ifPresent(edge -> add(device, edge)));
    }

    public Collection<Mount> all() {
        return byDevice.values();
    }

    /** Empty while it has no link that is drawn. */
    public Optional<Mount> of(Protection device) {
        return Optional.ofNullable(byDevice.get(device));
    }

    /** The line that leads to its end. The halves of a centre-tapped winding share one. */
    public static Optional<Edge> edge(Protection device) {
        List<Edge> edges = device.getLink() == null ? List.of() : Edge.of(device.getLink());
        return edges.stream()
                .filter(edge -> edge.end() == device.getEnd() - 1)
                .findFirst()
                .or(() -> edges.stream().findFirst());
    }

    private Junction at(Bus bus) {
        return junctions.computeIfAbsent(bus, any -> new Junction());
    }

    private void add(Protection device, Edge edge) {
        List<Extent> symbols = new ArrayList<>();
        List<double[]> lines = new ArrayList<>();
        for (Bus bus : List.of(edge.from(), edge.to())) {
            symbols.add(Symbols.bounds(bus, routes.isGeographic()));
            for (Edge other : at(bus).edges) {
                double[] route = routes.of(other);
                Extent symbol = Symbols.bounds(other.link(), route);
                if (symbol.width() > 0) {
                    symbols.add(symbol);
                }
                if (!other.equals(edge)) {
                    lines.add(route);
                }
            }
            for (Shunt shunt : at(bus).shunts) {
                symbols.add(Symbols.bounds(shunt, routes.isGeographic()));
                lines.add(routes.lead(shunt));
            }
            at(bus).mounts.forEach(other -> symbols.add(other.bounds()));
        }
        Predicate<Mount> offSymbols =
                mount -> symbols.stream().noneMatch(mount.bounds().grown(GAP)::meets);
        Predicate<Mount> clear = offSymbols.and(mount ->
                lines.stream().noneMatch(line -> crosses(line, mount.bounds().grown(GAP))));
        double[] route = device.getEnd() > 1 ? Routes.reversed(routes.of(edge)) : routes.of(edge);
        Mount mount = along(device, route)
                .filter(clear)
                .findFirst()
                .or(() -> beside(device, route).limit(2).filter(clear).findFirst())
                .or(() -> Stream.concat(along(device, route), beside(device, route))
                        .filter(offSymbols)
                        .findFirst())
                .orElseGet(() -> beside(device, route).findFirst().orElseThrow());
        byDevice.put(device, mount);
        at(edge.from()).mounts.add(mount);
        at(edge.to()).mounts.add(mount);
    }

    /** Places on the route from its start on, short of the link's own symbol, past which it would seem to be at the other end. */
    private static Stream<Mount> along(Protection device, double[] route) {
        double[] middle = Routes.middle(route);
        double length = length(route);
        double last = Math.max(
                Foot.on(route, middle[0], middle[1]).share() * length,
                device.getLink().eClass() == FeederPackage.Literals.LINE ? 0.6 * length : 0);
        return IntStream.range(0, MOST_STEPS)
                .mapToDouble(step -> FIRST + step * STEP)
                .takeWhile(distance -> distance <= last)
                .filter(distance ->
                        isStraight(point(route, distance - Mount.HALF), point(route, distance + Mount.HALF)))
                .mapToObj(distance -> point(route, distance))
                .map(at -> new Mount(device, at[0], at[1], at[2], at[3], at[0], at[1]));
    }

    /** Places on either side of the route's start, the nearest first. */
    private static Stream<Mount> beside(Protection device, double[] route) {
        double[] at = point(route, Math.min(FIRST, length(route) / 4));
        double side = at[2] < 0 ? -1 : 1;
        return IntStream.range(0, 2 * MOST_ROWS)
                .mapToDouble(i -> side * (i % 2 == 0 ? 1 : -1) * ASIDE * (1 + i / 2))
                .mapToObj(by -> new Mount(device, at[0] + by * at[3], at[1] - by * at[2], at[2], at[3], at[0], at[1]));
    }

    private static boolean isStraight(double[] from, double[] to) {
        return Math.hypot(to[0] - from[0], to[1] - from[1]) > 2 * Mount.HALF - 0.01;
    }

    private static double length(double[] route) {
        double length = 0;
        for (int i = 0; i + 3 < route.length; i += 2) {
            length += Math.hypot(route[i + 2] - route[i], route[i + 3] - route[i + 1]);
        }
        return length;
    }

    /** So far along a route, with the direction there: x, y, dx, dy. */
    private static double[] point(double[] route, double distance) {
        double left = distance;
        for (int i = 0; i + 3 < route.length; i += 2) {
            double dx = route[i + 2] - route[i];
            double dy = route[i + 3] - route[i + 1];
            double length = Math.hypot(dx, dy);
            if (length > 0 && left <= length) {
                return new double[] {
                    route[i] + dx * left / length, route[i + 1] + dy * left / length, dx / length, dy / length
                };
            }
            left -= length;
        }
        return new double[] {route[route.length - 2], route[route.length - 1], 1, 0};
    }

    private static boolean crosses(double[] line, Extent box) {
        return IntStream.range(0, line.length / 2 - 1)
                .anyMatch(i -> box.isCrossedBy(line[2 * i], line[2 * i + 1], line[2 * i + 2], line[2 * i + 3]));
    }
}
