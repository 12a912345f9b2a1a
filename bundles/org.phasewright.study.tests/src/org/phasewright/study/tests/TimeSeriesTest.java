package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.Numbers;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.solver.Progress;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.circuit.Contraction;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;
import org.phasewright.testing.Fixtures;

class TimeSeriesTest {
    @Test
    void allStepsIsTheSumOfItsSteps() {
        Feeder feeder = Fixtures.everyElement();
        feeder.setControlsActive(false);
        assertEquals(
                IntStream.rangeClosed(1, 4)
                        .mapToDouble(step ->
                                6 * Fixtures.flow(feeder, Period.step(step)).loss())
                        .sum(),
                Fixtures.flow(feeder, Period.ALL_STEPS).loss(),
                1e-6);
    }

    @Test
    void aStepPastTheProfileIsRefused() {
        Fixtures.assertContains(
                assertThrows(
                                BadDataException.class,
                                () -> new CheckedFeeder(Fixtures.everyElement())
                                        .flow(Fixtures.broyden(), Period.step(5), Progress.NONE))
                        .getMessage(),
                "no step 5",
                "4");
    }

    @Test
    void controlsSettleInTheirBands() {
        Flow flow = Fixtures.flow(Fixtures.everyElement());
        assertEquals(123, flow.detail().controls().get(0).relayVolts().orElseThrow(), 1);
        assertTrue(flow.detail().controls().get(1).position() > 0);
        assertEquals(List.of(), flow.warnings());
    }

    /** Single steps are solved on the whole feeder, and all steps on the contracted one. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void contractingAFeederChangesNoResult(int seed) throws Exception {
        Feeder feeder = new RandomFeeders(seed).radial(60);
        Random random = new Random(seed);
        feeder.getLoads().removeIf(load -> random.nextInt(8) > 0);
        for (Load load : feeder.getLoads()) {
            load.setProfile(Elements.add(feeder, FeederFactory.eINSTANCE.createProfile()));
            load.getProfile().setName(load.getName());
            load.getProfile().setValues(Numbers.of(random.doubles(48, -20, 60).toArray()));
        }
        for (int loop = 0; loop < seed - 1; loop++) {
            Line tie = Elements.add(feeder, EcoreUtil.copy(feeder.getLines().get(20 + 9 * loop)));
            tie.setName("tie" + loop);
            tie.setFrom(feeder.getBuses().get(59 - loop));
        }
        feeder.setMinVoltagePu(1);
        feeder.setMaxVoltagePu(1);
        feeder.getConductorTypes().get(0).setAmps(0.01);
        assertTrue(Contraction.of(new CheckedFeeder(feeder).circuit()).isPresent());
        Flow day = Fixtures.flow(feeder, Period.ALL_STEPS);
        List<Flow> steps = IntStream.rangeClosed(1, 48)
                .mapToObj(step -> Fixtures.flow(feeder, Period.step(step)))
                .toList();
        assertEquals(steps.stream().mapToDouble(Flow::loss).sum(), day.loss(), 1e-6);
        Map<String, Double> expected = excess(steps.stream().flatMap(flow -> flow.violations().stream()));
        assertEquals(expected.keySet(), excess(day.violations().stream()).keySet());
        excess(day.violations().stream())
                .forEach((key, value) -> assertEquals(expected.get(key), value, 1e-7 * Math.max(1, value), key));
    }

    private static Map<String, Double> excess(Stream<Violation> violations) {
        return violations.collect(Collectors.toMap(
                each -> each.kind() + each.element().getName(),
                each -> Math.abs(each.value() - each.limit()),
                Math::max));
    }
}
