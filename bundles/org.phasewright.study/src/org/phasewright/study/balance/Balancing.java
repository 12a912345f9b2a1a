package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.BadDataException;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Balancer;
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
import org.phasewright.study.plugins.Chosen;

/** Asks a balancer for plans, and lets through only what the power flow confirms. */
public final class Balancing {
    private static final double MISSTATED = 1e-6;

    private final Engine engine;
    private final Schedule schedule;
    private final BalanceRequest request;
    private final Progress user;
    private final long start = System.nanoTime();
    private final List<String> notes = new ArrayList<>();
    private Flow before;
    private volatile boolean cutShort;

    public Balancing(Engine engine, Schedule schedule, BalanceRequest request, Progress user) {
        this.engine = engine;
        this.schedule = schedule;
        this.request = request;
        this.user = user;
    }

    public Balance run() throws BadDataException, NoSolutionException {
        before = FlowRun.of(engine, schedule, user);
        Engine searched = searchEngine();
        MoveCatalogue catalogue = new MoveCatalogue(searched.circuit(), schedule.meanLoads());
        Assessor assessor = new Assessor(searched, schedule, catalogue);
        if (catalogue.units().isEmpty()) {
            notes.add("Nothing can move: every load is fixed, balanced, or at a bus with no other phase.");
        }
        List<Plan> plans = new ArrayList<>();
        List<Objective> objectives = request.objectives();
        for (int i = 0; i < objectives.size(); i++) {
            Objective objective = objectives.get(i);
            if (objective != Objective.LOSSES
                    && objective.unbalance(before.load()).isEmpty()) {
                notes.add("The " + objective.id() + " objective is undefined, because the mean "
                        + (Objective.ACTIVE.unbalance(before.load()).isEmpty() && objective != Objective.REACTIVE
                                ? "active"
                                : "reactive")
                        + " power is zero.");
                continue;
            }
            PosedProblem problem = new PosedProblem(
                    objective, request.maxMoves(), searched.circuit().network(), schedule.size(), catalogue, assessor);
            List<Proposal> proposals = propose(problem, share(i, objectives.size()));
            user.report("Verifying plans", (i + 1.0) / objectives.size());
            plans.addAll(objective == Objective.LOSSES ? curve(problem, proposals) : List.of(best(problem, proposals)));
        }
        if (plans.isEmpty()) {
            throw new BadDataException(
                    null, "undefined-objective", String.join(" ", notes) + " Choose another objective.");
        }
        if (cutShort) {
            notes.add("The search was cut short; these are the best plans found until then.");
        }
        return new Balance(
                request,
                before,
                List.copyOf(plans),
                seconds(),
                cutShort,
                List.copyOf(notes),
                new WorkOrders(catalogue, assessor));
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

    /** The balancer's proposals, checked, with doing nothing among them. */
    private List<Proposal> propose(PosedProblem problem, Progress progress) {
        Assignment nothing = Assignment.unchanged(problem.units().size());
        double now = problem.value(nothing);
        if (problem.units().isEmpty() || problem.maxMoves() == 0) {
            return List.of(new Proposal(nothing, now, OptionalDouble.of(now), OptionalDouble.empty()));
        }
        Chosen<Balancer> balancer = request.balancer();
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
                return Optional.of("misstates its " + (problem.objective() == Objective.LOSSES ? "loss" : "unbalance")
                        + " as " + Figures.brief(proposal.value()) + ", where it is " + Figures.brief(value));
            }
            boolean sound = DoubleStream.concat(proposal.bound().stream(), proposal.modelBound().stream())
                            .allMatch(Double::isFinite)
                    && proposal.bound().orElse(value) <= value + slack;
            return sound ? Optional.empty() : Optional.of("has a bound that is not finite or lies above its own value");
        });
    }

    private Plan best(PosedProblem problem, List<Proposal> proposals) throws BadDataException, NoSolutionException {
        Proposal best = proposals.stream()
                .filter(proposal ->
                        Double.isFinite(problem.assess(proposal.assignment()).loss()))
                .reduce((kept, next) -> next.value() < kept.value() * (1 - MISSTATED) - 1e-20 ? next : kept)
                .orElseThrow();
        List<String> remarks = new ArrayList<>();
        Assessor.Verdict verdict = problem.assessor().judge(best.assignment());
        verdict.obstacle()
                .ifPresent(violation -> remarks.add("It leaves " + violation
                        + ", a violation that is new or worse. The losses objective keeps to the limits."));
        if (Pruning.isLower(before.loss(), verdict.loss())) {
            remarks.add("It balances the substation but raises the loss.");
        }
        return verify(problem, best, remarks, EcoreUtil.copy(engine.circuit().feeder()));
    }

    /** One plan for each number of moves that saves more than any fewer do. */
    private List<Plan> curve(PosedProblem problem, List<Proposal> proposals) {
        double graceEnds = Math.max(request.timeLimitSeconds(), seconds()) + 1;
        Progress grace = () -> seconds() > graceEnds;
        List<Proposal> pruned = new ArrayList<>();
        for (Proposal proposal : proposals.stream()
                .sorted(Comparator.comparing(Proposal::assignment))
                .toList()) {
            if (problem.assess(proposal.assignment()).allowed()) {
                Assignment kept = Pruning.prune(problem, proposal.assignment(), grace);
                if (grace.shouldStop() && pruned.size() > 1) {
                    cutShort = true;
                    break;
                }
                pruned.add(kept.equals(proposal.assignment()) ? proposal : Proposal.found(kept, problem.value(kept)));
            }
        }
        pruned.sort(Comparator.<Proposal>comparingInt(
                        proposal -> proposal.assignment().moves())
                .thenComparingDouble(Proposal::value)
                .thenComparing(proposal -> proposal.bound().isEmpty()));
        List<Proposal> rising = new ArrayList<>();
        pruned.stream()
                .filter(proposal -> rising.isEmpty()
                        || Pruning.isLower(
                                proposal.value(), rising.get(rising.size() - 1).value()))
                .forEachOrdered(rising::add);
        List<Callable<Plan>> verifications = new ArrayList<>();
        for (Proposal proposal : rising.subList(rising.size() > 1 ? 1 : 0, rising.size())) {
            int within = proposal == rising.get(rising.size() - 1)
                    ? problem.maxMoves()
                    : proposal.assignment().moves();
            List<String> remarks = problem
                    .assessor()
                    .bestRuledOut(within)
                    .filter(verdict -> verdict.loss() < proposal.value() * (1 - MISSTATED))
                    .stream()
                    .map(verdict -> "Limits hold the saving back: another plan would save "
                            + Figures.brief(proposal.value() - verdict.loss()) + " " + before.lossUnit()
                            + " more, but leave " + verdict.obstacle().orElseThrow() + ".")
                    .toList();
            Feeder moved = EcoreUtil.copy(engine.circuit().feeder());
            verifications.add(() -> verify(problem, proposal, remarks, moved));
        }
        return verifications.parallelStream().map(Balancing::call).toList();
    }

    /** The plan has been solved once already, so only a solver that answers differently can fail here. */
    private static Plan call(Callable<Plan> verification) {
        try {
            return verification.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("A plan did not solve again: " + e.getMessage(), e);
        }
    }

    /** Makes the moves in a copy of the feeder and solves that afresh, as the user will. */
    private Plan verify(PosedProblem problem, Proposal proposal, List<String> remarks, Feeder moved)
            throws BadDataException, NoSolutionException {
        List<Move> moves = problem.catalogue().moves(proposal.assignment());
        Balance.apply(before, moves, moved);
        Circuit circuit = Circuit.of(moved);
        Flow after = FlowRun.of(
                new Engine(circuit, request.solver()), new Schedule(circuit, request.period()), Progress.NONE);
        double value = problem.objective() == Objective.LOSSES ? after.loss() : problem.value(proposal.assignment());
        OptionalDouble bound =
                proposal.bound().stream().map(stated -> Math.min(stated, value)).findFirst();
        return new Plan(
                problem.objective(), proposal.assignment(), moves, value, bound, proposal.modelBound(), after, remarks);
    }
}
