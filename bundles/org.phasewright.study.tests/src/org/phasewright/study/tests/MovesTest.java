package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.MoveRule;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.Reconnection;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Step;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.results.Flow;
import org.phasewright.testing.Fixtures;

/** What may move, and that making the moves gives what was promised. */
class MovesTest {
    /** Runs the check on the problem that a balancer would get. */
    private static void withProblem(
            Feeder feeder, Function<BalancingProblem, List<Proposal>> check, Consumer<Balance> then) {
        Balancer probe = (problem, settings, progress) -> check.apply(problem);
        Installed<Balancer> installed =
                new Installed<>("probe", "probe", "test", List.of(), Set.of(Objective.values()), () -> probe);
        then.accept(Fixtures.sure(() -> new CheckedFeeder(feeder)
                .balance(
                        new BalanceRequest(
                                List.of(Objective.APPARENT),
                                99,
                                60,
                                Period.RATED,
                                Fixtures.broyden(),
                                installed.choose(Map.of())),
                        Progress.NONE)));
    }

    private static Map<String, Integer> options(Feeder feeder) {
        Map<String, Integer> options = new HashMap<>();
        withProblem(
                feeder,
                problem -> {
                    problem.units()
                            .forEach(unit ->
                                    options.put(unit.name(), unit.options().size()));
                    return List.of();
                },
                balance -> {});
        return options;
    }

    @Test
    void loadsGeneratorsServiceTransformersAndLateralsMove() {
        Map<String, Integer> expected =
                new HashMap<>(Map.of("twophase", 6, "onephase", 2, "spur", 3, "split", 3, "shop", 3));
        expected.putAll(Map.of("power", 3, "impedance", 3, "current", 2, "lights", 3, "diesel", 3, "roof", 3));
        assertEquals(expected, options(Fixtures.everyElement()));
    }

    @Test
    void aFixedLoadHoldsItsLateralAndRotationKeepsTheSequence() {
        Feeder feeder = Fixtures.everyElement();
        Fixtures.named(feeder, Load.class, "zip").setMoves(MoveRule.FIXED);
        Fixtures.named(feeder, Line.class, "twophase").setMoves(MoveRule.ROTATE);
        assertFalse(options(feeder).containsKey("spur"));
        assertEquals(3, options(feeder).get("twophase"));
    }

    @Test
    void aLateralThatClosesALoopStays() {
        Feeder feeder = Fixtures.everyElement();
        Line second = Elements.add(feeder, EcoreUtil.copy(Fixtures.named(feeder, Line.class, "spur")));
        second.setName("second");
        second.setFrom(Fixtures.named(feeder, Bus.class, "n4"));
        assertFalse(options(feeder).containsKey("spur") || options(feeder).containsKey("second"));
    }

    /** The search would hold regulators in mid-band, which no flow of the edited feeder does. */
    private static Feeder withControlsHeld(Feeder feeder) {
        feeder.setControlsActive(false);
        return feeder;
    }

    /** The search reconnects the network; the plan renames phases in the feeder. Both must be the same circuit. */
    @Test
    void theEditedFeederIsTheNetworkThatWasAssessed() {
        Random random = new Random(1);
        for (int seed = 0; seed < 40; seed++) {
            double[] assessed = new double[1];
            Assignment[] chosen = new Assignment[1];
            withProblem(
                    seed % 2 == 0
                            ? withControlsHeld(Fixtures.everyElement())
                            : new RandomFeeders(seed).mixed(25, seed % 3),
                    problem -> {
                        chosen[0] = Stream.generate(() -> new Assignment(problem.units().stream()
                                        .mapToInt(unit ->
                                                random.nextInt(unit.options().size()))
                                        .toArray()))
                                .limit(200)
                                .min(Comparator.comparingDouble(problem::value))
                                .orElseThrow();
                        assessed[0] = problem.assess(chosen[0]).loss();
                        return List.of(Proposal.found(chosen[0], problem.value(chosen[0])));
                    },
                    balance -> {
                        Plan plan = balance.best();
                        assertEquals(chosen[0], plan.assignment());
                        assertEquals(assessed[0], plan.after().loss(), 1e-6);
                        assertEquals(
                                plan.value(),
                                Objective.APPARENT
                                        .unbalance(plan.after().load())
                                        .orElseThrow(),
                                1e-9);
                    });
        }
    }

    @Test
    void theWorkOrderGainsMostFirstAndEndsAtThePlansLoss() {
        Balance balance = Fixtures.balance(Fixtures.example("bus35"), "losses", 3);
        List<Step> steps = balance.best().steps();
        Feeder feeder = Fixtures.example("bus35");
        for (Step step : steps) {
            for (Step other : steps.subList(steps.indexOf(step), steps.size())) {
                Feeder tried = EcoreUtil.copy(feeder);
                Reconnection.apply(List.of(other.move()), tried);
                assertTrue(step.lossAfter() <= Fixtures.flow(tried).loss() + 1e-7);
            }
            Reconnection.apply(List.of(step.move()), feeder);
            assertEquals(step.lossAfter(), Fixtures.flow(feeder).loss(), 1e-7);
        }
        assertEquals(balance.best().value(), steps.get(2).lossAfter(), 1e-7);
    }

    @Test
    void noMoveOfAPlanIsIdle() {
        Feeder feeder = new RandomFeeders(3).mixed(18, 1);
        Plan best =
                Fixtures.balance(feeder, "losses", BalanceRequest.ANY_NUMBER).best();
        for (Move dropped : best.moves()) {
            Feeder without = EcoreUtil.copy(feeder);
            Reconnection.apply(
                    best.moves().stream().filter(move -> move != dropped).toList(), without);
            assertTrue(
                    Fixtures.flow(without).loss() > best.value(),
                    dropped.element().getName());
        }
    }

    @Test
    void aPlanCreatesNoOverloadAndSaysWhenThatCostsIt() {
        Feeder feeder = Fixtures.example("bus15");
        Balance free = Fixtures.balance(feeder, "losses", 1);
        ToDoubleBiFunction<Flow, Line> amps = (flow, line) ->
                Collections.max(flow.detail().of(line).orElseThrow().amps().values());
        Line line = feeder.getLines().stream()
                .max(Comparator.comparingDouble(each ->
                        amps.applyAsDouble(free.best().after(), each) - amps.applyAsDouble(free.before(), each)))
                .orElseThrow();
        line.setAmps((amps.applyAsDouble(free.before(), line)
                        + amps.applyAsDouble(free.best().after(), line))
                / 2);
        Plan held = Fixtures.balance(feeder, "losses", 1).best();
        assertEquals(List.of(), held.after().violations());
        assertTrue(held.value() > free.best().value());
        Fixtures.assertContains(held.notes().get(0), "Limits hold the saving back", line.getName());
    }
}
