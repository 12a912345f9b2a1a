package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.FlowRun;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Step;
import org.phasewright.study.plans.Valuation;
import org.phasewright.study.results.Flow;
import org.phasewright.study.search.Deadline;
import org.phasewright.study.search.PosedProblem;
import org.phasewright.study.search.ProposalRound;
import org.phasewright.study.search.Sample;

/** Turns proposals into plans: it makes the moves in a copy of the feeder and solves that afresh over all steps, as the user will. */
final class Verification {
    /** A sample has missed an objective's worst step if all steps give this share of today's value more. */
    private static final double MISSED = 0.005;

    /** @param rank the value that it was searched by, which with regulators is free of the luck of their bands */
    private record Ranked(Plan plan, double rank) {}

    private final Flow before;
    private final BalanceRequest request;
    private final Deadline deadline;
    private final Checks checks;

    /** Empty where some step has no solution. */
    private final Map<Assignment, Optional<Flow>> flows = new ConcurrentHashMap<>();

    private final List<Ranked> plans = new ArrayList<>();
    private final List<Plan> cheaper = new ArrayList<>();
    private List<Plan> alternatives;
    private Plan unchanged;
    private Optional<Plan> listed = Optional.empty();
    private boolean refusesListed;

    /** Plans of up to so many moves were sound in an earlier round. They stay, so that they do not depend on what larger ones missed. */
    private int settledUpTo = -1;

    Verification(Flow before, BalanceRequest request, Deadline deadline, Checks checks) {
        this.before = before;
        this.request = request;
        this.deadline = deadline;
        this.checks = checks;
    }

    /** Verifies one round's offers. Returns the steps of the profiles at which the search should have looked. */
    Set<Integer> add(List<ProposalRound.Shortlisted> all) {
        deadline.report("Ordering and verifying the plans", 0.9);
        PosedProblem first = all.get(0).problem();
        unchanged = Plan.unchanged(
                first.objective(), first.units().size(), before, checks.unchanged(first.assessor(), first.unchanged()));
        List<ProposalRound.Shortlisted> offers = all.stream()
                .filter(offer -> offer.role() != ProposalRound.Role.PLAN
                        || offer.proposal().assignment().moves() > settledUpTo)
                .toList();
        Map<PosedProblem, WorkOrder> orders = new IdentityHashMap<>();
        List<List<Step>> steps = offers.stream()
                .map(offer -> orders.computeIfAbsent(
                                offer.problem(),
                                problem -> new WorkOrder(
                                        problem,
                                        before.detail(),
                                        request.listed().orElse(List.of()),
                                        deadline::isHurried))
                        .of(offer.proposal().assignment()))
                .toList();
        List<Optional<Checks.Result>> checked = IntStream.range(0, offers.size())
                .parallel()
                .mapToObj(i -> solve(offers.get(i).proposal().assignment(), steps.get(i))
                        .map(after -> checks.of(offers.get(i), moves(steps.get(i)), after)))
                .toList();
        List<Optional<Plan>> verified = IntStream.range(0, offers.size())
                .parallel()
                .mapToObj(i -> checked.get(i)
                        .filter(result -> offers.get(i).isAlternative()
                                || request.listed().isPresent()
                                || result.holds())
                        .map(result -> plan(offers.get(i), steps.get(i), result)))
                .toList();
        Set<Integer> missed = new TreeSet<>();
        alternatives = new ArrayList<>();
        for (int i = 0; i < offers.size(); i++) {
            ProposalRound.Shortlisted offer = offers.get(i);
            if (offer.isAlternative()) {
                verified.get(i).ifPresent(alternatives::add);
                continue;
            }
            checked.get(i).ifPresent(result -> missed.addAll(result.missed()));
            if (offer.role() == ProposalRound.Role.LISTED) {
                listed = verified.get(i);
                refusesListed = checked.get(i).filter(Checks.Result::holds).isEmpty()
                        || !first.assess(offer.proposal().assignment()).allowed();
                continue;
            }
            if (offer.role() == ProposalRound.Role.CHEAPER) {
                verified.get(i).ifPresent(cheaper::add);
                continue;
            }
            plans.add(ranked(offer, verified.get(i)));
            verified.get(i).ifPresent(plan -> missedPeaks(offer, plan.after()).forEach(missed::add));
            if (missed.isEmpty() && request.isCurve()) {
                settledUpTo = offer.proposal().assignment().moves();
            }
        }
        return missed;
    }

    private Ranked ranked(ProposalRound.Shortlisted offer, Optional<Plan> verified) {
        PosedProblem problem = offer.problem();
        Plan plan = verified.orElseGet(
                () -> Plan.unchanged(problem.objective(), problem.units().size(), before, unchanged.outlook()));
        double gain = problem.ranksByStudiedValue()
                ? Measures.of(problem.objective(), before).orElseThrow() - plan.value()
                : problem.value(problem.unchanged()) - problem.value(plan.assignment());
        return new Ranked(plan, -gain);
    }

    private static List<Move> moves(List<Step> steps) {
        return steps.stream().map(Step::move).toList();
    }

    private Optional<Flow> solve(Assignment assignment, List<Step> steps) {
        if (!flows.containsKey(assignment)) {
            flows.put(assignment, steps.isEmpty() ? Optional.of(before) : solve(steps));
        }
        return flows.get(assignment);
    }

