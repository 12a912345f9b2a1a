package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Progress;
import org.phasewright.study.flow.Violation;

/** Puts a plan's moves in the order that gains most first. */
public final class WorkOrders {
    /** Up to this many remaining moves, each is tried at every turn. Beyond, gains are refreshed only when they lead. */
    private static final int EXACT_UP_TO = 10;

    /**
     * @param move with the phases named as the crew finds them at that point
     * @param lossAfter infinite if the feeder has no solution in between
     * @param violation what this step leaves new or worse, until a later one mends it
     */
    public record Step(Move move, double lossAfter, Optional<Violation> violation) {}

    private final MoveCatalogue catalogue;
    private final Assessor assessor;

    WorkOrders(MoveCatalogue catalogue, Assessor assessor) {
        this.catalogue = catalogue;
        this.assessor = assessor;
    }

    /** @throws CancellationException if told to stop */
    public List<Step> of(Plan plan, Progress progress) {
        Assignment target = plan.assignment();
        Assignment done = Assignment.unchanged(target.size());
        Map<Integer, Double> gains = new TreeMap<>();
        Arrays.stream(target.movedUnits()).forEach(unit -> gains.put(unit, Double.POSITIVE_INFINITY));
        List<Step> steps = new ArrayList<>();
        while (!gains.isEmpty()) {
            progress.report("Ordering the moves", (double) steps.size() / target.moves());
            int next = mostGainful(gains, done, target, progress);
            gains.remove(next);
            done = done.with(next, target.option(next));
            Move move = catalogue.move(next, target.option(next));
            // The laterals round it that have moved, innermost first, have renamed its phases.
            for (int outer = catalogue.units().get(next).parent();
                    outer >= 0;
                    outer = catalogue.units().get(outer).parent()) {
                move = move.after(catalogue.move(outer, done.option(outer)));
            }
            Assessor.Verdict verdict = assessor.judge(done);
            steps.add(new Step(move, verdict.loss(), verdict.obstacle()));
        }
        return steps;
    }

    private int mostGainful(Map<Integer, Double> gains, Assignment done, Assignment target, Progress progress) {
        double now = assessor.judge(done).loss();
        Comparator<Integer> byGain = Comparator.comparing(gains::get, Comparator.reverseOrder());
        Set<Integer> fresh = new HashSet<>();
        while (true) {
            if (progress.shouldStop()) {
                throw new CancellationException();
            }
            List<Integer> ranked = gains.keySet().stream().sorted(byGain).toList();
            if (fresh.contains(ranked.get(0))) {
                return ranked.get(0);
            }
            List<Integer> stale = ranked.stream()
                    .filter(unit -> !fresh.contains(unit))
                    .limit(gains.size() <= EXACT_UP_TO ? EXACT_UP_TO : 2)
                    .toList();
            gains.putAll(stale.parallelStream()
                    .collect(Collectors.toMap(
                            unit -> unit,
                            unit -> (Double.isFinite(now) ? now : 0)
                                    - assessor.judge(done.with(unit, target.option(unit)))
                                            .loss())));
            fresh.addAll(stale);
        }
    }
}
