package org.phasewright.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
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
import org.phasewright.common.text.NumberText;
import org.phasewright.model.Load;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.Permutation;
import org.phasewright.solver.Progress;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plugins.Chosen;

/** Both balancers beside ojAlgo's branch and bound on the model as it is published. Each run prints what it reached. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class BalanceBenchmark {
    private static final int LIMIT_SECONDS = 15;

    @Param({"bus15", "bus35"})
    public String feeder;

    @Param({"active", "reactive", "apparent"})
    public String objective;

    private CheckedFeeder study;

    @Setup
    public void read() throws IOException, BadDataException {
        study = new CheckedFeeder(Cases.example(feeder));
    }

    @Benchmark
    public void miqp() throws BadDataException, NoSolutionException {
        balance(Cases.MIQP);
    }

    @Benchmark
    public void ojalgo() throws BadDataException, NoSolutionException {
        balance(Cases.OJALGO);
    }

    private void balance(Chosen<Balancer> balancer) throws BadDataException, NoSolutionException {
        Plan plan = study.balance(
                        new BalanceRequest(
                                BalanceRequest.objectives(objective),
                                BalanceRequest.ANY_NUMBER,
                                LIMIT_SECONDS,
                                Period.RATED,
                                Cases.BROYDEN,
                                balancer),
                        Progress.NONE)
                .best();
        System.out.print("[" + NumberText.percent(plan.value()) + " %, " + plan.status() + "] ");
    }

    @Benchmark
    public void plainOjAlgo() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.time_abort = 1000L * LIMIT_SECONDS;
        List<Load> loads = study.feeder().getLoads();
        Variable[][] chosen = new Variable[loads.size()][Permutation.values().length];
        for (int i = 0; i < chosen.length; i++) {
            Expression one = model.addExpression().level(1);
            for (int k = 0; k < chosen[i].length; k++) {
                chosen[i][k] = model.addVariable().binary();
                one.set(chosen[i][k], 1);
            }
        }
        List<ToDoubleFunction<Complex>> parts = objective.equals("apparent")
                ? List.of(Complex::re, Complex::im)
                : List.of(objective.equals("active") ? Complex::re : Complex::im);
        Expression squares = model.addExpression().weight(100.0 / 3 / parts.size());
        for (ToDoubleFunction<Complex> part : parts) {
            double mean = loads.stream().map(Legs::totalKva).mapToDouble(part).sum() / 3;
            for (int phase = 0; phase < 3; phase++) {
                Variable deviation = model.addVariable();
                Expression total = model.addExpression().level(1).set(deviation, -1);
                for (int i = 0; i < chosen.length; i++) {
                    for (Permutation permutation : Permutation.values()) {
                        total.set(
                                chosen[i][permutation.ordinal()],
                                part.applyAsDouble(Legs.kva(loads.get(i), permutation.target(phase))) / mean);
                    }
                }
                squares.set(deviation, deviation, 1);
            }
        }
        Optimisation.Result result = model.minimise();
        System.out.print("[" + result.getValue() + " %, " + result.getState() + "] ");
    }
}
