package org.phasewright.solver.miqp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Progress;

/**
 * Searches the loss model outwards from its base, one changed unit more at each level. It keeps the best plans for each
 * number of moves, and is a complete enumeration for as long as its width holds them all.
 */
final class Beam {
    private final LossModel model;
    private final Options options;
    private final int width;
    private final BitSet avoided;
    private Map<Integer, List<Shortlist.Scored<int[]>>> level;

    /** @param avoided options not to take; it may grow between levels */
    Beam(LossModel model, int width, BitSet avoided) {
        this.avoided = avoided;
        this.model = model;
        this.width = width;
        options = model.options();
        level = Map.of(model.base().moves(), List.of(new Shortlist.Scored<>(0, 0, new int[0])));
    }

    void advance(int maxMoves, Progress progress) {
        Map<Integer, Shortlist<int[]>> next = new TreeMap<>();
        level.forEach((moves, plans) -> {
            List<Shortlist<int[]>> lists = IntStream.rangeClosed(-1, 1)
                    .mapToObj(change -> moves + change > maxMoves
                            ? null
                            : next.computeIfAbsent(moves + change, key -> new Shortlist<>(width)))
                    .toList();
            plans.stream()
                    .takeWhile(plan -> !progress.shouldStop())
                    .filter(plan -> Arrays.stream(plan.item()).noneMatch(avoided::get))
                    .forEach(plan -> extend(plan, lists));
        });
        level = new TreeMap<>();
        next.forEach((moves, list) -> level.put(moves, list.bestFirst()));
    }

    /** @param lists for one move fewer, as many and one more; null where that is too many */
    private void extend(Shortlist.Scored<int[]> plan, List<Shortlist<int[]>> lists) {
        double[] field = model.singles().clone();
        for (int taken : plan.item()) {
            double[] pairs = model.pairs(taken);
            for (int k = 0; k < field.length; k++) {
                field[k] += pairs[k];
            }
            Arrays.fill(
                    field,
                    options.first(options.group(taken)),
                    options.first(options.group(taken) + 1),
                    Double.POSITIVE_INFINITY);
        }
        for (int k = 0; k < field.length; k++) {
            Shortlist<int[]> list =
                    lists.get(1 + (options.isMove(k) ? 1 : 0) - (model.base().option(options.group(k)) == 0 ? 0 : 1));
            long key = plan.key() ^ Shortlist.key(k);
            if (list != null && list.wants(plan.score() + field[k], key) && !model.isPresent(k) && !avoided.get(k)) {
                int[] longer = Arrays.copyOf(plan.item(), plan.item().length + 1);
                longer[longer.length - 1] = k;
                list.add(plan.score() + field[k], key, longer);
            }
        }
    }

    /** This level's best plans within a number of moves. */
    Stream<Estimate> best(int maxMoves, int count) {
        return level.entrySet().stream()
                .filter(entry -> entry.getKey() <= maxMoves)
                .flatMap(entry -> entry.getValue().stream().limit(count))
                .map(plan -> {
                    int[] chosen = model.base().toArray();
                    Arrays.stream(plan.item()).forEach(k -> chosen[options.group(k)] = options.local(k));
                    return new Estimate(new Assignment(chosen), model.constant() + plan.score());
                });
    }
}
