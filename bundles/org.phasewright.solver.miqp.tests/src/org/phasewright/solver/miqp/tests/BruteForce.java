package org.phasewright.solver.miqp.tests;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Feeder;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.Settings;
import org.phasewright.study.Study;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.BalanceRequest;
import org.phasewright.study.flow.Period;
import org.phasewright.study.plugins.Installed;
import org.phasewright.testing.Fixtures;

/** A balancer that tries every plan, as the independent answer. */
final class BruteForce implements Balancer {
    static Balance balance(Feeder feeder, String objective, int maxMoves) {
        BruteForce all = new BruteForce();
        Installed<Balancer> installed =
                new Installed<>("all", "all", "test", List.of(), Set.of(Objective.values()), () -> all);
        return Fixtures.sure(() -> new Study(feeder)
                .balance(
                        new BalanceRequest(
                                BalanceRequest.objectives(objective),
                                maxMoves,
                                300,
                                Period.RATED,
                                Fixtures.broyden(),
                                installed.choose(Map.of())),
                        Progress.NONE));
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
        Comparator<Assignment> byLoss =
                Comparator.comparingDouble(plan -> problem.assess(plan).loss());
        Stream<Assignment> best;
        if (problem.objective() == Objective.LOSSES) {
            best = plans.parallelStream()
                    .filter(plan -> problem.assess(plan).allowed())
                    .collect(Collectors.groupingBy(Assignment::moves, Collectors.minBy(byLoss)))
                    .values()
                    .stream()
                    .map(Optional::orElseThrow);
        } else {
            Map<Assignment, Double> values = plans.stream().collect(Collectors.toMap(plan -> plan, problem::value));
            double least = Collections.min(values.values());
            best = plans.stream()
                    .filter(plan -> values.get(plan) <= least * (1 + 1e-9))
                    .min(Comparator.<Assignment, Boolean>comparing(
                                    plan -> !problem.assess(plan).allowed())
                            .thenComparing(byLoss))
                    .stream();
        }
        return best.map(plan -> Proposal.found(plan, problem.value(plan))).toList();
    }
}
