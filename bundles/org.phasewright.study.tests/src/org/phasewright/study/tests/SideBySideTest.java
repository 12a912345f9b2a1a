package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.model.Feeder;
import org.phasewright.model.Numbers;
import org.phasewright.model.Profile;
import org.phasewright.model.VoltageModel;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Progress;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.flow.Bands;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.flow.Simulation;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.StateTotals;
import org.phasewright.study.results.Violation;
import org.phasewright.testing.Fixtures;
import org.phasewright.testing.SeededProfiles;

/** Steps that are solved side by side and on several cores, against the same steps solved in turn. */
class SideBySideTest {
    private static final int STEPS = 300;

    /** With loops, laterals, delta loads, and loads that leave constant power in some steps. */
    private static Feeder feeder(int seed) {
        Feeder feeder = SeededProfiles.give(new RandomFeeders(seed).mixed(25, seed % 3), 4, STEPS);
        VoltageModel[] models = {
            VoltageModel.CONSTANT_POWER, VoltageModel.CONSTANT_CURRENT, VoltageModel.CONSTANT_IMPEDANCE
        };
        for (int i = 0; i < feeder.getLoads().size(); i += 2) {
            feeder.getLoads().get(i).setModel(models[i % 3]);
            feeder.getLoads().get(i).setMinPu(0.99);
        }
        feeder.setMinVoltagePu(0.99);
        return feeder;
    }

    private static void spoil(Feeder feeder, int step, double factor) {
        for (Profile profile : feeder.getProfiles()) {
            double[] values = profile.getValues().stream().toArray();
            values[step - 1] *= factor;
            profile.setValues(Numbers.of(values));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void eachStepIsAsInTurn(int seed) throws Exception {
        Feeder feeder = feeder(seed);
        // One heavy step makes its block fall back on the full method.
        spoil(feeder, 140, 1 + 2 * seed);
        Circuit circuit = new CheckedFeeder(feeder).circuit();
        Simulation inTurn = new Engine(circuit, Fixtures.broyden()).simulate(circuit.network());
        Schedule schedule = new Schedule(circuit, Period.ALL_STEPS);
        Flow flow = Fixtures.flow(feeder, Period.ALL_STEPS);
        for (int i = 0; i < STEPS; i++) {
            StateTotals expected =
                    inTurn.solve(schedule.moment(i), Progress.NONE).totals();
            assertEquals(
                    expected.lossKva().re(),
                    flow.totalsByState().get(i).lossKva().re(),
                    1e-7 * expected.lossKva().re());
            assertEquals(expected.residualAmps(), flow.totalsByState().get(i).residualAmps(), 1e-5);
        }
        assertFalse(flow.violations().isEmpty());
        assertEquals(described(inTurn.envelope().breaches(Bands.NONE).ofElements()), described(flow.violations()));
    }

    private static List<String> described(List<Violation> violations) {
        return violations.stream().map(Violation::toString).sorted().toList();
    }

    @Test
    void theNumberOfThreadsChangesNoDigit() throws Exception {
        Feeder feeder = feeder(4);
        // Equal extremes in different blocks must be put down to the first.
        feeder.getProfiles()
                .forEach(profile -> profile.setValues(Numbers.of(IntStream.range(0, 640)
                        .mapToDouble(i -> profile.getValues().get(i % 128))
                        .toArray())));
        List<Object> first = null;
        for (int threads : new int[] {1, 2, 2, 4, 4}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            Flow flow =
                    pool.submit(() -> Fixtures.flow(feeder, Period.ALL_STEPS)).get();
            pool.shutdown();
            List<Object> all = List.of(
                    flow.totalsByState(),
                    flow.violations(),
                    flow.iterations(),
                    flow.detail().step());
            first = first == null ? all : first;
            assertEquals(first, all);
            assertTrue(flow.violations().stream().allMatch(each -> each.when().step() <= 128)
                    && flow.detail().step() <= 128);
        }
    }

    @Test
    void theFirstStepWithoutASolutionIsNamed() {
        Feeder feeder = SeededProfiles.give(new RandomFeeders(1).radial(20), 2, STEPS);
        spoil(feeder, 127, 1e5);
        spoil(feeder, 129, 1e5);
        Fixtures.assertContains(
                assertThrows(
                                NoSolutionException.class,
                                () -> new CheckedFeeder(feeder)
                                        .flow(Fixtures.broyden(), Period.ALL_STEPS, Progress.NONE))
                        .getMessage(),
                "at step 127");
    }
}
