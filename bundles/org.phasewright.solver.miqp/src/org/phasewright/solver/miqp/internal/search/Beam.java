package org.phasewright.solver.miqp.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.solver.Progress;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Options;
import org.phasewright.solver.miqp.internal.model.RowTable;
import org.phasewright.solver.miqp.internal.verify.Strictness;

/**
 * One level of a search outwards from a model's base: plans that differ from it in the same number of units. It holds the best
 * for each number of moves and each strictness, and is a complete enumeration for as long as its width holds them all.
 */
final class Beam {
    /** About a millisecond. */
    private static final double PARALLEL_ROW_WORK = 1e6;

    private final Model model;
    /** The options taken, by the plan's number of moves. */
    private final Map<Integer, List<List<Shortlist.Scored<int[]>>>> level;

    Beam(Model model) {
        this(model, Map.of(model.base().moves(), List.of(List.of(new Shortlist.Scored<>(0, 0, new int[0])))));
    }

    private Beam(Model model, Map<Integer, List<List<Shortlist.Scored<int[]>>>> level) {
        this.model = model;
        this.level = level;
    }

    /** The next level, by the rows that the model has now. */
    Beam next(int maxMoves, int width, Progress progress) {
        int strictnesses = model.hasLimits() ? Strictness.values().length : 1;
        Map<Integer, List<Shortlist<int[]>>> next = new TreeMap<>();
        Set<Long> extended = new HashSet<>();
        if (model.loss().rowWork() > PARALLEL_ROW_WORK) {
            // The rows are kept, so both cores can work them out beforehand.
            level.values().stream()
                    .flatMap(List::stream)
                    .flatMap(List::stream)
                    .flatMapToInt(plan -> Arrays.stream(plan.item()))
                    .distinct()
                    .boxed()
                    .toList()
                    .parallelStream()
                    .filter(option -> !progress.shouldStop())
                    .forEach(model.loss()::pairs);
        }
        level.forEach((moves, lists) -> {
            List<List<Shortlist<int[]>>> targets = IntStream.rangeClosed(moves - 1, moves + 1)
                    .mapToObj(count -> count > maxMoves
                            ? List.<Shortlist<int[]>>of()
                            : next.computeIfAbsent(
                                    count,
                                    key -> Stream.generate(() ->
                                                    new Shortlist<int[]>(strictnesses == 1 ? width : (width + 1) / 2))
                                            .limit(strictnesses)
                                            .toList()))
                    .toList();
            lists.stream()
                    .flatMap(List::stream)
                    .takeWhile(plan -> !progress.shouldStop())
                    .filter(plan -> extended.add(plan.key()))
                    .forEach(plan -> extend(plan, targets));
        });
        Map<Integer, List<List<Shortlist.Scored<int[]>>>> ranked = new TreeMap<>();
        next.forEach((moves, lists) ->
                ranked.put(moves, lists.stream().map(Shortlist::bestFirst).toList()));
        return new Beam(model, ranked);
    }

    /** @param targets for one move fewer, as many and one more; empty where that is too many */
    private void extend(Shortlist.Scored<int[]> plan, List<List<Shortlist<int[]>>> targets) {
        Options options = model.options();
        int[] taken = plan.item();
        double[] field = model.loss().singles().clone();
        double loss = model.loss().baseLoss();
        BitSet closed = model.joints().tied();
        for (int option : taken) {
            loss += field[option];
            double[] pairs = model.loss().pairs(option);
            for (int k = 0; k < field.length; k++) {
                field[k] += pairs[k];
            }
            closed.set(options.first(options.group(option)), options.first(options.group(option) + 1));
        }
        double[] values = model.rows().values(taken);
        RowTable.Outcome outcome = new RowTable.Outcome();
        Strictness[] strictnesses = Strictness.values();
        for (int k = closed.nextClearBit(0); k < field.length; k = closed.nextClearBit(k + 1)) {
            List<Shortlist<int[]>> lists = targets.get(1 + model.addedMoves(k));
            // The strictest list has the highest scores, and the loss alone is a lower bound on any.
            if (lists.isEmpty() || model.isPresent(k) || !lists.get(0).hasRoomFor(model.score(0, loss + field[k]))) {
                continue;
            }
            model.rows().judge(values, k, outcome);
            long key = plan.key() ^ Shortlist.key(k);
            for (int i = 0; i < lists.size(); i++) {
                double score = model.score(outcome.value, loss + field[k]) + strictnesses[i].penalty(outcome.beyond);
                if (lists.get(i).wants(score, key)) {
                    int[] longer = Arrays.copyOf(taken, taken.length + 1);
                    longer[taken.length] = k;
                    lists.get(i).add(score, key, longer);
                }
            }
        }
    }

    /** The options taken by the best plans with a number of moves in the given range. */
    Stream<int[]> best(int leastMoves, int mostMoves, int count) {
        return level.entrySet().stream()
                .filter(entry -> entry.getKey() >= leastMoves && entry.getKey() <= mostMoves)
                .flatMap(entry -> entry.getValue().stream())
                .flatMap(list -> list.stream().limit(count))
                .map(Shortlist.Scored::item);
    }
}
