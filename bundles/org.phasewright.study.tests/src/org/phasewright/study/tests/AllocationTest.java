package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.Generator;
import org.phasewright.model.Load;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Progress;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.allocation.Allocation;
import org.phasewright.study.allocation.Allocator;
import org.phasewright.study.results.Flow;
import org.phasewright.testing.Fixtures;

class AllocationTest {
    private static Allocation allocate(Feeder feeder, Period period, Double... amps) throws Exception {
        Allocation allocation = new Allocator(
                        new CheckedFeeder(feeder), List.of(amps), Fixtures.broyden(), period, Progress.NONE)
                .run();
        allocation.apply(feeder);
        Flow flow = Fixtures.flow(feeder, period);
        IntStream.range(0, 3).forEach(phase -> assertEquals(1, flow.headAmps(phase) / amps[phase], 0.005));
        return allocation;
    }

    /** Regulators, loads all in delta, and centre-tapped services. */
    @ParameterizedTest
    @CsvSource({
        "ieee123/IEEE123Master.dss,500,420,460",
        "ieee123/IEEE123Master.dss,150,300,120",
        "ieee37/ieee37.dss,350,280,320",
        "ieee8500/Master.dss,400,420,380"
    })
    void theHeadCarriesWhatWasMeasured(String script, double a, double b, double c) throws Exception {
        Allocation allocation = allocate(Fixtures.read(Fixtures.reference("opendss/" + script)), Period.RATED, a, b, c);
        assertEquals(a < 200, !allocation.warnings().isEmpty());
    }

    @Test
    void knownFactorsAreFoundAgainAndExemptLoadsStay() throws Exception {
        double[] factors = {1.1, 0.8, 0.95};
        Feeder truth = Fixtures.example("bus35");
        truth.getLoads().stream()
                .skip(3)
                .forEach(load -> IntStream.range(0, 3)
                        .forEach(leg ->
                                Legs.setKva(load, leg, Legs.kva(load, leg).times(factors[leg]))));
        Flow measured = Fixtures.flow(truth);
        Feeder feeder = Fixtures.example("bus35");
        feeder.getLoads().stream().limit(3).forEach(load -> load.setScaled(false));
        Allocation allocation =
                allocate(feeder, Period.RATED, measured.headAmps(0), measured.headAmps(1), measured.headAmps(2));
        assertArrayEquals(
                factors,
                allocation.groups().stream()
                        .mapToDouble(Allocation.Group::factor)
                        .toArray(),
                1e-4);
        assertEquals(3, allocation.keptLoads());
        assertEquals(
                Legs.totalKva(truth.getLoads().get(1)),
                Legs.totalKva(feeder.getLoads().get(1)));
    }

    @Test
    void withGenerationTheCurrentIsTakenToBeDrawn() throws Exception {
        Feeder feeder = Fixtures.example("bus15");
        feeder.setLoadScale(0.1);
        Generator solar = Elements.add(feeder, FeederFactory.eINSTANCE.createGenerator());
        solar.setName("solar");
        solar.setBus(feeder.getLoads().get(0).getBus());
        IntStream.range(0, 3).forEach(leg -> Legs.setKva(solar, leg, new Complex(2000, 0)));
        Fixtures.assertContains(
                allocate(feeder, Period.RATED, 300.0, 300.0, 300.0).warnings().toString(), "6000 kW of generation");
        IntStream.range(0, 3)
                .forEach(phase ->
                        assertTrue(Fixtures.flow(feeder).sourceKva(phase).re() > 0));
    }

    @Test
    void loadsFarBeyondWhatTheFeederCarriesAreBroughtDown() throws Exception {
        Feeder feeder = Fixtures.example("bus15");
        feeder.setLoadScale(500);
        Fixtures.assertContains(
                allocate(feeder, Period.RATED, 900.0, 800.0, 1000.0).warnings().toString(), "implausible");
    }

    @Test
    void meteredLoadsStayAndThePeakOfAllStepsIsMatched() throws Exception {
        Feeder town = Fixtures.example("town");
        Fixtures.assertContains(
                assertThrows(BadDataException.class, () -> allocate(town, Period.RATED, 99.0, 99.0, 99.0))
                        .getMessage(),
                "No load can be scaled");
        Load market = Fixtures.named(town, Load.class, "market");
        market.setProfile(null);
        Flow today = Fixtures.flow(town, Period.ALL_STEPS);
        assertEquals(
                1,
                allocate(town, Period.ALL_STEPS, today.headAmps(0) + 5, today.headAmps(1) + 2, today.headAmps(2))
                        .legFactors()
                        .size());
        Fixtures.assertContains(
                assertThrows(BadDataException.class, () -> allocate(town, Period.RATED, 9.0, 9.0, 9.0))
                        .getMessage(),
                "the nearest found");
    }
}
