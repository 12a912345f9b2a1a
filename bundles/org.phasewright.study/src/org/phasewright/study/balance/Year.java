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
import org.phasewright.study.limits.Allowance;
import org.phasewright.study.limits.Baseline;
import org.phasewright.study.limits.LimitRule;
import org.phasewright.study.limits.Run;
import org.phasewright.study.limits.Taps;
import org.phasewright.study.limits.Worsening;
import org.phasewright.study.search.MoveCatalogue;

/**
 * Takes plans through a year. The limits are checked over the profiles, if there are any. The saving comes from them too if most of the load
 * follows them, and otherwise from a {@link LoadCycle}.
 */
final class Year {
    /**
     * @param holds whether the rule allows it in the steps of the profiles
     * @param worsened what the rule on each phase refuses there
     */
    record Outcome(YearlySaving saving, boolean holds, List<Worsening> worsened) {}

    private final Engine engine;
    private final MoveCatalogue catalogue;
    private final Optional<LoadCycle> cycle;

    /** Each is empty where it is not needed, or the unchanged feeder has no solution in some state. */
    private final Optional<Baseline> overCycle;

    private final Optional<Baseline> overProfiles;

    Year(Engine engine, MoveCatalogue catalogue, Conditions conditions, Taps midBand) {
        this.engine = engine;
        this.catalogue = catalogue;
        cycle = conditions.loadsFollowProfiles() ? Optional.empty() : Optional.of(conditions.cycle());
        overCycle = cycle.flatMap(each -> solve(conditions.yearOf(each), midBand));
        overProfiles = conditions.hasProfiles() || cycle.isEmpty()
                ? solve(conditions.yearOfProfiles(), midBand)
                : Optional.empty();
    }

    private Optional<Baseline> solve(LoadStates states, Taps midBand) {
        try {
            return Optional.of(Baseline.of(engine, states, midBand.roughly()));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    /** The steps of the profiles that the saving rests on; 0 for a cycle. */
    int profileSteps() {
        return overProfiles
                .filter(any -> cycle.isEmpty())
                .map(each -> each.states().size())
                .orElse(0);
    }

    boolean isSolved() {
        return (cycle.isPresent() ? overCycle : overProfiles).isPresent();
    }

    YearlySaving unchanged() {
        return cycle.isPresent() ? overCycle(i -> 0) : YearlySaving.ofProfiles(0);
    }

    private YearlySaving overCycle(IntToDoubleFunction kw) {
        return new YearlySaving(
                cycle,
                IntStream.range(0, cycle.orElseThrow().size()).mapToDouble(kw).toArray());
    }

    Outcome of(Assignment plan, LimitRule rule) {

        Optional<Run> stepped = overProfiles.flatMap(each -> each.solve(engine.simulate(catalogue.network(plan))));
        YearlySaving saving = cycle.isPresent()
                ? savedOverCycle(plan)
                : YearlySaving.ofProfiles(
                        stepped.map(run -> overProfiles.orElseThrow().today().loss() - run.loss())
                                .orElse(Double.NaN));
        if (stepped.isEmpty()) {
            return new Outcome(saving, overProfiles.isEmpty(), List.of());
        }
        Allowance allowance = overProfiles.orElseThrow().allowance();
        return new Outcome(
                saving,
                allowance.excess(stepped.get().breaches()).isAllowed(rule),
                allowance.worsened(stepped.get().breaches()));
    }

    private YearlySaving savedOverCycle(Assignment plan) {
        Optional<Run> solved = overCycle.flatMap(each -> each.solve(engine.simulate(catalogue.network(plan))));
        return overCycle(i -> solved.map(run -> overCycle
                                .orElseThrow()
                                .today()
                                .totalsByState()
                                .get(i)
                                .lossKva()
                                .re()
                        - run.totalsByState().get(i).lossKva().re())
                .orElse(Double.NaN));
    }
}
