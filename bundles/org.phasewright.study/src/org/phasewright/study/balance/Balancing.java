package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.BadDataException;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.internal.Pruning;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Flow;
import org.phasewright.study.flow.FlowRun;
import org.phasewright.study.flow.NoSolutionException;
import org.phasewright.study.flow.Schedule;

/** Asks a balancer for plans, and lets through only what the power flow confirms. */
public final class Balancing {
    /** Without today's flow there is no result at all, so it may go on for this long after a request to stop. */
    private static final double FIRST_FLOW_GRACE_SECONDS = 5;
    /** Where the rule on each element refuses much, plans of up to so many moves are searched under the looser one too. */
    private static final int MOST_ALTERNATIVE_MOVES = 3;

    /** A proposal that will be shown. */
    private record Offer(PosedProblem problem, Proposal proposal, Optional<String> remark, boolean isAlternative) {}

    private final Engine engine;
    private final Schedule schedule;
    private final BalanceRequest request;
    private final Progress user;
    private final long start = System.nanoTime();
    private final List<String> notes = new ArrayList<>();
    private final List<Offer> offers = new ArrayList<>();
    private Flow before;
    private volatile boolean cutShort;

    public Balancing(Engine engine, Schedule schedule, BalanceRequest request, Progress user) {
        this.engine = engine;
        this.schedule = schedule;
        this.request = request;
        this.user = user;
    }

