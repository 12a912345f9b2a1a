package org.phasewright.solver.miqp.tests;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Feeder;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.Settings;
import org.phasewright.study.plans.Balance;

/** A balancer that tries every plan, as the independent answer. */
final class BruteForce implements Balancer {
    static Balance balance(Feeder feeder, String objective, int maxMoves) {
        return new Trial(feeder, objective, maxMoves).byEnumeration();
    }

    @Override
    public List<Proposal> propose(BalancingProblem problem, Settings settings, Progress progress) {
        List<Assignment> plans = List.of(Assignment.unchanged(problem.units().size()));
        for (int i = 0; i < problem.units().size(); i++) {
            int unit = i;
            plans = plans.stream()
                    .flatMap(plan -> IntStream.range(
                                    0,
                                    plan.moves() < problem.maxMoves()
                                            ? problem.units()
                                                    .get(unit)
                                                    .options()
                                                    .size()
                                            : 1)
                            .mapToObj(option -> plan.with(unit, option)))
                    .toList();
        }

        List<Assignment> allowed = plans.parallelStream()
                .filter(plan -> problem.assess(plan).allowed())
                .toList();
        Stream<Assignment> best = problem.objective().isLoadUnbalance()
                ? Stream.of(lowest(problem, allowed))
                : allowed.stream().collect(Collectors.groupingBy(Assignment::moves)).values().stream()
                        .map(equal -> lowest(problem, equal));
        return best.map(plan -> Proposal.found(plan, problem.value(plan))).toList();
    }

    private static Assignment lowest(BalancingProblem problem, List<Assignment> plans) {
        double least = plans.stream().mapToDouble(problem::value).min().orElseThrow();
        return plans.stream()
                .filter(plan -> problem.value(plan) <= least * (1 + 1e-9))
                .min(Comparator.comparingDouble(plan -> problem.assess(plan).loss()))
                .orElseThrow();
    }
}
