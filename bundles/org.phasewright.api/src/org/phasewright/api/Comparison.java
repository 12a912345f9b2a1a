package org.phasewright.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.Problem;
import org.phasewright.solver.Progress;

/** Several plans, assessed on the same feeder, period and prices. */
public final class Comparison {
    private final double loadFactor;
    private final MovePlan asItIs;
    private final Map<KeptPlan, MovePlan> assessed = new LinkedHashMap<>();
    private final Map<KeptPlan, String> unassessed = new LinkedHashMap<>();

    Comparison(Study study, List<KeptPlan> plans, Options options, double loadFactor, Progress progress)
            throws BadDataException, NoSolutionException {
        this.loadFactor = loadFactor;
        asItIs = study.assess(KeptPlans.create("", options), options, progress::shouldStop);
        for (KeptPlan plan : plans) {
            if (progress.shouldStop()) {
                throw new CancellationException();
            }
            progress.report("Assessing " + plan.getName(), (plans.indexOf(plan) + 1.0) / (plans.size() + 1));
            try {
                assessed.put(plan, study.assess(plan, options, progress::shouldStop));
            } catch (BadDataException e) {
                unassessed.put(plan, e.problems().stream().map(Problem::message).collect(Collectors.joining(" ")));
            } catch (NoSolutionException e) {
                unassessed.put(plan, e.getMessage());
            }
        }
    }

    /** Unless it is 1, the results are of a copy of the feeder with that much load. */
    public double loadFactor() {
        return loadFactor;
    }

    /** The plan of no moves. */
    public MovePlan asItIs() {
        return asItIs;
    }

    /** In the order in which they were given. */
    public Map<KeptPlan, MovePlan> assessed() {
        return Collections.unmodifiableMap(assessed);
    }

    /** The others, each with the reason: a move does not fit, or the power flow has no solution. */
    public Map<KeptPlan, String> unassessed() {
        return Collections.unmodifiableMap(unassessed);
    }
}
