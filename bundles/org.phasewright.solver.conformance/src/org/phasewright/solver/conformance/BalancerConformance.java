package org.phasewright.solver.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phasewright.model.Feeder;
import org.phasewright.model.MoveRule;
import org.phasewright.model.elements.MoveRules;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plugins.Solvers;

/** What Phasewright expects of a balancer, for each objective that it declares. A study refuses any plan that is not allowed or is misstated. */
public abstract class BalancerConformance {
    private static final double LOPSIDED_LIMIT_PU = 0.996;
    private static final double MIXED_LIMIT_PU = 0.9999;

    /** As in your plugin.xml. */
    protected abstract String balancerId();

    /** Those of your settings that are not to have their default, as a smaller budget that keeps the tests quick. */
    protected Map<String, String> balancerSettings() {
        return Map.of();
    }

    private Set<Objective> objectives() {
        return new TreeSet<>(new Solvers().balancer(balancerId()).objectives());
    }

    private Balance balance(Feeder feeder, Objective objective, int maxMoves, Progress progress)
            throws BadDataException, NoSolutionException {
        Solvers solvers = new Solvers();
        return new CheckedFeeder(feeder)
                .balance(
                        new BalanceRequest(
                                List.of(objective),
                                maxMoves,
                                BalanceRequest.DEFAULT_SECONDS,
                                Period.RATED,
                                solvers.powerFlow(Solvers.DEFAULT_SOLVER).choose(Map.of()),
                                solvers.balancer(balancerId()).choose(balancerSettings())),
                        progress);
    }

    /** Six equal loads in a row, all on phase a. */
    private static Feeder lopsided(Objective objective) {
        Feeder feeder = new RandomFeeders(1).chain(7);

        feeder.getLoads()
                .forEach(load -> IntStream.range(0, 3)
                        .forEach(leg -> Legs.setKva(load, leg, new Complex(100, 40).times(leg == 0 ? 1 : 0))));
        return violating(feeder, objective, LOPSIDED_LIMIT_PU);
    }

    /** For a cure, with voltages so far below their limit that no few moves end the search. */
    private static Feeder mixed(Objective objective, int seed, int buses, int loops) {
        return violating(new RandomFeeders(seed).mixed(buses, loops), objective, MIXED_LIMIT_PU);
    }

    /** Only a cure gets a broken limit, which would hold the other objectives back. */
    private static Feeder violating(Feeder feeder, Objective objective, double minPu) {
        if (objective == Objective.VIOLATIONS) {
            feeder.setMinVoltagePu(minPu);
        }
        return feeder;
    }

    @Test
    public void declaresAnObjective() {
        assertFalse(objectives().isEmpty(), "List the objectives in plugin.xml.");
    }

    @Test
    public void improvesALopsidedFeeder() throws Exception {
        for (Objective objective : objectives()) {
            Balance balance = balance(lopsided(objective), objective, BalanceRequest.ANY_NUMBER, Progress.NONE);
            assertTrue(balance.best().value() < 0.6 * balance.valueBefore(balance.best()), objective.id());
        }
    }

    @Test
    public void keepsToTheLimitOnMovesAndToEachLoadsRule() throws Exception {
        for (Objective objective : objectives()) {
            for (int seed = 0; seed < 4; seed++) {
                for (Plan plan : balance(mixed(objective, seed, 10, seed % 2), objective, 2, Progress.NONE)
                        .plans()) {
                    assertTrue(plan.moves().size() <= 2);
                    for (Move move : plan.moves()) {
                        MoveRule rule = MoveRules.of(move.element());
                        assertTrue(
                                rule == MoveRule.ANY || rule == MoveRule.ROTATE && !move.reversesSequence(),
                                move.element().getName());
                    }
                }
            }
        }
    }

    @Test
    public void givesTheSamePlanTwice() throws Exception {
        for (Objective objective : objectives()) {
            assertEquals(
                    balance(mixed(objective, 5, 16, 0), objective, 6, Progress.NONE)
                            .best()
                            .assignment(),
                    balance(mixed(objective, 5, 16, 0), objective, 6, Progress.NONE)
                            .best()
                            .assignment());
        }
    }

    @Test
    public void returnsWhatItHasWhenStopped() throws Exception {
        for (Objective objective : objectives()) {
            AtomicInteger asked = new AtomicInteger();
            // The flow before balancing asks a few times first.
            Balance balance = balance(
                    mixed(objective, 6, 30, 0),
                    objective,
                    BalanceRequest.ANY_NUMBER,
                    () -> asked.incrementAndGet() > 25);
            assertTrue(balance.cutShort(), "Ask progress.shouldStop() as you go.");
            assertTrue(balance.best().value() <= balance.valueBefore(balance.best()) * (1 + 1e-9));
        }
    }
}
