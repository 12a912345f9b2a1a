package org.phasewright.solver.miqp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.model.Feeder;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Plan;
import org.phasewright.testing.Fixtures;

class BoundTest {
    private static double gapShare(Balance balance, Plan plan) {
        return (plan.value() - plan.modelBound().orElseThrow()) / (balance.valueBefore(plan) - plan.value());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bus8", "bus15", "bus25", "bus35", "bus37"})
    void littleIsLeftOpenForThreeMovesOnThePublishedFeeders(String name) {
        Balance balance = Fixtures.balance(Fixtures.read(Fixtures.reference("tables/" + name)), "losses", 3);
        assertEquals(3, balance.plans().size());
        balance.plans().forEach(plan -> assertEquals(0.05, gapShare(balance, plan), 0.05));
    }

    @Test
    void norForFiveOnEpriCircuit5() {
        Feeder feeder = Fixtures.read(Fixtures.reference("opendss/epri-ckt5/Master_ckt5.dss"));
        feeder.setControlsActive(false);
        Balance balance = Fixtures.balance(feeder, "losses", 5);
        assertEquals(5, balance.best().moves().size());
        assertEquals(0.15, gapShare(balance, balance.best()), 0.15);
    }

    @Test
    void nothingIsEstimatedWhereAMoveCanTipAControl() {
        Fixtures.balance(Fixtures.everyElement(), "losses", 3)
                .plans()
                .forEach(plan -> assertTrue(plan.modelBound().isEmpty() && !plan.isOptimal()));
    }

    /** The search is held back, so that the bound has better plans to cover. */
    @Test
    void anEstimateCoversWhatAGreaterEffortFinds() {
        for (int seed = 0; seed < 3; seed++) {
            Trial trial = new Trial(new RandomFeeders(seed).radial(60), "losses", 8);
            Balance thorough = trial.by("miqp", Map.of("effort", "2"));
            for (Plan plan : trial.by("miqp", Map.of("effort", "0.1")).plans()) {
                assertTrue(
                        plan.modelBound().orElseThrow()
                                <= Trial.within(thorough, plan.moves().size()) + 1e-3 * thorough.saving(plan),
                        "seed " + seed);
            }
        }
    }
}
