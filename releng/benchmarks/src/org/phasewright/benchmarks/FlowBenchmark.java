package org.phasewright.benchmarks;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Progress;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.results.Flow;

/** The power flow on generated radial feeders. Add -prof gc for memory. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FlowBenchmark {
    @Param({"100", "1000", "10000", "100000"})
    public int buses;

    private CheckedFeeder study;
    private Callable<?> again;

    @Setup
    public void generate() throws BadDataException {
        study = new CheckedFeeder(new RandomFeeders(1).radial(buses));
        again = Cases.solvingAgain(study.feeder());
    }

    /** Ordering, factoring and solving from a flat start. */
    @Benchmark
    public Flow first() throws BadDataException, NoSolutionException {
        return study.flow(Cases.freshBroyden(), Period.RATED, Progress.NONE);
    }

    @Benchmark
    public Object again() throws Exception {
        return again.call();
    }
}
