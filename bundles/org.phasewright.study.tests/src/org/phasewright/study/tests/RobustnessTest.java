package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewright.model.Feeder;
import org.phasewright.model.Load;
import org.phasewright.model.MoveRule;
import org.phasewright.model.elements.Period;
import org.phasewright.solver.Progress;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.robustness.Robustness;
import org.phasewright.study.robustness.StressTest;
import org.phasewright.study.robustness.Uncertainty;
import org.phasewright.study.robustness.Variants.Outcome;
import org.phasewright.testing.Fixtures;

class RobustnessTest {
    private static Robustness stress(Balance balance, Uncertainty uncertainty) {
        return new StressTest(balance, balance.best(), uncertainty, Progress.NONE).run();
    }

    @Test
    void withoutErrorsEveryTrialIsThePlanAndLightLoadIsTheLoadScale() {
        Balance balance = Fixtures.balance(Fixtures.example("bus35"), "losses", 3);
        Robustness found = stress(balance, new Uncertainty(0, 0, 3, 1));
        found.trials().forEach(trial -> assertEquals(473.1181 - 409.4535, trial.saving(), 2e-4));
        Feeder before = Fixtures.example("bus35");
        Feeder after = EcoreUtil.copy(balance.best().feeder());
        Stream.of(before, after).forEach(feeder -> feeder.setLoadScale(0.5));
        assertEquals(
                Fixtures.flow(before).loss() - Fixtures.flow(after).loss(),
                found.levels().get(0).outcome().orElseThrow().saving(),
                1e-7);
    }

    @Test
    void theRangeGrowsWithTheErrorAndFollowsTheSeed() {
        Balance balance = Fixtures.balance(Fixtures.example("bus35"), "losses", 3);
        ToDoubleFunction<Robustness> width =
                found -> found.quantile(Outcome::saving, 0.95) - found.quantile(Outcome::saving, 0.05);
        Robustness small = stress(balance, new Uncertainty(2, 0, 60, 1));
        assertEquals(
                2,
                width.applyAsDouble(stress(balance, new Uncertainty(4, 0, 60, 1))) / width.applyAsDouble(small),
                0.1);
        assertEquals(
                small.trials(), stress(balance, new Uncertainty(2, 0, 60, 1)).trials());
        assertNotEquals(
                small.trials(), stress(balance, new Uncertainty(2, 0, 60, 2)).trials());
        assertTrue(width.applyAsDouble(stress(balance, new Uncertainty(0, 20, 60, 1))) > 1);
    }

    @Test
    void aMoveWhoseLoadIsAlreadyWhereItShouldGoSavesNothing() {
        Balance balance = Fixtures.balance(Fixtures.example("bus35"), "losses", 1);
        Robustness.Check check = stress(balance, Uncertainty.DEFAULT).checks().get(0);
        assertEquals(0, check.ifWrong().saving(), 1e-7);
        assertEquals(1, check.share(), 1e-7);
    }

    /** Two loads share phase a for the first half. In the second one of them is off, and another has come on where it was moved to. */
    @Test
    void aPlanMadeOnTheFirstHalfMayLoseOnTheSecond(@TempDir Path folder) throws Exception {
        Feeder feeder = Fixtures.read(Files.writeString(folder.resolve("halves.dss"), """
            new circuit.c basekv=11 r1=0 x1=1e-6 r0=0 x0=1e-6
            new line.l bus1=sourcebus bus2=m r1=1 x1=0 r0=1 x0=0 c1=0 c0=0 length=1
            new loadshape.early npts=4 interval=1 mult=(1 1 0 0)
            new loadshape.late npts=4 interval=1 mult=(0 0 1 1)
            new load.always bus1=m.1 phases=1 kv=6.351 kw=100 pf=1
            new load.early bus1=m.1 phases=1 kv=6.351 kw=100 pf=1 yearly=early
            new load.lateB bus1=m.2 phases=1 kv=6.351 kw=50 pf=1 yearly=late
            new load.lateC bus1=m.3 phases=1 kv=6.351 kw=50 pf=1 yearly=late
            """));
        Fixtures.named(feeder, Load.class, "early").setMoves(MoveRule.FIXED);
        Robustness.Holdout holdout = stress(
                        new CheckedFeeder(feeder)
                                .balance(Fixtures.request("losses", 1, Period.ALL_STEPS), Progress.NONE),
                        Uncertainty.DEFAULT)
                .holdout()
                .orElseThrow();
        double kwhPerKwSquared = 2 * 1000 / Math.pow(6351, 2);
        assertEquals(kwhPerKwSquared * 2 * 100 * 100, holdout.savingOnFirst(), 0.02);
        assertEquals(-kwhPerKwSquared * 2 * 100 * 50, holdout.onSecond().saving(), 0.02);
    }
}
