package org.phasewright.benchmarks;

import java.util.List;
import java.util.Random;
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
import org.phasewright.common.text.NumberText;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.Load;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.topology.Legs;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.results.Flow;
import org.phasewright.testing.SeededProfiles;

/** Balancing at scale, beside one flow of the same year. Each run prints what it reached. */
@State(Scope.Benchmark)
@Fork(value = 1, jvmArgsAppend = "-Xmx2g")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class ScaleBenchmark {
    private static final int LIMIT_SECONDS = 10;
    private Feeder year;

    /** 1,000 buses and 3,000 loads on 30 profiles of 8,760 steps. */
    @Setup
    public void generate() {
        year = new RandomFeeders(1).radial(1001);
        Random random = new Random(1);
        for (Load load : List.copyOf(year.getLoads())) {
            for (int i = 0; i < 2; i++) {
                Load more = Elements.add(year, FeederFactory.eINSTANCE.createLoad());
                more.setName(load.getName() + "-" + i);
                more.setBus(load.getBus());
                Legs.setKva(more, random.nextInt(3), Legs.totalKva(load).times(random.nextDouble()));
            }
        }
        SeededProfiles.give(year, 30, 8760);
    }

    @Benchmark
    public Flow yearFlow() {
        return Cases.flow(year, Period.ALL_STEPS);
    }

    @Benchmark
    public void yearThreeMoves() {
        print(Cases.balance(year, "losses", 3, Period.ALL_STEPS, Cases.MIQP));
    }

    @Benchmark
    public void yearCutShort() throws BadDataException, NoSolutionException {
        print(new CheckedFeeder(year)
                .balance(
                        new BalanceRequest(
                                List.of(Objective.LOSSES),
                                3,
                                LIMIT_SECONDS,
                                Period.ALL_STEPS,
                                Cases.BROYDEN,
                                Cases.MIQP),
                        Progress.NONE));
    }

    private static void print(Balance balance) {
        System.out.print(balance.plans().stream()
                        .map(plan -> NumberText.fixed(balance.savingPercent(plan), 3) + " %")
                        .toList()
                + " ");
    }
}
