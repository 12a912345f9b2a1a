package org.phasewright.study.conditions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Picks a few of many steps to stand for all. */
public final class Strata {
    private Strata() {}

    /**
     * The steps, ranked by size, are cut into parts of equal sum. One from each part stands for it.
     *
     * @param weights gets, by its position, what a chosen step is multiplied by to give its part
     */
    public static void of(double[] sizes, int count, Map<Integer, Double> weights) {
        List<Integer> ranked = IntStream.range(0, sizes.length)
                .filter(i -> sizes[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                .toList();
        double share = count >= sizes.length ? 0 : Arrays.stream(sizes).sum() / count;
        Random random = new Random(1);
        int first = 0;
        double sum = 0;
        for (int last = 0; last < ranked.size(); last++) {
            sum += sizes[ranked.get(last)];
            if (sum >= share || last == ranked.size() - 1) {
                int chosen = ranked.get(first + random.nextInt(last + 1 - first));
                weights.put(chosen, sum / sizes[chosen]);
                first = last + 1;
                sum = 0;
            }
        }
    }
}
