package org.phasewright.benchmarks;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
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
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Progress;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.results.Flow;

/** The power flow on OpenDSS's test feeders. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ReferenceBenchmark {
    private Callable<?> small;
    private Callable<?> large;
    private CheckedFeeder european;

    @Setup
    public void read() throws IOException, BadDataException {
        small = Cases.solvingAgain(Cases.reference("ieee123/Frozen.dss"));
        large = Cases.solvingAgain(Cases.reference("ieee8500/Frozen.dss"));
        european = new CheckedFeeder(Cases.reference("european-lv/Master.dss"));
    }

    @Benchmark
    public Object ieee123Again() throws Exception {
        return small.call();
    }

    @Benchmark
    public Object ieee8500Again() throws Exception {
        return large.call();
    }

    /** With validation, and the controls settling. */
    @Benchmark
    public Flow ieee8500ReadAndSolve() throws IOException, BadDataException, NoSolutionException {
        return new CheckedFeeder(Cases.reference("ieee8500/Master.dss"))
                .flow(Cases.BROYDEN, Period.RATED, Progress.NONE);
    }

    @Benchmark
    public Flow europeanDay() throws BadDataException, NoSolutionException {
        return european.flow(Cases.BROYDEN, Period.ALL_STEPS, Progress.NONE);
    }
}
