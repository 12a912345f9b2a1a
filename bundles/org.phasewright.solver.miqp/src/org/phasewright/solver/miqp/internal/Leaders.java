package org.phasewright.solver.miqp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

    /** Assesses the plans on all cores, and returns those that are allowed. The outcome does not depend on their timing. */
    List<Assignment> assess(List<Assignment> plans) {
        List<Assignment> allowed = plans.parallelStream()
                .filter(plan -> !progress.shouldStop() && problem.assess(plan).allowed())
                .toList();
        allowed.forEach(plan -> byMoves.merge(plan.moves(), plan, this::better));
        return allowed;
    }

    /** Assesses from the front of a ranked list, and goes further down it while limits rule the plans out. */
    List<Assignment> assessBest(List<Assignment> ranked, int width, int depth) {
        List<Assignment> allowed = new ArrayList<>();
        for (int from = 0; from < Math.min(depth, ranked.size()) && allowed.size() < (width + 1) / 2; from += width) {
            allowed.addAll(assess(ranked.subList(from, Math.min(from + width, ranked.size()))));
        }
        return allowed;
    }

    Assignment within(int moves) {
        return byMoves.headMap(moves, true).values().stream()
                .reduce(this::better)
                .orElseThrow();
    }

    /** Of plans that tie in loss and in moves, the one that reconnects less load. */
    private Assignment better(Assignment kept, Assignment next) {
        boolean lighter =
                kept.moves() == next.moves() && !Pruning.isLower(loss(kept), loss(next)) && watts(next) < watts(kept);
        return lighter || Pruning.isLower(loss(next), loss(kept)) ? next : kept;
    }

    private double watts(Assignment plan) {
        return Arrays.stream(plan.movedUnits())
                .mapToObj(problem.units()::get)
                .mapToDouble(unit -> unit.legs().isEmpty()
                        ? IntStream.range(0, 3)
                                .mapToDouble(phase ->
                                        Math.abs(unit.load().onPhase(phase).re()))
                                .sum()
                        : unit.legs().stream()
                                .mapToDouble(leg ->
                                        Math.abs(problem.network().ratedLoads().watts(leg)))
                                .sum())
                .sum();
    }
}
