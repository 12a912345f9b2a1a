package org.phasewright.solver.miqp.internal.verify;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Progress;
import org.phasewright.solver.miqp.internal.Budget;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Prediction;
import org.phasewright.solver.plans.Pruning;

/** Puts the plans that a model proposes to the full power flow. What passes may become a leader; what fails adds rows to the model. */
public final class Verifier {
    private final BalancingProblem problem;
    private final Budget budget;
    private final Progress progress;
    private final Leaders leaders;
    private final Set<Assignment> assessed = new HashSet<>();

    public Verifier(BalancingProblem problem, Budget budget, Progress progress) {
        this.problem = problem;
        this.budget = budget;
        this.progress = progress;
        leaders = new Leaders(problem);
    }

    public Assignment leader(int moves) {
        return leaders.within(moves);
    }

    public OptionalInt fewestReaching(double value) {
        return leaders.fewestReaching(value);
    }

    public boolean hasAssessed(Assignment plan) {
        return assessed.contains(plan);
    }

    /**
     * Solves the plans on all cores, and returns those that the limits refuse. Limits take more flows than a value does, so they are
     * checked only where a plan could lead. The outcome does not depend on timing.
     */
    public List<Assignment> assess(List<Assignment> plans) {
        Map<Integer, Double> leading = new HashMap<>();
        plans.forEach(plan -> leading.computeIfAbsent(plan.moves(), moves -> problem.value(leader(moves))));
        Predicate<Assignment> contends = plan -> !Pruning.isLower(leading.get(plan.moves()), problem.value(plan));
        List<Assignment> done = plans.parallelStream()
                .filter(plan -> !progress.shouldStop())
                .map(plan -> {
                    if (contends.test(plan)) {
                        problem.assess(plan);
                    }
                    return plan;
                })
                .toList();
        assessed.addAll(done);
        Map<Boolean, List<Assignment>> allowed = done.stream()
                .filter(contends)
                .collect(Collectors.partitioningBy(plan -> problem.assess(plan).allowed()));
        allowed.get(true).forEach(leaders::offer);
        return allowed.get(false);
    }

    /**
     * Finds the best allowed of all the plans, by checking the limits of the lowest first. Returns whether it came to the end.
     *
     * @param moves that no plan has more than
     * @param mostChecked after so many it gives up
     */
    public boolean exhaust(List<Assignment> plans, int moves, int mostChecked) {
        double[] values = plans.parallelStream()
                .mapToDouble(plan -> progress.shouldStop() ? Double.POSITIVE_INFINITY : problem.value(plan))
                .toArray();
        List<Assignment> rising = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .map(plans::get)
                .toList();
        for (int from = 0;
                from < rising.size() && !Pruning.isLower(problem.value(leader(moves)), problem.value(rising.get(from)));
                from += budget.batch()) {
            assess(rising.subList(from, Math.min(rising.size(), from + budget.batch())));
            if (from > mostChecked || progress.shouldStop()) {
                return false;
            }
        }
        assessed.addAll(plans);
        return !progress.shouldStop();
    }

    /** The leader, once it is without moves that gain nothing. */
    public Assignment prunedLeader(int moves) {
        assessNow(Pruning.prune(problem, leader(moves), progress));
        return leader(moves);
    }

    /** Whether or not it is told to stop. */
    public void assessNow(Assignment plan) {
        assessed.add(plan);
        if (problem.assess(plan).allowed()) {
            leaders.offer(plan);
        }
    }

    /** Assesses the best of the candidates, and goes on down the list while limits refuse them. The best that the rows refuse gets a flow too, which makes it an alternative. */
    public void tryBest(Model model, Collection<int[]> candidates) {
        int passed = 0;
        int batch = budget.batch();
        List<Prediction> open = open(model, candidates);
        for (int tried = 0;
                tried < budget.mostRefused() && 2 * passed < batch && !progress.shouldStop();
                tried += batch) {

            List<Prediction> best = best(
                    model,
                    open.stream().filter(each -> !budget.areFlowsCostly() || each.beyond() == 0),
                    Strictness.STRICT,
                    batch);
            if (best.isEmpty()) {
                break;
            }
            passed += best.size() - assessAndLearn(model, best).size();
            open = open(model, candidates);
        }
        if (!budget.areFlowsCostly()) {
            assessAndLearn(
                    model,
                    best(
                            model,
                            open.stream().filter(each -> each.beyond() > 0).filter(promising(model)),
                            Strictness.NONE,
                            1));
        }
    }

    /** Assesses so many of the best that the rows allow, whether or not they promise to gain. */
    public void tryAllowed(Model model, Collection<int[]> candidates, int count) {
        assessAndLearn(
                model,
                best(
                        model,
                        candidates.stream().map(model::predict).filter(each -> each.beyond() == 0),
                        Strictness.STRICT,
                        count));
    }

    private List<Prediction> open(Model model, Collection<int[]> candidates) {
        return candidates.stream()
                .map(model::predict)
                .filter(each -> Double.isFinite(each.beyond()) && !assessed.contains(each.plan()))
                .filter(budget.areFlowsCostly() ? promising(model) : each -> true)
                .toList();
    }

    /** Whether the model takes a plan for better than the leader with as many moves. */
    private Predicate<Prediction> promising(Model model) {
        Map<Integer, Prediction> leading = new HashMap<>();
        return plan -> {
            Prediction leader = leading.computeIfAbsent(plan.plan().moves(), moves -> model.predict(leader(moves)));
            return model.score(plan.value(), plan.loss()) < model.score(leader.value(), leader.loss());
        };
    }

    private static List<Prediction> best(Model model, Stream<Prediction> plans, Strictness strictness, int count) {
        return plans.sorted(Comparator.<Prediction>comparingDouble(
                                each -> model.score(each.value(), each.loss()) + strictness.penalty(each.beyond()))
                        .thenComparing(Prediction::plan))
                .distinct()
                .limit(count)
                .toList();
    }

    /** Returns those that were refused. Of the loss, the others have nothing to teach. */
    private List<Assignment> assessAndLearn(Model model, List<Prediction> batch) {
        List<Assignment> plans = batch.stream().map(Prediction::plan).toList();
        List<Assignment> refused = assess(plans);
        if (model.isForLoss() && budget.areFlowsCostly()) {
            plans.stream().filter(assessed::contains).forEach(model::calibrate);
        }
        (model.isForLoss() ? refused : plans)
                .stream().takeWhile(each -> !progress.shouldStop()).forEach(model::learn);
        return refused;
    }
}
