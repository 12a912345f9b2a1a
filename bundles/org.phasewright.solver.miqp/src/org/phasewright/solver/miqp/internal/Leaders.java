package org.phasewright.solver.miqp.internal;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Progress;
import org.phasewright.solver.internal.Pruning;

/** The best allowed plan, by the true power flow, for each number of moves. */
final class Leaders {
    private final BalancingProblem problem;
    private final Progress progress;
    private final NavigableMap<Integer, Assignment> byMoves = new TreeMap<>();

    Leaders(BalancingProblem problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        byMoves.put(0, Assignment.unchanged(problem.units().size()));
    }

    double loss(Assignment plan) {
        return problem.assess(plan).loss();
    }

    /** Assesses the plans on all cores, and returns how many are allowed. The outcome does not depend on their timing. */
    int assess(List<Assignment> plans) {
        List<Assignment> allowed = plans.parallelStream()
                .filter(plan -> !progress.shouldStop() && problem.assess(plan).allowed())
                .toList();
        allowed.forEach(plan -> byMoves.merge(plan.moves(), plan, this::better));
        return allowed.size();
    }

    /** Assesses from the front of a ranked list, and goes further down it while limits rule the plans out. */
    void assessBest(List<Assignment> ranked, int width, int depth) {
        int allowed = 0;
        for (int from = 0; from < Math.min(depth, ranked.size()) && allowed < (width + 1) / 2; from += width) {
            allowed += assess(ranked.subList(from, Math.min(from + width, ranked.size())));
        }
    }

    Assignment within(int moves) {
        return byMoves.headMap(moves, true).values().stream()
                .reduce(this::better)
                .orElseThrow();
    }

    private Assignment better(Assignment kept, Assignment next) {
        return Pruning.isLower(loss(next), loss(kept)) ? next : kept;
    }
}
