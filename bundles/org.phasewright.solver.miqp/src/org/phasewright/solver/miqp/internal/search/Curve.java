package org.phasewright.solver.miqp.internal.search;

import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.miqp.internal.Budget;
import org.phasewright.solver.miqp.internal.bound.Gap;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.verify.Verifier;
import org.phasewright.solver.plans.Pruning;

/** The plans that will be proposed, by their number of moves. One that is settled stays, whatever the search of larger ones meets. */
final class Curve {
    private final Model model;
    private final BalancingProblem problem;
    private final Verifier verifier;
    private final Goals goals;
    private final Budget budget;
    private final Progress progress;
    private final NavigableMap<Integer, Proposal> settled = new TreeMap<>();
    private int settledUpTo;

    Curve(Model model, Verifier verifier, Goals goals, Budget budget, Progress progress) {
        this.model = model;
        problem = model.problem();
        this.verifier = verifier;
        this.goals = goals;
        this.budget = budget;
        this.progress = progress;
    }

    /** Takes the leader of up to so many moves, unless a plan of its size was settled before. */
    void settle(int moves, boolean proved) {
        Assignment plan = proved ? verifier.leader(moves) : verifier.prunedLeader(moves);
        if (plan.moves() > settledUpTo
                && (settled.isEmpty()
                        || goals.isWorthShowing(
                                plan, settled.lastEntry().getValue().assignment()))) {
            Proposal proposal = proved ? proof(plan) : estimate(plan, plan.moves());
            Assignment kept = proposal.assignment().moves() > settledUpTo ? proposal.assignment() : plan;
            settled.put(
                    kept.moves(), kept == proposal.assignment() ? proposal : Proposal.found(plan, problem.value(plan)));
        }
        settledUpTo = Math.max(settledUpTo, moves);
    }

    private Proposal proof(Assignment plan) {
        double value = problem.value(plan);
        return new Proposal(plan, value, OptionalDouble.of(value), OptionalDouble.of(value));
    }

    private Proposal estimate(Assignment bounded, int moves) {
        if (problem.value(bounded) == 0) {
            return proof(bounded);
        }
        if (!problem.showsEstimates() || progress.shouldStop()) {
            return Proposal.found(bounded, problem.value(bounded));
        }
        Gap gap = Gap.of(model, bounded, verifier::hasAssessed, budget, progress);
        // The bound's own search may have met a better plan, which the bound covers too.
        verifier.assess(gap.rival().stream().toList());
        Assignment plan = verifier.prunedLeader(moves);
        double value = problem.value(plan);
        return value == 0
                ? proof(plan)
                : new Proposal(
                        plan,
                        value,
                        OptionalDouble.empty(),
                        OptionalDouble.of(Math.min(value, problem.value(bounded) - gap.size())));
    }

    /** @param proved whether every plan within the limit on moves was tried */
    List<Proposal> close(boolean proved) {
        // A cure is worth more than a curve that stays as it was, and so is all that a hurried or unlimited search has.
        Stream<Assignment> cures = goals.all().stream()
                .flatMap(goal -> verifier.fewestReaching(goal).stream().boxed())
                .filter(moves -> moves <= problem.maxMoves())
                .map(verifier::leader);
        Stream<Assignment> end = Stream.of(verifier.leader(problem.maxMoves()))
                .filter(plan -> progress.shouldStop()
                        || problem.maxMoves() == Integer.MAX_VALUE
                                && goals.all().isEmpty());
        Stream.concat(cures, end).filter(plan -> plan.moves() > 0).forEachOrdered(this::admit);
        if (settled.isEmpty()) {
            Assignment leader = verifier.leader(problem.maxMoves());
            return List.of(proved ? proof(leader) : estimate(leader, problem.maxMoves()));
        }
        return settled.values().stream().map(this::withinKnown).toList();
    }

    private void admit(Assignment plan) {
        double value = problem.value(plan);
        settled.merge(
                plan.moves(),
                value == 0 ? proof(plan) : Proposal.found(plan, value),
                (kept, late) -> Pruning.isLower(late.value(), kept.value()) ? late : kept);
    }

    /** No estimate may deny a better plan that was met later. */
    private Proposal withinKnown(Proposal proposal) {
        double known = problem.value(verifier.leader(proposal.assignment().moves()));
        return new Proposal(
                proposal.assignment(),
                proposal.value(),
                proposal.bound(),
                proposal.modelBound().stream()
                        .map(least -> Math.min(least, known))
                        .findFirst());
    }
}
