package org.phasewright.solver.miqp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.model.Feeder;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Objective;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Plan;
import org.phasewright.testing.Fixtures;

class UnbalanceTest {
    @ParameterizedTest
    @CsvSource({
        "bus15, active, 5.7918, 0, 111.0828",
        "bus15, reactive, 7.6430, 5.5730e-7, 109.9687",
        "bus15, apparent, 6.7174, 8.9209e-5, 116.8456",
        "bus35, active, 4.5299, 7.6473e-6, 449.0975",
        "bus35, reactive, 2.8231, 6.9381e-6, 436.5039",
        "bus35, apparent, 3.6765, 7.2927e-6, 446.4338"
    })
    void provesThePublishedOptimaAtNoHigherLoss(
            String feeder, String objective, double before, double optimum, double lossKw) {
        Balance balance = Fixtures.balance(Fixtures.example(feeder), objective, BalanceRequest.ANY_NUMBER);
        Plan plan = balance.best();
        assertEquals(before, plan.objective().unbalance(balance.before().load()).orElseThrow(), 5e-5);
        assertEquals(optimum, plan.value(), optimum * 1e-4);
        assertEquals(optimum, plan.objective().unbalance(plan.after().load()).orElseThrow(), optimum * 1e-4);
        assertTrue(plan.isOptimal());
        assertTrue(
                plan.after().loss() <= lossKw + 1e-4,
                () -> "loss " + plan.after().loss());
    }

    @Test
    void equalsEnumerationOnSmallFeeders() {
        for (int seed = 0; seed < 24; seed++) {
            int maxMoves = seed % 3 == 0 ? BalanceRequest.ANY_NUMBER : 1 + seed % 4;
            Feeder feeder = new RandomFeeders(seed).mixed(seed % 3 == 0 ? 7 : 10, seed % 2);
            List<Plan> expected =
                    BruteForce.balance(feeder, "unbalance", maxMoves).plans();
            List<Plan> found = Fixtures.balance(feeder, "unbalance", maxMoves).plans();
            for (int i = 0; i < 3; i++) {
                String which = "seed " + seed + ", " + found.get(i).objective();
                assertEquals(
                        expected.get(i).value(),
                        found.get(i).value(),
                        1e-9 * expected.get(i).value(),
                        which);
                assertEquals(
                        found.get(i).value(),
                        found.get(i)
                                .objective()
                                .unbalance(found.get(i).after().load())
                                .orElseThrow(),
                        1e-9,
                        which);
                assertEquals(
                        expected.get(i).after().loss(), found.get(i).after().loss(), 1e-6, which);
                assertTrue(found.get(i).isOptimal(), which);
            }
        }
    }

    @Test
    void balancesAThousandLoadsAndClaimsNoProofWithoutOne() {
        Plan plan = Fixtures.balance(new RandomFeeders(1).radial(1001), "apparent", BalanceRequest.ANY_NUMBER)
                .best();
        assertTrue(plan.value() < 1e-6, () -> "value " + plan.value());
        assertEquals(plan.value() <= plan.bound().orElseThrow() * (1 + 1e-7), plan.isOptimal());
    }

    @Test
    void anObjectiveWithZeroMeanIsUndefined() {
        Feeder feeder = Fixtures.example("bus15");
        feeder.getLoads()
                .forEach(load -> IntStream.range(0, 3)
                        .forEach(leg -> Legs.setKva(
                                load, leg, new Complex(Legs.kva(load, leg).re(), 0))));
        Balance balance = Fixtures.balance(feeder, "unbalance", 2);
        assertEquals(
                List.of(Objective.ACTIVE),
                balance.plans().stream().map(Plan::objective).toList());
        Fixtures.assertContains(
                String.join(" ", balance.notes()),
                "reactive objective is undefined",
                "apparent objective is undefined");
    }
}
