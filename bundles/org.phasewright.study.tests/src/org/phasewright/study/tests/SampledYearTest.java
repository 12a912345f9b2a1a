package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.Load;
import org.phasewright.model.MoveRule;
import org.phasewright.model.Numbers;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Progress;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.plans.Plan;
import org.phasewright.testing.Fixtures;
import org.phasewright.testing.SeededProfiles;

/** A year on a feeder so large that plans are searched on a sample of its steps. */
class SampledYearTest {
    private static Feeder year() {
        return SeededProfiles.give(new RandomFeeders(2).radial(120), 10, 8760);
    }

    private static Balance balance(Feeder feeder, String objective) {
        Balance balance = Fixtures.sure(() ->
                new CheckedFeeder(feeder).balance(Fixtures.request(objective, 2, Period.ALL_STEPS), Progress.NONE));
        Fixtures.assertContains(balance.notes().toString(), "of the 8760 steps");
        return balance;
    }

    @ParameterizedTest
    @ValueSource(strings = {"losses", "residual-current"})
    void whatIsPromisedHoldsOverAllSteps(String objective) {
        Feeder feeder = year();
        Balance balance = balance(feeder, objective);
        Plan plan = balance.best();
        balance.apply(plan, feeder);
        assertEquals(2, plan.moves().size());
        assertEquals(
                Measures.of(plan.objective(), Fixtures.flow(feeder, Period.ALL_STEPS))
                        .orElseThrow(),
                plan.value(),
                1e-7 * plan.value());
        assertTrue(balance.plans().stream().noneMatch(Plan::isOptimal));
    }

    @Test
    void aLimitThatBindsInOneHourIsKept() {
        Feeder feeder = year();
        Move best = balance(feeder, "losses").plans().get(0).moves().get(0);
        Load moved = Fixtures.named(feeder, Load.class, best.element().getName());
        Load rare = Elements.add(feeder, FeederFactory.eINSTANCE.createLoad());
        rare.setName("rare");
        rare.setBus(moved.getBus());
        rare.setMoves(MoveRule.FIXED);
        Legs.setKva(rare, best.to().charAt(0) - 'a', new Complex(2000, 0));
        rare.setProfile(Elements.add(feeder, FeederFactory.eINSTANCE.createProfile()));
        rare.getProfile().setName("once");
        rare.getProfile()
                .setValues(Numbers.of(IntStream.range(0, 8760)
                        .mapToDouble(hour -> hour == 4321 ? 1 : 0)
                        .toArray()));
        feeder.setMinVoltagePu(
                Fixtures.flow(feeder, Period.ALL_STEPS).extremes().minPu() - 1e-7);

        Balance balance = balance(feeder, "losses");
        assertNotEquals(
                best.element().getName() + best.to(),
                balance.plans().get(0).moves().get(0).element().getName()
                        + balance.plans().get(0).moves().get(0).to());
        balance.apply(balance.best(), feeder);
        assertEquals(List.of(), Fixtures.flow(feeder, Period.ALL_STEPS).violations());
    }
}
