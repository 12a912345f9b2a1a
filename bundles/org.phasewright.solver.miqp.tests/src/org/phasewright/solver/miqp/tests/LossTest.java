package org.phasewright.solver.miqp.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.Numbers;
import org.phasewright.model.elements.Period;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.Progress;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.testing.Fixtures;

class LossTest {
    @ParameterizedTest
    @CsvSource({
        "bus15, 109.1731, 114.3952 110.2604 109.6673",
        "bus35, 400.3846, 423.5247 413.5910 409.4535",
        "bus8, 10.5869, ''",
        "bus25, 72.2800, ''",
        "bus37, 61.4748, 69.2510 66.2154 64.2718"
    })
    void reachesTheKnownFigures(String name, double bestKw, String fewKw) {
        Feeder feeder = FeederFiles.EXAMPLES.contains(name)
                ? Fixtures.example(name)
                : Fixtures.read(Fixtures.reference("tables/" + name));
        Balance balance = Fixtures.balance(feeder, "losses", BalanceRequest.ANY_NUMBER);
        assertTrue(
                balance.best().value() <= bestKw + 1e-4,
                () -> "best " + balance.best().value());
        Numbers few = Numbers.valueOf(fewKw);
        for (int i = 0; i < few.size(); i++) {
            assertEquals(i + 1, balance.plans().get(i).moves().size());
            assertEquals(few.get(i), balance.plans().get(i).value(), 1e-4);
        }
    }

    /** At the least effort nothing is enumerated, so it is the model and the local search that are tested. */
    @Test
    void upToThreeMovesEqualEnumeration() throws Exception {
        for (int seed = 0; seed < 10; seed++) {
            Feeder feeder = new RandomFeeders(seed).mixed(seed < 8 ? 11 : 17, seed % 3);
            feeder.setLoadScale(1 + seed % 2);
            BalanceRequest usual = Fixtures.request("losses", 3, Period.RATED);
            Chosen<Balancer> balancer = usual.balancer().installed().choose(Map.of("effort", seed < 8 ? "0.25" : "1"));
            Balance found = new CheckedFeeder(feeder)
                    .balance(
                            new BalanceRequest(usual.objectives(), 3, 300, Period.RATED, usual.solver(), balancer),
                            Progress.NONE);
            assertArrayEquals(losses(BruteForce.balance(feeder, "losses", 3)), losses(found), 1e-6, "seed " + seed);
        }
    }

    private static double[] losses(Balance balance) {
        return balance.plans().stream().mapToDouble(Plan::value).toArray();
    }

    @Test
    void movesEveryKindOfEquipmentAsEnumerationDoes() {
        assertArrayEquals(
                losses(BruteForce.balance(Fixtures.everyElement(), "losses", 2)),
                losses(Fixtures.balance(Fixtures.everyElement(), "losses", 2)),
                1e-6);
    }

    @Test
    void oneSetOfMovesServesTheEuropeanDay() throws Exception {
        CheckedFeeder study = new CheckedFeeder(Fixtures.read(Fixtures.reference("opendss/european-lv/Master.dss")));
        Plan best = study.balance(Fixtures.request("losses", 3, Period.ALL_STEPS), Progress.NONE)
                .best();
        assertTrue(best.value() <= 4.7843 && best.moves().size() == 3, () -> "kWh " + best.value());
    }
}
