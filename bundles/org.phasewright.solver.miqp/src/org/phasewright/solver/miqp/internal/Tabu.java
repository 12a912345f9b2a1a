package org.phasewright.solver.miqp.internal;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Progress;

/** Tabu search on the loss model: always the best single change, but not of a unit that changed a moment ago. */
final class Tabu {
    private static final int RESTART_AFTER = 400;

    private final Options options;
    private final ModelState state;
    private final int maxMoves;
    private final double movePrice;
    private final Random random;
    private final int[] freeAt;
    private long key;

    /** @param movePrice the least that a move must save to be worth making */
    Tabu(LossModel model, Assignment start, int maxMoves, double movePrice, long seed) {
        options = model.options();
        state = new ModelState(model, start);
        this.maxMoves = maxMoves;
        this.movePrice = movePrice;
        random = new Random(seed);
        freeAt = new int[options.groups()];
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
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int unit = 0; unit < freeAt.length; unit++) {
            int first = options.first(unit);
            int chosen = state.chosen(unit);
            if (chosen == first && state.moves() >= maxMoves) {
                continue;
            }
            double present = state.field(chosen) + (chosen == first ? 0 : movePrice);
            for (int k = first, end = options.first(unit + 1); k < end; k++) {
                double change = state.field(k) + (k == first ? 0 : movePrice) - present;
                if (change < least && k != chosen && (freeAt[unit] <= iteration || change < aspiration - 1e-12)) {
                    least = change;
                    best = k;
                }
            }
        }
        return best;
    }

    /** Goes back to the leader every other time, and reconnects a few units at random. */
    private void shake(Assignment leader) {
        if (random.nextBoolean()) {
            IntStream.range(0, freeAt.length)
                    .filter(unit -> options.local(state.chosen(unit)) != leader.option(unit))
                    .forEach(unit -> take(options.first(unit) + leader.option(unit)));
        }
        for (int count = 2 + random.nextInt(8); count > 0; count--) {
            int option = random.nextInt(options.count());
            if (state.moves() < maxMoves || options.isMove(state.chosen(options.group(option)))) {
                take(option);
            }
        }
    }

    private void take(int option) {
        key ^= Shortlist.key(state.chosen(options.group(option))) ^ Shortlist.key(option);
        state.take(option);
    }
}