    public Balance run() throws BadDataException, NoSolutionException {
        before = FlowRun.of(engine, schedule, withGrace());
        Engine searched = searchEngine();
        MoveCatalogue catalogue = new MoveCatalogue(searched, schedule.meanLoads(), request);
        Assessor assessor = new Assessor(searched, schedule, catalogue);
        notes.addAll(catalogue.scope().notes());
        List<Objective> objectives = request.objectives();
        for (int i = 0; i < objectives.size(); i++) {
            PosedProblem problem = new PosedProblem(
                    objectives.get(i),
                    request.maxMoves(),
                    request.limits(),
                    searched.circuit().network(),
                    schedule.size(),
                    catalogue,
                    assessor);
            if (problem.objective() == Objective.LOSSES) {
                lowerLoss(problem);
            } else {
                lowerUnbalance(problem, share(i, objectives.size()));
            }
        }
        if (offers.isEmpty()) {
            throw new BadDataException(
                    null, "undefined-objective", String.join(" ", notes) + " Choose another objective.");
        }
        List<Plan> verified = verify();
        Map<Boolean, List<Plan>> plans = IntStream.range(0, offers.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> offers.get(i).isAlternative(),
                        Collectors.mapping(verified::get, Collectors.toUnmodifiableList())));
        if (cutShort) {
            notes.add(
                    "The search was cut short. These are the best plans found until then, and nothing is proved of them.");
        }
        return new Balance(
                request,
                before,
                plans.get(false),
                plans.get(true),
                catalogue.scope().describe(request),
                seconds(),
                cutShort,
                List.copyOf(notes));
    }

    /** The circuit that plans are searched on. They are verified on the whole feeder. */
    private Engine searchEngine() {
        if (!Balance.startsFromSettled(before)) {
            return FlowRun.contraction(engine.circuit(), schedule)
                    .map(each -> new Engine(each.circuit(), request.solver()))
                    .orElse(engine);
        }
        notes.add(
                "Plans start from today's settled taps and capacitor steps; applying one also stores those in the feeder.");
        Feeder settled = EcoreUtil.copy(engine.circuit().feeder());
        before.detail().storeControls(settled);
        return new Engine(Circuit.of(settled), request.solver());
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private Progress withGrace() {
        return new Progress() {
            private double askedAt = Double.POSITIVE_INFINITY;

            @Override
            public synchronized boolean shouldStop() {
                askedAt = user.shouldStop() ? Math.min(askedAt, seconds()) : askedAt;
                return seconds() - askedAt > FIRST_FLOW_GRACE_SECONDS;
            }

            @Override
            public void report(String task, double fraction) {
                user.report(task, fraction);
            }
        };
    }

    /** Each objective may run until its part of the time limit is over. */
    private Progress share(int index, int count) {
        return new Progress() {
            @Override
            public boolean shouldStop() {
                boolean stop = user.shouldStop() || seconds() > request.timeLimitSeconds() * (index + 1) / count;
                if (stop) {
                    cutShort = true;
                }
                return stop;
            }

            @Override
            public void report(String task, double fraction) {
                user.report(task, (index + Math.max(0, Math.min(1, fraction))) / count);
            }
        };
    }

    private void lowerLoss(PosedProblem problem) {
        Progress progress = share(0, 1);
        List<Proposal> proposals = Proposals.of(request.balancer(), problem, progress);
        double graceEnds = (cutShort ? seconds() : Math.max(request.timeLimitSeconds(), seconds())) + 1;
        List<Proposal> curve = Proposals.curve(problem, proposals, () -> {
            boolean over = seconds() > graceEnds || !cutShort && user.shouldStop();
            cutShort |= over;
            return over;
        });
        Refusals refusals = new Refusals(problem, curve);
        if (problem.rule() == LimitRule.EACH
                && !cutShort
                && !before.violations().isEmpty()
                && !refusals.alternatives().isEmpty()) {
            user.report("Looking for alternatives", 0.9);
            Proposals.of(
                    request.balancer(),
                    problem.under(LimitRule.OVERALL, Math.min(problem.maxMoves(), MOST_ALTERNATIVE_MOVES)),
                    progress::shouldStop);
            refusals = new Refusals(problem, curve);
        }
        for (Proposal proposal : curve) {
            int within = proposal == curve.get(curve.size() - 1)
                    ? problem.maxMoves()
                    : proposal.assignment().moves();
            offers.add(new Offer(problem, proposal, refusals.remark(proposal, within, before.lossUnit()), false));
        }
        refusals.alternatives()
                .forEach(plan -> offers.add(
                        new Offer(problem, Proposal.found(plan, problem.value(plan)), Optional.empty(), true)));
    }

    private void lowerUnbalance(PosedProblem problem, Progress progress) {
        Objective objective = problem.objective();
        if (objective.unbalance(before.load()).isEmpty()) {
            boolean active = Objective.ACTIVE.unbalance(before.load()).isEmpty() && objective != Objective.REACTIVE;
            notes.add("The " + objective.id() + " objective is undefined, because the mean "
                    + (active ? "active" : "reactive") + " power is zero.");
            return;
        }
        List<Proposal> proposals = Proposals.of(request.balancer(), problem, progress);
        Proposal allowed =
                Proposals.lowest(proposals, plan -> problem.assess(plan).allowed());
        Proposal lowest = Proposals.lowest(
                proposals, plan -> Double.isFinite(problem.assess(plan).loss()));
        boolean refused = lowest.value() < allowed.value() * (1 - Proposals.MISSTATED);
        Function<Proposal, Optional<String>> raising =
                proposal -> Optional.of("It balances the substation but raises the loss.")
                        .filter(text -> Pruning.isLower(
                                problem.assess(problem.unchanged()).loss(),
                                problem.assess(proposal.assignment()).loss()));
        offers.add(new Offer(problem, allowed, raising.apply(allowed), false));
        if (refused) {
            notes.add("Limits hold the " + objective.id()
                    + " objective back; the plan that they refuse is an alternative.");
            offers.add(new Offer(
                    problem, Proposal.found(lowest.assignment(), lowest.value()), raising.apply(lowest), true));
        }
    }

    /** A plan for each offer. A search that was cut short proves nothing, so its bounds are dropped. */
    private List<Plan> verify() {
        Map<PosedProblem, Verification> verifications = new IdentityHashMap<>();
        List<Supplier<Plan>> prepared = new ArrayList<>();
        for (Offer offer : offers) {
            user.report("Ordering and verifying the plans", 0.9 + 0.1 * prepared.size() / offers.size());
            Proposal proposal = offer.proposal();
            prepared.add(verifications
                    .computeIfAbsent(
                            offer.problem(),
                            problem -> new Verification(
                                    problem, before, request.solver(), () -> cutShort || user.shouldStop()))
                    .prepare(
                            cutShort ? Proposal.found(proposal.assignment(), proposal.value()) : proposal,
                            offer.remark()));
        }
        return prepared.parallelStream().map(Supplier::get).toList();
    }
}
