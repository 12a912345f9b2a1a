package org.phasewright.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.plans.Pruning;
import org.phasewright.study.limits.LimitRule;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;

/** One round of asking a balancer, and of choosing which of its proposals will be shown. */
public final class ProposalRound {
    /** Where the rule on each element refuses much, plans of up to so many moves are searched under the looser one too. */
    private static final int MOST_ALTERNATIVE_MOVES = 3;

    /** A proposal that will be shown. */
    public record Shortlisted(
            PosedProblem problem, Proposal proposal, Optional<String> remark, Optional<Violation> binding, Role role) {
        public boolean isAlternative() {
            return role == Role.ALTERNATIVE;
        }
    }

    public enum Role {
        PLAN,
        CHEAPER,
        ALTERNATIVE,
        LISTED
    }

    private final Chosen<Balancer> balancer;
    private final Flow before;
    private final Deadline deadline;
    private final List<Shortlisted> all = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    public ProposalRound(Chosen<Balancer> balancer, Flow before, Deadline deadline) {
        this.balancer = balancer;
        this.before = before;
        this.deadline = deadline;
    }

    public List<Shortlisted> all() {
        return all;
    }

    public List<String> notes() {
        return notes;
    }

    public void add(PosedProblem problem, Progress progress) {
        if (!isDefined(problem.objective())) {
            return;
        }
        if (problem.objective().isLoadUnbalance()) {
            addLowest(problem, progress);
        } else {
            addCurve(problem, progress);
        }
    }

    private String whyUndefined(Objective objective) {
        boolean active = Objective.ACTIVE.unbalance(before.load()).isEmpty() && objective != Objective.REACTIVE;
        return objective.isLoadUnbalance()
                ? "the mean " + (active ? "active" : "reactive") + " power is zero"
                : "no bus has three phases";
    }

    private void addCurve(PosedProblem problem, Progress progress) {
        List<Proposal> proposals = Proposals.of(balancer, problem, progress);
        List<Proposal> curve = Proposals.curve(problem, proposals, deadline.forPruning());
        Refusals refusals = new Refusals(problem, curve);
        if (problem.rule() == LimitRule.EACH
                && !deadline.wasCutShort()
                && !before.violations().isEmpty()
                && !refusals.alternatives().isEmpty()) {
            deadline.report("Looking for alternatives", 0.9);
            Proposals.of(
                    balancer,
                    problem.under(LimitRule.OVERALL, Math.min(problem.maxMoves(), MOST_ALTERNATIVE_MOVES)),
                    progress::shouldStop);
            refusals = new Refusals(problem, curve);
        }
        for (Proposal proposal : curve) {
            int within = proposal == curve.get(curve.size() - 1)
                    ? problem.maxMoves()
                    : proposal.assignment().moves();
            Optional<Refusals.Binding> binding =
                    refusals.binding(proposal, within, Measures.unit(problem.objective(), before));
            all.add(new Shortlisted(
                    problem,
                    proposal,
                    binding.map(Refusals.Binding::remark),
                    binding.map(Refusals.Binding::violation),
                    Role.PLAN));
        }
        refusals.alternatives()
                .forEach(plan -> all.add(new Shortlisted(
                        problem,
                        Proposal.found(plan, problem.value(plan)),
                        Optional.empty(),
                        Optional.empty(),
                        Role.ALTERNATIVE)));
    }

    /** After a curve: the plans that save most once their moves are paid for. Among cures that only breaks ties. */
    public void addCheaper(double[] breakEven) {
        PosedProblem plain = all.get(0).problem();
        PosedProblem charged = plain.charging(breakEven);
        Set<Assignment> onOffer =
                all.stream().map(offer -> offer.proposal().assignment()).collect(Collectors.toSet());
        deadline.report("Looking for cheaper moves", 0.9);
        Proposals.curve(
                        charged,
                        Proposals.of(balancer, charged, deadline.forSearch(0, 1)::shouldStop),
                        deadline.forPruning())
                .stream()
                .map(Proposal::assignment)
                .filter(plan -> plan.moves() > 0
                        && !onOffer.contains(plan)
                        && (plain.objective() == Objective.LOSSES || plain.value(plan) == 0))
                .forEach(plan -> all.add(new Shortlisted(
                        plain,
                        Proposal.found(plan, plain.value(plan)),
                        Optional.empty(),
                        Optional.empty(),
                        Role.CHEAPER)));
    }

    private void addLowest(PosedProblem problem, Progress progress) {
        List<Proposal> proposals = Proposals.of(balancer, problem, progress);
        Proposal allowed =
                Proposals.lowest(proposals, plan -> problem.assess(plan).allowed());
        Proposal lowest = Proposals.lowest(
                proposals, plan -> Double.isFinite(problem.assess(plan).loss()));
        Function<Proposal, Optional<String>> raising =
                proposal -> Optional.of("It balances the substation but raises the loss.")
                        .filter(text -> Pruning.isLower(
                                problem.assess(problem.unchanged()).loss(),
                                problem.assess(proposal.assignment()).loss()));
        all.add(new Shortlisted(
                problem,
                allowed,
                raising.apply(allowed),
                problem.assessor().judge(lowest.assignment()).obstacle().filter(any -> lowest != allowed),
                Role.PLAN));
        if (lowest.value() < allowed.value() * (1 - Proposals.MISSTATED)) {
            notes.add("Limits hold the " + problem.objective().id()
                    + " objective back; the plan that they refuse is an alternative.");
            all.add(new Shortlisted(
                    problem,
                    Proposal.found(lowest.assignment(), lowest.value()),
                    raising.apply(lowest),
                    Optional.empty(),
                    Role.ALTERNATIVE));
        }
    }

    /** In place of a search. */
    public void addListed(PosedProblem problem, List<Move> moves) {
        Assignment plan = problem.catalogue().assignment(moves);
        if (isDefined(problem.objective())) {
            all.add(new Shortlisted(
                    problem,
                    Proposal.found(plan, problem.value(plan)),
                    Optional.empty(),
                    Optional.empty(),
                    Role.LISTED));
        }
    }

    private boolean isDefined(Objective objective) {
        boolean defined = Measures.of(objective, before).isPresent();
        if (!defined) {
            notes.add("The " + objective.id() + " objective is undefined, because " + whyUndefined(objective) + ".");
        }
        return defined;
    }
}
