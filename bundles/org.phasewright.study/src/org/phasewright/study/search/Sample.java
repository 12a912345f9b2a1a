package org.phasewright.study.search;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.solver.Objective;
import org.phasewright.study.conditions.Strata;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;

/**
 * The steps of a schedule on which plans are searched, in their order.
 *
 * @param weights what each step's loss in kW is multiplied by, by its position in the schedule
 * @param of the number of steps in the schedule
 */
public record Sample(SortedMap<Integer, Double> weights, int of) {
    /** Up to this work (nodes × steps), about half a second, every assessment solves all steps. */
    private static final double MOST_FULL_WORK = 3e6;
    /** The steps that stand for the loss: with these, savings come within a few per cent of those over all. */
    private static final int STRATA = 128;
    /** How many of the highest steps are watched of an objective, and of the worst steps of violations. */
    private static final int WATCHED = 32;

    public static Sample of(Schedule schedule, int nodes, Flow today, List<Objective> objectives) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        if ((double) nodes * schedule.size() <= MOST_FULL_WORK || schedule.size() <= 2 * (STRATA + WATCHED)) {
            IntStream.range(0, schedule.size()).forEach(index -> weights.put(index, schedule.weight()));
            return new Sample(weights, schedule.size());
        }
        Strata.of(
                today.totalsByState().stream()
                        .mapToDouble(totals -> totals.lossKva().re())
                        .toArray(),
                STRATA,
                weights);
        weights.replaceAll((index, steps) -> steps * today.weight());
        IntStream heaviest = IntStream.range(0, 3)
                .flatMap(phase -> Measures.highest(
                        today.totalsByState(),
                        totals -> totals.headAmps().get(phase).abs(),
                        1));
        IntStream lightest = Measures.highest(
                today.totalsByState(), totals -> 1 / totals.lossKva().re(), 1);
        return new Sample(weights, schedule.size())
                .with(Stream.concat(
                                Stream.of(heaviest, lightest),
                                objectives.stream().map(objective -> critical(today, objective, today.violations())))
                        .flatMap(IntStream::boxed)
                        .toList());
    }

    /** The steps at which the objective peaks, and those of the given violations. */
    public static IntStream critical(Flow flow, Objective objective, List<Violation> violations) {
        return IntStream.concat(
                Measures.highest(flow.totalsByState(), totals -> Measures.atStep(objective, totals), WATCHED),
                stepsOf(violations));
    }

    public static IntStream stepsOf(List<Violation> violations) {
        return violations.stream()
                .mapToInt(violation -> violation.when().step() - 1)
                .distinct()
                .limit(WATCHED);
    }

    public int[] steps() {
        return weights.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** With further steps, at which limits are watched and whose loss does not count. */
    public Sample with(Collection<Integer> watched) {
        SortedMap<Integer, Double> more = new TreeMap<>(weights);
        watched.forEach(index -> more.putIfAbsent(index, 0.0));
        return new Sample(more, of);
    }

    public int size() {
        return weights.size();
    }

    public boolean isWhole() {
        return size() == of;
    }
}
