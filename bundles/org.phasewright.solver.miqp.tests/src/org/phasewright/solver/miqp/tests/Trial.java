package org.phasewright.solver.miqp.tests;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Period;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.limits.LimitRule;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Valuation;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.plugins.Solvers;
import org.phasewright.testing.Fixtures;
import org.phasewright.testing.TightFeeders;

/** One study, to be put to several balancers. */
record Trial(Feeder feeder, String objective, int maxMoves, LimitRule rule, Period period) {
    Trial(Feeder feeder, String objective, int maxMoves) {
        this(feeder, objective, maxMoves, LimitRule.EACH, Period.RATED);
    }

    /** Takes turns among feeders with no limit near, with limits that bind, and with violations that a few moves cure. */
    static Trial seeded(int seed, String objective, int buses) {
        Feeder feeder = switch (seed % 4) {
            case 0 -> new RandomFeeders(seed).mixed(buses * 3 / 4, seed % 3);
            case 1 ->
                TightFeeders.tighten(new RandomFeeders(seed).mixed(buses * 3 / 4, seed % 3), seed, Fixtures::flow);
            case 2 -> TightFeeders.tighten(new RandomFeeders(seed).radial(buses), seed, Fixtures::flow);
            default -> TightFeeders.curable(buses, 3 + seed % 3, seed, Fixtures::flow);
        };
        if (objective.equals("violations") && seed % 4 == 0) {
            feeder.setMinVoltagePu((1 + 3 * Fixtures.flow(feeder).extremes().minPu()) / 4);
        } else if (objective.equals("violations") && seed % 4 != 3) {
            feeder.setLoadScale(1.04);
        }
        return new Trial(feeder, objective, 3, seed % 5 == 4 ? LimitRule.OVERALL : LimitRule.EACH, Period.RATED);
    }

    /** The least value within a number of moves. */
    static double within(Balance balance, int moves) {
        return balance.plans().stream()
                .filter(plan -> plan.moves().size() <= moves)
                .mapToDouble(Plan::value)
                .min()
                .orElse(balance.valueBefore(balance.best()));
    }

    Balance by(String balancer, Map<String, String> settings) {
        return by(new Solvers().balancer(balancer).choose(settings));
    }

    private Balance by(Chosen<Balancer> balancer) {
        return Fixtures.sure(() -> new CheckedFeeder(feeder)
                .balance(
                        new BalanceRequest(
                                BalanceRequest.objectives(objective),
                                maxMoves,
                                rule,
                                false,
                                true,
                                Valuation.DEFAULT,
                                300,
                                period,
                                Fixtures.broyden(),
                                balancer,
                                Optional.empty()),
                        Progress.NONE));
    }

    Balance byEnumeration() {
        BruteForce all = new BruteForce();
        return by(new Installed<Balancer>("all", "all", "test", List.of(), Set.of(Objective.values()), () -> all)
                .choose(Map.of()));
    }
}
