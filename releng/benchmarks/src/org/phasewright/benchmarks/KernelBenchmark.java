package org.phasewright.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.SparseStore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Network;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.solver.nodal.Assembly;
import org.phasewright.solver.nodal.Elimination;
import org.phasewright.solver.nodal.NodalSystem;
import org.phasewright.study.CheckedFeeder;

/** Why the sparse LU is our own: the same system, in the same order, with ojAlgo's sparse LU over real and imaginary parts. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class KernelBenchmark {
    private Network network;
    private Elimination order;
    private SparseStore<Double> matrix;
    private R064Store ones;

    @Setup
    public void assemble() throws BadDataException {
        network = new CheckedFeeder(new RandomFeeders(1).radial(300)).circuit().network();
        order = new Elimination(network, List.of());
        matrix = SparseStore.R064.make(2 * order.size(), 2 * order.size());
        ones = R064Store.FACTORY.make(2 * order.size(), 1);
        ones.fillAll(1.0);
        for (Primitive primitive : network.primitives()) {
            for (int k = 0; k < primitive.size() * primitive.size(); k++) {
                long row = 2L * order.position(primitive.node(k / primitive.size()));
                long column = 2L * order.position(primitive.node(k % primitive.size()));
                Complex y = primitive.admittance().get(k / primitive.size(), k % primitive.size());
                if (row >= 0 && column >= 0) {
                    matrix.add(row, column, y.re());
                    matrix.add(row + 1, column + 1, y.re());
                    matrix.add(row, column + 1, -y.im());
                    matrix.add(row + 1, column, y.im());
                }
            }
        }
    }

    /** Assembles, factors and solves. */
    @Benchmark
    public Object own() throws SolverException {
        return new NodalSystem(network, new Assembly(network, order, network.primitives(), true));
    }

    /** Factors and solves. */
    @Benchmark
    public Object ojAlgo() {
        LU<Double> lu = LU.newSparseR064();
        lu.decompose(matrix);
        return lu.getSolution(ones);
    }
}
