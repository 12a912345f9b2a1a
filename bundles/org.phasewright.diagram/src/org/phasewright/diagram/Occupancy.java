package org.phasewright.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The lines and boxes that are on a diagram, filed by where they are, so that free room is found quickly. */
final class Occupancy {
    private static final int CELL = 160;
    /** What would fill more cells than this is checked for every place instead. */
    private static final int MOST_CELLS = 4000;

    private final Map<Long, List<Predicate<Extent>>> cells = new HashMap<>();
    private final List<Predicate<Extent>> everywhere = new ArrayList<>();

    void addBox(Extent box) {
        add(box, box::meets);
    }

    /** @param points x and y in turn */
    void addLine(double[] points) {
        for (int i = 0; i + 3 < points.length; i += 2) {
            double[] ends = Arrays.copyOfRange(points, i, i + 4);
            add(Extent.around(ends), box -> box.isCrossedBy(ends[0], ends[1], ends[2], ends[3]));
        }
    }

    private void add(Extent bounds, Predicate<Extent> touches) {
        if (isVast(bounds)) {
            everywhere.add(touches);
        } else {
            keys(bounds)
                    .forEach(key -> cells.computeIfAbsent(key, any -> new ArrayList<>(4))
                            .add(touches));
        }
    }

    private static boolean isVast(Extent bounds) {
        return (bounds.width() / CELL + 1) * (bounds.height() / CELL + 1) > MOST_CELLS;
    }

    boolean isFree(Extent box) {
        Stream<List<Predicate<Extent>>> near = isVast(box)
                ? cells.values().stream()
                : keys(box).stream().map(key -> cells.getOrDefault(key, List.of()));
        return Stream.concat(near, Stream.of(everywhere))
                .allMatch(things -> things.stream().noneMatch(thing -> thing.test(box)));
    }

    private static List<Long> keys(Extent box) {
        List<Long> keys = new ArrayList<>(4);
        for (long column = (long) Math.floor(box.x() / CELL); column * CELL <= box.x() + box.width(); column++) {
            for (long row = (long) Math.floor(box.y() / CELL); row * CELL <= box.y() + box.height(); row++) {
                keys.add(column * 1_000_003 + row);
            }
        }
        return keys;
    }
}
