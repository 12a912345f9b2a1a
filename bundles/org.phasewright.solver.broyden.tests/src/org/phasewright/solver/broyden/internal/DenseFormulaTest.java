package org.phasewright.solver.broyden.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.matrix.MatrixR064;
import org.phasewright.model.ConnectionKind;
import org.phasewright.model.Feeder;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Topology;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Network;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Voltages;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;

/** The product form against the method's formulas, taken literally with a dense A. */
class DenseFormulaTest {
    private static final int SOURCE_NODES = 3;

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void iteratesAreThoseOfTheDenseFormulas(int loops) throws Exception {
        Feeder feeder = new RandomFeeders(7).mixed(9, loops);
        Topology topology = new Topology(feeder);
        // With load on every node, the reduced system is the whole one.
        feeder.getLoads().forEach(load -> {
            load.setConnection(ConnectionKind.WYE);
            IntStream.range(0, 3)
                    .forEach(leg -> Legs.setKva(
                            load,
                            leg,
                            topology.at(load.getBus()).isLive(leg + 1)
                                    ? new Complex(200 + 90 * leg, 150)
                                    : Complex.ZERO));
        });
        Network network = new CheckedFeeder(feeder).circuit().network();
        int size = 2 * (network.nodes().size() - SOURCE_NODES);
        double base = network.nodes().get(0).baseVolts();
        double[] flat = IntStream.range(0, size)
                .mapToDouble(i -> part(
                        Complex.polar(
                                base,
                                -2
                                        * Math.PI
                                        / 3
                                        * (network.nodes()
                                                        .get(SOURCE_NODES + i / 2)
                                                        .conductor()
                                                - 1)),
                        i))
                .toArray();
        MatrixR064 v = MatrixR064.FACTORY.column(flat);
        MatrixR064 a = admittance(network, size);
        for (int iteration = 1; iteration <= 5; iteration++) {
            MatrixR064 s = a.solve(mismatch(network, v)).negate();
            MatrixR064 y = mismatch(network, v.add(s)).subtract(mismatch(network, v));
            a = a.add(y.subtract(a.multiply(s)).multiply(s.transpose()).divide(s.dot(s)));
            v = v.add(s);
            Structure structure = new Structure(network);
            Residual residual = new Residual(network, structure, structure.assembly());
            new BroydenIteration(residual, iteration).run(network.ratedLoads(), Optional.empty(), 1e-15, Progress.NONE);
            assertEquals(size, residual.size());
            for (int i = 0; i < size; i++) {
                assertEquals(
                        v.doubleValue(2L * (residual.node(i / 2) - SOURCE_NODES) + i % 2) / base,
                        residual.unknowns()[i],
                        1e-11,
                        "iteration " + iteration);
            }
        }
    }

    private static double part(Complex value, int index) {
        return index % 2 == 0 ? value.re() : value.im();
    }

    private static MatrixR064 admittance(Network network, int size) {
        MatrixR064.DenseReceiver y = MatrixR064.FACTORY.newDenseBuilder(size, size);
        for (Primitive primitive : network.primitives()) {
            for (int i = 0; i < 2 * primitive.size(); i++) {
                for (int j = 0; j < 2 * primitive.size(); j++) {
                    int row = 2 * (primitive.node(i / 2) - SOURCE_NODES) + i % 2;
                    int column = 2 * (primitive.node(j / 2) - SOURCE_NODES) + j % 2;
                    if (row >= 0 && column >= 0) {
                        y.add(
                                row,
                                column,
                                part(
                                        primitive
                                                .admittance()
                                                .get(i / 2, j / 2)
                                                .times(j % 2 == 0 ? Complex.ONE : new Complex(0, 1)),
                                        i));
                    }
                }
            }
        }
        return y.get();
    }

    /** F(V) = Y_ds·V_s + Y_dd·V + conj(S/V). */
    private static MatrixR064 mismatch(Network network, MatrixR064 free) {
        double[] all = DoubleStream.concat(
                        network.supplies().stream()
                                .flatMapToDouble(supply -> DoubleStream.of(
                                        supply.volts().re(), supply.volts().im())),
                        Arrays.stream(free.toRawCopy1D()))
                .toArray();
        Voltages voltages = new Voltages(all);
        Map<Integer, Complex> sums = new HashMap<>();
        network.primitives()
                .forEach(primitive -> IntStream.range(0, primitive.size())
                        .forEach(i -> sums.merge(primitive.node(i), primitive.current(i, voltages), Complex::plus)));
        IntStream.range(0, network.legs().size())
                .forEach(i -> sums.merge(
                        network.legs().get(i).from(),
                        network.ratedLoads()
                                .at(i)
                                .over(voltages.at(network.legs().get(i).from()))
                                .conjugate(),
                        Complex::plus));
        return MatrixR064.FACTORY.column(IntStream.range(2 * SOURCE_NODES, all.length)
                .mapToDouble(i -> part(sums.get(i / 2), i))
                .toArray());
    }
}
