package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.model.Feeder;
import org.phasewright.model.MoveRule;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.PluginException;
import org.phasewright.model.validation.Validation;
import org.phasewright.solver.Objective;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.Progress;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.plugins.Solvers;
import org.phasewright.testing.Fixtures;

/** A broken plug-in is named, and harms neither the feeder nor the other solvers. */
class BrokenPluginTest {
    private final Feeder feeder = Fixtures.example("bus15");

    @AfterEach
    void theFeederStillSolves() {
        assertEquals(134.2472, Fixtures.flow(feeder).loss(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "exception, boom",
        "flat, do not satisfy",
        "nan, NaN",
        "short, without a voltage for every node",
        "null, returned null"
    })
    void aFaultySolverIsNamed(String fault, String told) {
        PluginException failure = assertThrows(
                PluginException.class,
                () -> new CheckedFeeder(feeder)
                        .flow(
                                new Solvers().powerFlow("faulty").choose(Map.of("fault", fault)),
                                Period.RATED,
                                Progress.NONE));
        Fixtures.assertContains(failure.getMessage(), "faulty", "org.phasewright.study.tests", told);
    }

    @ParameterizedTest
    @CsvSource({
        "exception, boom",
        "loss, misstates its loss",
        "nan, misstates",
        "fixed, would move fixed ones",
        "option, not allowed",
        "many, more than allowed"
    })
    void aCheatingBalancerIsNamed(String fault, String told) {
        feeder.getLoads().get(3).setMoves(MoveRule.FIXED);
        BalanceRequest request = new BalanceRequest(
                List.of(Objective.LOSSES),
                1,
                10,
                Period.RATED,
                Fixtures.broyden(),
                new Solvers().balancer("cheat").choose(Map.of("fault", fault)));
        Fixtures.assertContains(
                assertThrows(PluginException.class, () -> new CheckedFeeder(feeder).balance(request, Progress.NONE))
                        .getMessage(),
                "cheat",
                "org.phasewright.study.tests",
                told);
    }

    @Test
    void aMissingClassIsNamedOnlyWhenChosen() {
        Installed<PowerFlowSolver> absent = new Solvers().powerFlow("absent");
        Fixtures.assertContains(
                assertThrows(PluginException.class, () -> absent.choose(Map.of()))
                        .getMessage(),
                "absent",
                "NoSuchClass");
    }

    @Test
    void aRepeatedIdDoesNotDisplaceTheBuiltInSolver() {
        assertEquals(
                "org.phasewright.solver.broyden",
                new Solvers().powerFlow("broyden").bundle());
        Fixtures.assertContains(new Solvers().faults().get(0), "broyden", "org.phasewright.study.tests", "ignored");
    }

    @Test
    void aFailingRuleIsSkippedAndChangesNothing() {
        feeder.setName("vandal");
        Fixtures.assertContains(Validation.of(feeder).get(0).toString(), "warning", "vandal", "boom");
    }

    @Test
    void aContributedRuleReportsOnTheRealElement() {
        Feeder watched = EcoreUtil.copy(feeder);
        watched.setName("watched");
        assertSame(
                watched.getLoads().get(0),
                assertThrows(BadDataException.class, () -> new CheckedFeeder(watched))
                        .problems()
                        .get(0)
                        .element());
    }
}
