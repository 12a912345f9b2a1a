package org.phasewright.solver.broyden.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.Numbers;
import org.phasewright.model.VoltageModel;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.FlowResult;
import org.phasewright.solver.Network;
import org.phasewright.solver.Progress;
import org.phasewright.solver.conformance.internal.Kirchhoff;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.results.Flow;
import org.phasewright.testing.Fixtures;

/** The power flow against published losses, closed forms and the conservation of power. */
class PhysicsTest {
    @ParameterizedTest
    @CsvSource({"bus15, 134.2472, 5", "bus35, 473.1181, 8"})
    void examplesGiveThePublishedLoss(String name, double lossKw, int iterations) {
        Flow flow = Fixtures.flow(Fixtures.example(name));
        assertEquals(lossKw, flow.loss(), 1e-4);
        assertEquals(iterations, flow.iterations());
    }

    @ParameterizedTest
    @CsvSource({"bus8, 13.9925", "bus25, 75.4206", "bus37, 76.1357"})
    void referenceTablesGiveTheirLoss(String name, double lossKw) {
        assertEquals(
                lossKw,
                Fixtures.flow(Fixtures.read(Fixtures.reference("tables/" + name)))
                        .loss(),
                1e-4);
    }

    @Test
    void powerBalancesAndCurrentsAddUpOnRandomFeeders() throws Exception {
        for (int seed = 0; seed < 120; seed++) {
            Feeder feeder = new RandomFeeders(seed).mixed(4 + seed % 50, seed % 4);
            if (seed % 5 == 0) {
                feeder.getConductorTypes()
                        .get(0)
                        .setReactanceOhm(Numbers.of(0.67, 0.31, 0.24, 0.2, 0.65, 0.26, 0.3, 0.22, 0.66));
            }
            Flow flow = Fixtures.flow(feeder);
            Complex drawn = feeder.getLoads().stream().map(Legs::totalKva).reduce(flow.lossKva(), Complex::plus);
            assertEquals(
                    0,
                    IntStream.range(0, 3)
                            .mapToObj(flow::sourceKva)
                            .reduce(Complex.ZERO, Complex::plus)
                            .minus(drawn)
                            .abs(),
                    1e-5,
                    "seed " + seed);
            Network network = new CheckedFeeder(feeder).circuit().network();
            FlowResult result = Fixtures.broyden()
                    .instance()
                    .prepare(network, Fixtures.broyden().settings())
                    .solve(network.ratedLoads(), Optional.empty(), Progress.NONE);
            assertEquals(
                    0,
                    Kirchhoff.worstMismatch(
                            network, network.ratedLoads(), result.voltages().orElseThrow()),
                    1e-6,
                    "seed " + seed);
        }
    }

    /** One load behind a resistance: V = (1 + √(1 − share)) / 2, where share is of the most that can be drawn. */
    private static Feeder nearCollapse(double share) {
        Feeder feeder = new RandomFeeders(1).chain(2);
        Line line = feeder.getLines().get(0);
        line.setConductorType(null);
        line.setResistanceOhm(10);
        IntStream.range(0, 3)
                .forEach(leg -> Legs.setKva(
                        feeder.getLoads().get(0),
                        leg,
                        new Complex(leg == 0 ? share * 12470 * 12470 / 3 / 40 / 1000 : 0, 0)));
        return feeder;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.9, 0.99, 0.999})
    void keepsToTheUpperSolution(double share) {
        assertEquals(
                (1 + Math.sqrt(1 - share)) / 2,
                Fixtures.flow(nearCollapse(share)).extremes().minPu(),
                1e-7);
    }

    @Test
    void withoutASolutionItNamesTheBusesAndTheShareThatSolves() {
        NoSolutionException failure = assertThrows(
                NoSolutionException.class,
                () -> new CheckedFeeder(nearCollapse(1.6)).flow(Fixtures.broyden(), Period.RATED, Progress.NONE));
        Fixtures.assertContains(
                failure.getMessage(), "no solution", "b1", "62 % of the load", "more than the lines can carry");
    }

    @Test
    void aLineOfNoLengthIsADirectLink() {
        Feeder feeder = Fixtures.example("bus15");
        feeder.getLines().get(3).setLength(1e-4);
        double nearly = Fixtures.flow(feeder).loss();
        feeder.getLines().get(3).setLength(0);
        assertEquals(nearly, Fixtures.flow(feeder).loss(), 1e-5);
    }

    @Test
    void aFloatingStarPointTakesNoCurrent() {
        Feeder feeder = new RandomFeeders(1).chain(2);
        Load load = feeder.getLoads().get(0);
        IntStream.range(0, 3).forEach(leg -> Legs.setKva(load, leg, new Complex(leg < 2 ? 100 : 0, 0)));
        load.setModel(VoltageModel.CONSTANT_IMPEDANCE);
        load.setNeutralNode(4);
        // Two equal resistors in series across √3 times their voltage draw 3/4 of their rating.
        Flow flow = Fixtures.flow(feeder);
        assertEquals(150, flow.sourceKva(0).re() + flow.sourceKva(1).re(), 0.2);
    }

    @Test
    void aChainOfTenThousandBusesIsReadValidatedAndSolved(@TempDir Path folder) throws Exception {
        Feeder chain = new RandomFeeders(1).chain(10_000);
        for (String name : List.of("chain", "chain.feeder")) {
            FeederFiles.save(chain, folder.resolve(name));
            assertEquals(
                    0.96,
                    Fixtures.flow(Fixtures.read(folder.resolve(name)))
                            .extremes()
                            .minPu(),
                    0.02);
        }
    }
}
