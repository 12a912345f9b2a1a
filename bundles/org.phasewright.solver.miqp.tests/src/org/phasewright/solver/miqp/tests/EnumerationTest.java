package org.phasewright.solver.miqp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Period;
import org.phasewright.solver.Objective;
import org.phasewright.study.limits.LimitRule;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Plan;
import org.phasewright.testing.Fixtures;
import org.phasewright.testing.SeededProfiles;
import org.phasewright.testing.TightFeeders;

/** Every objective against a power flow of every plan, with limits binding and not. */
class EnumerationTest {
    private static final int SEEDS = 8;

    /** At these sizes and efforts plans of three moves are not all tried, so it is the model and its search that are tested. */
    @ParameterizedTest
    @CsvSource({
        "losses, 20, 0.25",
        "violations, 30, 1",
        "residual-current, 20, 0.25",
        "voltage-unbalance, 20, 0.25",
        "active, 20, 0.25",
        "reactive, 20, 0.25",
        "apparent, 20, 0.25"
    })
    void theSearchFindsTheOptimum(String objective, int buses, String effort) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Trial trial = Trial.seeded(seed, objective, buses);
            assertAsGood(trial.byEnumeration(), trial.by("miqp", Map.of("effort", effort)), false, "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"losses", "violations", "residual-current", "voltage-unbalance", "active", "reactive", "apparent"
            })
    void ojAlgoFindsTheOptimum(String objective) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Trial trial = Trial.seeded(seed, objective, 9);
            // It trusts the rows, which misjudge plans at the very edge of a limit.
            assertAsGood(
                    trial.byEnumeration(),
                    trial.by("ojalgo", Map.of()),
                    objective.equals("violations"),
                    "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"losses", "violations", "residual-current", "voltage-unbalance"})
    void oneSetOfMovesIsBestOverAProfile(String objective) {
        Feeder feeder = TightFeeders.curable(16, 4, 3, Fixtures::flow);
        SeededProfiles.give(feeder, 3, 6);
        Trial trial = new Trial(feeder, objective, 3, LimitRule.EACH, Period.ALL_STEPS);
        assertAsGood(trial.byEnumeration(), trial.by("miqp", Map.of("effort", "0.25")), false, objective);
    }

    private static void assertAsGood(Balance all, Balance found, boolean roughly, String which) {
        double today = all.valueBefore(all.best());
        boolean electrical =
                all.objective() == Objective.RESIDUAL_CURRENT || all.objective() == Objective.VOLTAGE_UNBALANCE;
        for (int moves = all.isCurve() ? 1 : 3; moves <= 3; moves++) {
            assertEquals(
                    Trial.within(all, moves),
                    Trial.within(found, moves),
                    (electrical || roughly ? 5e-3 : 1e-7) * today,
                    which + ", " + moves + " moves");
        }
        for (Plan plan : found.plans()) {
            double optimum = Trial.within(
                    all, all.isCurve() && !plan.moves().isEmpty() ? plan.moves().size() : 3);
            assertTrue(plan.bound().orElse(0) <= optimum + 1e-7 * today, which + ": a bound above the optimum");
            assertTrue(plan.modelBound().orElse(0) <= plan.value(), which + ": an estimate above the plan");
        }
    }

    @ParameterizedTest
    @CsvSource({"miqp, 20, effort, 0.25", "ojalgo, 12, nodes, 5000"})
    void theFewestMovesCureAndOfThoseTheLeastLoss(String balancer, int buses, String setting, String value) {
        Set<Integer> sizes = new TreeSet<>();
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            Feeder feeder = TightFeeders.curable(buses, 3, seed, Fixtures::flow);
            Plan fewest = new Trial(feeder, "violations", 3).byEnumeration().best();
            Plan found = new Trial(feeder, "violations", BalanceRequest.ANY_NUMBER)
                    .by(balancer, Map.of(setting, value))
                    .best();
            assertEquals(List.of(), found.after().violations(), "seed " + seed);
            assertEquals(fewest.moves().size(), found.moves().size(), "seed " + seed);
            assertEquals(
                    fewest.after().loss(),
                    found.after().loss(),
                    1e-6 * fewest.after().loss(),
                    "seed " + seed);
            sizes.add(found.moves().size());
        }
        assertTrue(sizes.containsAll(Set.of(1, 2, 3)), sizes::toString);
    }
}
