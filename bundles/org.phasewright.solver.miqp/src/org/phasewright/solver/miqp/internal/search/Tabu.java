package org.phasewright.solver.miqp.internal.search;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Permutation;
import org.phasewright.solver.Progress;
import org.phasewright.solver.miqp.internal.model.LossState;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Options;
import org.phasewright.solver.miqp.internal.model.Renamings;
import org.phasewright.solver.miqp.internal.model.RowTable;
import org.phasewright.solver.miqp.internal.verify.Strictness;

/** Tabu search on a model: always the best single change, but not of a unit that changed a moment ago. */
final class Tabu {
    /** Changes without a new record, after which the plan is shaken. */
    private static final int PATIENCE = 60;
    /** The most units that a shake renames: about a lateral. */
    private static final int LONGEST_STRETCH = 24;
    /** The price of passing limits rises by this factor with each change outside them and falls inside, which keeps the search near them. */
    private static final double PRICE_STEP = 1.5;

    private static final double ROUNDING = 1e-14;

    private final Model model;
    private final Options options;
    private final RowTable rows;
    private final LossState state;
    private final double[] values;
    private final RowTable.Outcome outcome = new RowTable.Outcome();
    private final int maxMoves;
    private final double movePrice;
    /** Infinite for an option that cannot be taken alone, because of a tie. */
    private final double[] prices;

    private final Random random;
    private final int[] freeAt;
    private final int[] alongLaterals;
    private double limitPrice = Strictness.MILD.penalty(1);
    private long key;

    /** @param movePrice the share of today's value that a move must gain to be worth making */
    Tabu(Model model, int maxMoves, double movePrice, long seed) {
        BitSet tied = model.joints().tied();
        this.model = model;
        options = model.options();
        rows = model.rows();
        prices = IntStream.range(0, options.count())
                .mapToDouble(k -> tied.get(k) && !model.isPresent(k)
                        ? Double.POSITIVE_INFINITY
                        : options.isMove(k) ? movePrice : 0)
                .toArray();
        state = new LossState(model.loss(), model.base());
        values = rows.values();
        this.maxMoves = maxMoves;
        this.movePrice = movePrice;
        random = new Random(seed);
        freeAt = new int[options.groups()];
        alongLaterals = model.loss().alongLaterals();
        key = IntStream.range(0, options.groups())
                .mapToLong(unit -> Shortlist.key(state.chosen(unit)))
                .reduce(0, (a, b) -> a ^ b);
    }

    /** The best plans that were met, the best first. */
    List<Assignment> run(int changes, int count, Progress progress) {
        Shortlist<Assignment> best = new Shortlist<>(count);
        double record = Double.POSITIVE_INFINITY;
        Assignment leader = state.assignment();
        int improvedAt = 0;
        for (int i = 1; i <= changes && (i % 16 != 1 || !progress.shouldStop()); i++) {
            int option = bestChange(i, record);
            if (option >= 0) {
                take(option);
                freeAt[options.group(option)] =
                        i + 2 + random.nextInt(1 + Math.min(10, Math.min(options.groups(), maxMoves) / 3));
            }
            rows.judge(values, model.base().option(0), outcome);
            double score = model.score(outcome.value, state.loss())
                    + movePrice * state.moves()
                    + Strictness.STRICT.penalty(outcome.beyond);
            limitPrice = Math.max(
                    1e-3,
                    Math.min(
                            Strictness.STRICT.penalty(1),
                            outcome.beyond > 0 ? limitPrice * PRICE_STEP : limitPrice / PRICE_STEP));
            if (best.wants(score, key)) {
                best.add(score, key, state.assignment());
            }
            if (score < record - ROUNDING) {
                record = score;
                leader = state.assignment();
                improvedAt = i;
            }
            if (i - improvedAt > PATIENCE) {
                shake(leader);
                improvedAt = i;
            }
        }
        return best.bestFirst().stream().map(Shortlist.Scored::item).toList();
    }

    /** A change that sets a new record within the limits is allowed in any case. */
    private int bestChange(int iteration, double record) {
        double[] field = state.field();
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int unit = 0; unit < freeAt.length; unit++) {
            int chosen = state.chosen(unit);
            if (state.moves() >= maxMoves && !options.isMove(chosen)) {
                continue;
            }
            boolean free = freeAt[unit] <= iteration;
            double others = movePrice * state.moves() - prices[chosen];
            rows.add(values, chosen, -1);
            for (int k = options.first(unit), end = options.first(unit + 1); k != end; k++) {
                double loss = state.loss() + field[k] - field[chosen];
                double ceiling = free ? least : Math.min(least, record - ROUNDING);
                if (k != chosen && model.score(0, loss) + others + prices[k] < ceiling) {
                    rows.judge(values, k, outcome);
                    double score = model.score(outcome.value, loss) + others + prices[k] + limitPrice * outcome.beyond;
                    if (score < ceiling && (free || outcome.beyond == 0)) {
                        least = score;
                        best = k;
                    }
                }
            }
            rows.add(values, chosen, 1);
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
            int option = Renamings.of(model.problem().units().get(unit), options.local(state.chosen(unit)), renaming);
            if (option >= 0
                    && Double.isFinite(prices[options.first(unit) + option])
                    && (state.moves() < maxMoves || options.isMove(state.chosen(unit)))) {
                take(options.first(unit) + option);
            }
        }
    }

    private void take(int option) {
        int old = state.chosen(options.group(option));
        key ^= Shortlist.key(old) ^ Shortlist.key(option);
        rows.add(values, old, -1);
        rows.add(values, option, 1);
        state.take(option);
    }
}
