package org.phasewright.solver.miqp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.phasewright.model.problems.PluginException;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Plan;
import org.phasewright.testing.Fixtures;

class OjAlgoTest {
    private static void assertClosed(Plan plan, double kw) {
        assertEquals(kw, plan.value(), 1e-4);
        assertEquals(plan.value(), plan.modelBound().orElseThrow(), 1e-9);
        assertFalse(plan.isOptimal(), "The model of loss is no proof.");
    }

    @Test
    void closesItsGapOnBus8() {
        assertClosed(
                new Trial(Fixtures.read(Fixtures.reference("tables/bus8")), "losses", BalanceRequest.ANY_NUMBER)
                        .by("ojalgo", Map.of())
                        .best(),
                10.5869);
    }

    @Test
    void closesItsGapOnBus15ForTwoMoves() {
        assertClosed(
                new Trial(Fixtures.example("bus15"), "losses", 2)
                        .by("ojalgo", Map.of())
                        .best(),
                110.2604);
    }

    @Test
    void tellsTheGapWhenItRunsOutOfNodes() {
        Plan plan = new Trial(Fixtures.example("bus15"), "losses", 3)
                .by("ojalgo", Map.of("nodes", "10"))
                .best();
        assertTrue(
                plan.modelBound().orElseThrow() < 109.6, () -> "below the optimum of 109.6673: " + plan.modelBound());
    }

    @Test
    void provesLoadUnbalance() {
        Trial trial = new Trial(Fixtures.example("bus15"), "apparent", 2);
        Plan plan = trial.by("ojalgo", Map.of()).best();
        assertEquals(trial.byEnumeration().best().value(), plan.value(), 1e-9);
        assertTrue(plan.isOptimal());
    }

    /** Its limits refuse the first descent. */
    @Test
    void givesAPlanEvenWithHardlyANode() {
        assertTrue(new Trial(Fixtures.example("bus35"), "active", BalanceRequest.ANY_NUMBER)
                        .by("ojalgo", Map.of("nodes", "10"))
                        .best()
                        .value()
                < 0.01);
    }

    @Test
    void declinesWhatIsTooLargeWithTheReason() {
        Trial trial = new Trial(new RandomFeeders(1).radial(400), "losses", 2);
        Fixtures.assertContains(
                assertThrows(PluginException.class, () -> trial.by("ojalgo", Map.of()))
                        .getMessage(),
                "798 binaries",
                "default balancer");
    }
}
