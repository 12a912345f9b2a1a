package org.phasewright.study.balance;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Assignment;
import org.phasewright.study.conditions.Conditions;
import org.phasewright.study.conditions.LoadCycle;
import org.phasewright.study.conditions.LoadStates;
import org.phasewright.study.conditions.YearlySaving;
import org.phasewright.study.flow.Engine;

/** Takes plans through a year: of the profiles if the loads follow them, and otherwise of a {@link LoadCycle}. */
final class Year {
    /**
     * @param holds whether the rule allows it in the steps of the profiles
     * @param worsened what the rule on each phase refuses there
     */
    record Outcome(YearlySaving saving, boolean holds, List<Worsening> worsened) {}

    private final Engine engine;
    private final MoveCatalogue catalogue;
    private final Optional<LoadCycle> cycle;
    private final LoadStates states;

    /** Empty if the unchanged feeder has no solution in some state. */
    private final Optional<Baseline> baseline;

    Year(Engine engine, MoveCatalogue catalogue, Conditions conditions, Taps midBand) {
        this.engine = engine;
        this.catalogue = catalogue;
        cycle = conditions.loadsFollowProfiles() ? Optional.empty() : Optional.of(conditions.cycle());
        states = cycle.map(conditions::yearOf).orElseGet(conditions::yearOfProfiles);
        baseline = solve(midBand.roughly());
    }

    private Optional<Baseline> solve(Taps taps) {
        try {
            return Optional.of(Baseline.of(engine, states, taps));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    /** The steps of the profiles that it solves; 0 for a cycle. */
    int profileSteps() {
        return cycle.isPresent() ? 0 : states.size();
    }

    boolean isSolved() {
        return baseline.isPresent();
    }

    YearlySaving unchanged() {
        return saving(i -> 0, 0);
    }

    private YearlySaving saving(IntToDoubleFunction kw, double kwh) {
        return cycle.isEmpty()
                ? YearlySaving.ofProfiles(kwh)
                : new YearlySaving(
                        cycle, IntStream.range(0, states.size()).mapToDouble(kw).toArray());
    }

    Outcome of(Assignment plan, LimitRule rule) {
        Optional<Run> solved = baseline.flatMap(each -> each.solve(engine.simulate(catalogue.network(plan))));
        if (solved.isEmpty()) {
            return new Outcome(saving(i -> Double.NaN, Double.NaN), cycle.isPresent() || baseline.isEmpty(), List.of());
        }
        Run today = baseline.get().today();
        Run run = solved.get();
        Allowance allowance = baseline.get().allowance();
        return new Outcome(
                saving(
                        i -> today.readings().get(i).lossKva().re()
                                - run.readings().get(i).lossKva().re(),
                        today.loss() - run.loss()),
                cycle.isPresent() || allowance.excess(run.breaches()).isAllowed(rule),
                cycle.isPresent() ? List.of() : allowance.worsened(run.breaches()));
    }
}
