package org.phasewright.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.elements.Period;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.testing.TightFeeders;

/** The fewest moves that cure seeded feeders, and the least loss where their limits bind. Each run prints what it reached. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class CureBenchmark {
    private static final int SEEDS = 8;

    @Param({"30", "100", "300"})
    public int buses;

    @Benchmark
    public void fewestMoves() {
        System.out.print(IntStream.range(0, SEEDS)
                        .mapToObj(seed -> Cases.balance(
                                        TightFeeders.curable(buses, Math.min(buses / 3, 40), seed, Cases::flow),
                                        "violations",
                                        BalanceRequest.ANY_NUMBER,
                                        Period.RATED,
                                        Cases.MIQP)
                                .best())
                        .map(plan -> plan.value() == 0
                                ? Integer.toString(plan.steps().size())
                                : "none")
                        .toList()
                + " ");
    }

    @Benchmark
    public void lossWithinLimits() {
        System.out.print(IntStream.range(0, SEEDS)
                        .mapToObj(seed -> Cases.balance(
                                TightFeeders.tighten(new RandomFeeders(seed).radial(buses), seed, Cases::flow),
                                "losses",
                                6,
                                Period.RATED,
                                Cases.MIQP))
                        .map(balance -> NumberText.fixed(balance.savingPercent(balance.best()), 3))
                        .toList()
                + " ");
    }
}
