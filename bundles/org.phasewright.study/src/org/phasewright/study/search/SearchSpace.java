package org.phasewright.study.search;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Objective;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.Contraction;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.FlowRun;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.limits.LimitRule;
import org.phasewright.study.limits.Taps;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.results.Flow;

/** The circuit that plans are searched on, with what may move in it. They are verified on the whole feeder. */
public record SearchSpace(Engine engine, MoveCatalogue catalogue, Taps midBand) {
    /** @param before today's flow of the whole feeder */
    public static SearchSpace of(Engine whole, Schedule schedule, Flow before, BalanceRequest request)
            throws NoSolutionException {
        Engine engine = searched(whole, schedule, before, request);
        return new SearchSpace(
                engine,
                new MoveCatalogue(engine, whole, schedule.meanLoads(), request),
                Taps.midBand(
                        engine,
                        schedule.moment(
                                schedule.period().allSteps() ? before.detail().step() - 1 : 0)));
    }

    private static Engine searched(Engine whole, Schedule schedule, Flow before, BalanceRequest request) {
        if (Balance.startsFromSettled(before)) {
            Feeder settled = EcoreUtil.copy(whole.circuit().feeder());
            before.detail().storeControls(settled);
            return new Engine(Circuit.of(settled), request.solver());
        }
        // A sum of violations counts every bus.
        boolean summed = request.objectives().contains(Objective.VIOLATIONS) || request.limits() == LimitRule.OVERALL;
        return (summed ? Optional.<Contraction>empty() : FlowRun.contraction(whole.circuit(), schedule))
                .map(each -> new Engine(each.circuit(), request.solver()))
                .orElse(whole);
    }
}
