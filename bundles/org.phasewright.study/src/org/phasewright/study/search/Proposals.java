package org.phasewright.study.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.phasewright.common.text.NumberText;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.plans.Pruning;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.plugins.Chosen;

/** Asks a balancer for plans, and checks what it says of them. */
final class Proposals {
    static final double MISSTATED = 1e-6;

    private Proposals() {}

    /** The balancer's proposals, checked, with doing nothing among them. */
    static List<Proposal> of(Chosen<Balancer> balancer, PosedProblem problem, Progress progress) {
        Assignment nothing = problem.unchanged();
        double now = problem.value(nothing);
        if (problem.units().isEmpty() || problem.maxMoves() == 0 || Measures.isNegligible(problem.objective(), now)) {
            return List.of(new Proposal(nothing, now, OptionalDouble.of(now), OptionalDouble.empty()));
        }
        return balancer.installed().guard(() -> {
            List<Proposal> proposals =
                    new ArrayList<>(balancer.instance().propose(problem, balancer.settings(), progress));
            for (Proposal proposal : proposals) {
                fault(problem, proposal).ifPresent(fault -> {
                    throw balancer.installed().broken("proposed a plan that " + fault, null);
                });
            }
            proposals.add(Proposal.found(nothing, now));
            return proposals;
        });
    }

    private static Optional<String> fault(PosedProblem problem, Proposal proposal) {
        return problem.fault(proposal.assignment()).or(() -> {
            if (proposal.assignment().moves() > problem.maxMoves()) {
                return Optional.of("has " + proposal.assignment().moves() + " moves, more than allowed");
            }
            double value = problem.value(proposal.assignment());
            double slack = MISSTATED * Math.abs(value) + 1e-15;
            if (value != proposal.value() && !(Math.abs(proposal.value() - value) <= slack)) {
                return Optional.of("misstates its " + Measures.name(problem.objective()) + " as "
                        + NumberText.brief(proposal.value()) + ", where it is " + NumberText.brief(value));
            }
            boolean sound = DoubleStream.concat(proposal.bound().stream(), proposal.modelBound().stream())
                            .allMatch(Double::isFinite)
                    && proposal.bound().orElse(value) <= value + slack;
            return sound ? Optional.empty() : Optional.of("has a bound that is not finite or lies above its own value");
        });
    }

    /** The lowest value among those that pass, and of equals the first. */
    static Proposal lowest(List<Proposal> proposals, Predicate<Assignment> passes) {
        return proposals.stream()
                .filter(proposal -> passes.test(proposal.assignment()))
                .reduce((kept, next) -> next.value() < kept.value() * (1 - MISSTATED) - 1e-20 ? next : kept)
                .orElseThrow();
    }

    /**
     * One for each number of moves that gains more than any fewer do, each without idle moves; or else that of no moves.
     *
     * @param grace once it says to stop, the larger proposals are dropped
     */
    static List<Proposal> curve(PosedProblem problem, List<Proposal> proposals, Progress grace) {
        List<Proposal> pruned = new ArrayList<>();
        for (Proposal proposal : proposals.stream()
                .sorted(Comparator.comparing(Proposal::assignment))
                .toList()) {
            if (problem.assess(proposal.assignment()).allowed()) {
                Assignment kept = Pruning.prune(problem, proposal.assignment(), grace);
                if (pruned.stream().anyMatch(each -> each.assignment().moves() > 0) && grace.shouldStop()) {
                    break;
                }
                pruned.add(shortened(proposal, kept, problem.value(kept)));
            }
        }
        pruned.sort(Comparator.<Proposal>comparingInt(
                        proposal -> proposal.assignment().moves())
                .thenComparingDouble(Proposal::value)
                .thenComparingDouble(
                        proposal -> problem.assess(proposal.assignment()).loss())
                .thenComparing(proposal -> proposal.bound().isEmpty())
                .thenComparing(proposal -> proposal.modelBound().isEmpty()));
        List<Proposal> rising = new ArrayList<>();
        pruned.stream()
                .filter(proposal -> rising.isEmpty()
                        || Pruning.isLower(
                                proposal.value(), rising.get(rising.size() - 1).value()))
                .forEachOrdered(rising::add);
        return rising.subList(rising.size() > 1 ? 1 : 0, rising.size());
    }

    /** A bound for so many moves holds for fewer too. */
    private static Proposal shortened(Proposal proposal, Assignment kept, double value) {
        UnaryOperator<OptionalDouble> atMost =
                bound -> bound.stream().map(least -> Math.min(least, value)).findFirst();
        return kept.equals(proposal.assignment())
                ? proposal
                : new Proposal(kept, value, atMost.apply(proposal.bound()), atMost.apply(proposal.modelBound()));
    }
}
