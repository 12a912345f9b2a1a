package org.phasewright.solver.miqp.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Permutation;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Unit;

/** Tabu search on the loss model: always the best single change, but not of a unit that changed a moment ago. */
final class Tabu {
    private static final int RESTART_AFTER = 60;

    private static final int LONGEST_STRETCH = 24;

    private final Options options;
    private final ModelState state;
    private final int maxMoves;
    private final double movePrice;
    /** Infinite for an option that is to be avoided. */
    private final double[] prices;

    private final Random random;
    private final int[] freeAt;
    private final List<Unit> units;
    private final int[] alongLaterals;
    private long key;

    /** @param movePrice the least that a move must save to be worth making */
    Tabu(LossModel model, Assignment start, int maxMoves, double movePrice, BitSet avoided, long seed) {
        options = model.options();
        prices = IntStream.range(0, options.count())
                .mapToDouble(k -> avoided.get(k) && !model.isPresent(k)
                        ? Double.POSITIVE_INFINITY
                        : options.isMove(k) ? movePrice : 0)
                .toArray();
        state = new ModelState(model, start);
        this.maxMoves = maxMoves;
        this.movePrice = movePrice;
        random = new Random(seed);
        freeAt = new int[options.groups()];
        units = model.units();
        alongLaterals = model.alongLaterals();
        key = IntStream.range(0, options.groups())
                .mapToLong(unit -> Shortlist.key(state.chosen(unit)))
                .reduce(0, (a, b) -> a ^ b);
    }

    /** The best plans that were met. */
    Stream<Estimate> run(int iterations, int count, Progress progress) {
        Shortlist<Assignment> best = new Shortlist<>(count);
        double record = Double.POSITIVE_INFINITY;
        Assignment leader = state.assignment();
        int improvedAt = 0;
        for (int i = 1; i <= iterations && (i % 16 != 1 || !progress.shouldStop()); i++) {
            int option = bestChange(i, record - score());
            if (option >= 0) {
                take(option);
                freeAt[options.group(option)] =
                        i + 2 + random.nextInt(1 + Math.min(10, Math.min(options.groups(), maxMoves) / 3));
            }
            if (best.wants(score(), key)) {
                best.add(score(), key, state.assignment());
            }
            if (score() < record - 1e-12) {
                record = score();
                leader = state.assignment();
                improvedAt = i;
            }
            if (i - improvedAt > RESTART_AFTER) {
                shake(leader);
                improvedAt = i;
            }
        }
        return best.bestFirst().stream().map(scored -> new Estimate(scored.item(), scored.score()));
    }

    private double score() {
        return state.loss() + movePrice * state.moves();
    }

    /** @param aspiration a change below this is a new record, and so allowed in any case */
    private int bestChange(int iteration, double aspiration) {
        double[] field = state.field();
        boolean full = state.moves() >= maxMoves;
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int unit = 0; unit < freeAt.length; unit++) {
            int first = options.first(unit);
            int chosen = state.chosen(unit);
            double present = field[chosen] + prices[chosen];
            double ceiling = full && chosen == first
                    ? Double.NEGATIVE_INFINITY
                    : freeAt[unit] > iteration && aspiration - 1e-12 < least ? aspiration - 1e-12 : least;
            for (int k = first, end = options.first(unit + 1); k != end; k++) {
                double change = field[k] + prices[k] - present;
                if (change < ceiling && k != chosen) {
                    least = change;
                    ceiling = change;
                    best = k;
                }
            }
        }
        return best;
    }

    /** Mostly goes back to the leader, then renames the phases of a stretch of the feeder, which no single change can do without a great loss. */
    private void shake(Assignment leader) {
        for (int unit = 0, back = random.nextInt(4); back > 0 && unit < freeAt.length; unit++) {
            if (options.local(state.chosen(unit)) != leader.option(unit)) {
                take(options.first(unit) + leader.option(unit));
            }
        }
        Permutation renaming = Permutation.values()[1 + random.nextInt(5)];
        int from = random.nextInt(alongLaterals.length);
        for (int i = Math.min(alongLaterals.length, from + 2 + random.nextInt(LONGEST_STRETCH)) - 1; i >= from; i--) {
            int unit = alongLaterals[i];
            int option = Enumeration.renamed(units.get(unit), options.local(state.chosen(unit)), renaming);
            if (option >= 0
                    && Double.isFinite(prices[options.first(unit) + option])
                    && (state.moves() < maxMoves || options.isMove(state.chosen(unit)))) {
                take(options.first(unit) + option);
            }
        }
    }

    private void take(int option) {
        key ^= Shortlist.key(state.chosen(options.group(option))) ^ Shortlist.key(option);
        state.take(option);
    }
}