    private Optional<Flow> solve(List<Step> steps) {
        Feeder moved;
        // EMF fills its lists as they are first read, so not even copying is safe from two threads.
        synchronized (this) {
            moved = EcoreUtil.copy(before.detail().feeder());
        }
        Balance.apply(before, moves(steps), moved);
        Circuit circuit = Circuit.of(moved);
        try {
            return Optional.of(FlowRun.of(
                    new Engine(circuit, request.solver()), new Schedule(circuit, before.period()), Progress.NONE));
        } catch (BadDataException | NoSolutionException e) {
            return Optional.empty();
        }
    }

    /** Where all steps give a cure a higher value than the sample did. */
    private IntStream missedPeaks(ProposalRound.Shortlisted offer, Flow after) {
        Objective objective = offer.problem().objective();
        double sampled = offer.proposal().value();
        double tolerance =
                sampled == 0 ? 0 : MISSED * Measures.of(objective, before).orElseThrow();
        return !offer.problem().isWhole()
                        && objective != Objective.LOSSES
                        && Measures.of(objective, after).orElseThrow() > sampled + tolerance
                ? Sample.critical(after, objective, after.violations())
                : IntStream.empty();
    }

    private Plan plan(ProposalRound.Shortlisted offer, List<Step> ordered, Checks.Result checked) {
        PosedProblem problem = offer.problem();
        Proposal proposal = offer.proposal();
        Flow after = flows.get(proposal.assignment()).orElseThrow();
        double value = problem.objective().isLoadUnbalance()
                ? problem.value(proposal.assignment())
                : Measures.of(problem.objective(), after).orElseThrow();
        boolean proves = !deadline.wasCutShort()
                && problem.ranksByStudiedValue()
                && (problem.isWhole() || problem.objective().isLoadUnbalance());
        OptionalDouble bound = proposal.bound().stream()
                .filter(stated -> proves)
                .map(stated -> proposal.value() <= stated ? value : Math.min(stated, value))
                .findFirst();
        OptionalDouble tapSaving = problem.assessor().savedByControls(proposal.assignment());
        List<Step> steps = problem.isWhole() ? ordered : withVerifiedFigures(ordered, problem);
        return new Plan(
                problem.objective(),
                proposal.assignment(),
                steps,
                value,
                bound,
                proposal.modelBound().stream()
                        .filter(stated -> problem.showsEstimates() || bound.isPresent())
                        .map(stated -> Math.max(0, value - Math.max(0, proposal.value() - stated)))
                        .findFirst(),
                after,
                tapSaving,
                checked.worsens(),
                checked.outlook(),
                Stream.concat(
                                offer.remark().stream(),
                                new Cautions(problem, proposal.assignment(), before, after)
                                        .of(moves(steps), tapSaving, checked).stream())
                        .toList());
    }

    /** A sample's figures are estimates, so a step shows them only where it completes a plan that was solved in full. */
    private List<Step> withVerifiedFigures(List<Step> steps, PosedProblem problem) {
        List<Step> verified = new ArrayList<>();
        for (Step step : steps) {
            Assignment done = problem.catalogue().assignment(moves(steps.subList(0, verified.size() + 1)));
            Optional<Flow> solved = flows.getOrDefault(done, Optional.empty());
            verified.add(step.withFigures(
                    solved.map(Flow::loss).orElse(Double.NaN),
                    solved.map(flow -> Measures.of(problem.lowered(), flow).orElseThrow())
                            .orElse(Double.NaN)));
        }
        return verified;
    }

    /** Of all rounds: for a curve each that gains on all smaller ones, and otherwise the lowest for each objective. */
    List<Plan> plans() {
        if (!request.isCurve()) {
            return request.objectives().stream()
                    .flatMap(objective -> plans.stream()
                            .map(Ranked::plan)
                            .filter(plan -> plan.objective() == objective)
                            .min(Comparator.comparingDouble(Plan::value))
                            .stream())
                    .toList();
        }
        List<Ranked> sorted = plans.stream()
                .sorted(Comparator.<Ranked>comparingInt(
                                each -> each.plan().steps().size())
                        .thenComparingDouble(Ranked::rank))
                .toList();
        List<Ranked> rising = new ArrayList<>();
        sorted.stream()
                .filter(each -> !each.plan().steps().isEmpty()
                        && each.rank()
                                < (rising.isEmpty()
                                        ? 0
                                        : rising.get(rising.size() - 1).rank()))
                .forEachOrdered(rising::add);
        return rising.isEmpty()
                ? List.of(sorted.get(0).plan().steps().isEmpty() ? sorted.get(0).plan() : unchanged)
                : rising.stream().map(Ranked::plan).toList();
    }

    Optional<Plan> cheaper() {
        if (cheaper.isEmpty()) {
            return Optional.empty();
        }
        Valuation money = request.valuation();
        boolean curing = request.objectives().contains(Objective.VIOLATIONS);
        Predicate<Plan> counts = plan -> !curing || plan.value() == 0;
        double toBeat = plans().stream()
                .filter(counts)
                .mapToDouble(money::gain)
                .reduce(curing ? Double.NEGATIVE_INFINITY : 0, Math::max);
        return cheaper.stream()
                .filter(counts)
                .max(Comparator.comparingDouble(money::gain))
                .filter(plan -> money.gain(plan) > toBeat);
    }

    /** Those of the last round. */
    List<Plan> alternatives() {
        return List.copyOf(alternatives);
    }

    Plan unchanged() {
        return unchanged;
    }

    Plan listed() throws NoSolutionException {
        return listed.orElseThrow(() -> new NoSolutionException(
                "With these moves made, the power flow has no solution. Without them it has one."));
    }

    boolean refusesListed() {
        return refusesListed;
    }
}
