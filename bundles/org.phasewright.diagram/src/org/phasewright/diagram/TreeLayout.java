package org.phasewright.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasewright.model.Bus;
import org.phasewright.model.Shunt;
import org.phasewright.model.Source;

/**
 * The longest path runs along a row, and each lateral along a lower one. Laterals are placed from the far end back, each below
 * all that lies over its span, so no line of a radial feeder crosses another.
 */
final class TreeLayout {
    private static final int CELL = 30;
    private static final int COLUMN = 150;
    private static final int ROW = 140;
    static final int SHUNT_PITCH = 80;
    static final int SHUNT_DROP = 50;
    private static final int SHUNT_ASIDE = 50;

    private final Forest forest;
    private final Map<Bus, Bus> trunk = new HashMap<>();
    private int[] deepestRow = new int[64];

    TreeLayout(Forest forest) {
        this.forest = forest;
    }

    void place() {
        Map<Bus, Integer> lengths = new HashMap<>();
        for (int i = forest.order().size() - 1; i >= 0; i--) {
            Bus bus = forest.order().get(i);
            Bus longest = forest.children(bus).stream()
                    .max(Comparator.comparing(lengths::get))
                    .orElse(null);
            trunk.put(bus, longest);
            lengths.put(bus, longest == null ? 1 : 1 + lengths.get(longest));
        }
        Deque<Bus> starts = new ArrayDeque<>(forest.children(null));
        while (!starts.isEmpty()) {
            placeRow(starts.pop(), starts);
        }
        int below = Arrays.stream(deepestRow).max().orElse(0) + 1;
        IntStream.range(0, forest.shunts(null).size())
                .forEach(i -> Layout.put(forest.shunts(null).get(i), COLUMN + i * SHUNT_PITCH, below * ROW));
    }

    private void placeRow(Bus first, Deque<Bus> starts) {
        Bus parent = forest.parent(first);
        int left = parent == null ? 0 : parent.getX();
        int x = parent == null ? 0 : parent.getX();
        List<Bus> row = new ArrayList<>();
        for (Bus bus = first; bus != null; bus = trunk.get(bus)) {
            x += COLUMN + Math.max(0, aside(bus) + SHUNT_PITCH * (hanging(bus).size() - 1));
            bus.setX(x);
            row.add(bus);
        }
        int end = x / CELL + 1;
        deepestRow = end < deepestRow.length ? deepestRow : Arrays.copyOf(deepestRow, 2 * end);
        int level = 1
                + Arrays.stream(deepestRow, left / CELL, parent == null ? deepestRow.length : end)
                        .max()
                        .orElse(0);
        Arrays.fill(deepestRow, left / CELL, end, level);
        for (Bus bus : row) {
            bus.setY(level * ROW);
            List<Shunt> hanging = hanging(bus);
            forest.shunts(bus).forEach(shunt -> Layout.put(shunt, bus.getX() - 80, bus.getY()));
            IntStream.range(0, hanging.size())
                    .forEach(i -> Layout.put(
                            hanging.get(i), bus.getX() - aside(bus) - SHUNT_PITCH * i, bus.getY() + SHUNT_DROP));
            forest.children(bus).stream()
                    .filter(child -> child != trunk.get(bus))
                    .forEach(starts::push);
        }
    }

    /** A bus's shunts leave the way below it free for its laterals. */
    private int aside(Bus bus) {
        return forest.children(bus).size() > 1 ? SHUNT_ASIDE : 0;
    }

    /** All but the source at the head of a row, which stands to its left. */
    private List<Shunt> hanging(Bus bus) {
        List<Shunt> all = forest.shunts(bus);
        return forest.parent(bus) == null && !all.isEmpty() && all.get(0) instanceof Source
                ? all.subList(1, all.size())
                : all;
    }
}
