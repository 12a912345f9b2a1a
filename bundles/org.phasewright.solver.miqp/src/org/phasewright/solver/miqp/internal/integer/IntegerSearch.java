package org.phasewright.solver.miqp.internal.integer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.miqp.internal.Budget;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Prediction;
import org.phasewright.solver.miqp.internal.verify.Verifier;

/**
 * Plans from ojAlgo alone. For each number of moves it solves the model and runs the power flow on the solution. A refusal adds
 * rows, a gain renews the voltages, and that repeats until the model has nothing better than the leader.
 */
public final class IntegerSearch {
    /** Each round adds rows or a better plan, and a few have always been enough. */
    private static final int MOST_ROUNDS = 12;

    private static final int EVERY_COUNT_UP_TO = 10;
    /** A gap under this share of the value is the solver's tolerance. */
    private static final double CLOSED = 1e-6;

    private final BalancingProblem problem;
    private final Verifier verifier;
    private final int nodes;
    private final Progress progress;
    private Model model;

    /** @param nodes for each solution of the model */
    public IntegerSearch(Model model, int nodes, Progress progress) {
        this.model = model;
        problem = model.problem();
        this.nodes = nodes;
        this.progress = progress;
        verifier = new Verifier(problem, Budget.of(problem, 1), progress);
    }

    public List<Proposal> run() throws SolverException {
        int most = Math.min(problem.maxMoves(), problem.units().size());
        int dense = problem.objective().isLoadUnbalance() ? 0 : Math.min(most - 1, EVERY_COUNT_UP_TO);
        List<Proposal> proposals = new ArrayList<>();
        for (int i = 1; i <= dense + 1 && !progress.shouldStop() && problem.value(verifier.leader(most)) > 0; i++) {
            int moves = i <= dense ? i : most;
            progress.report("Solving for " + Figures.count(moves, "move"), (i - 1.0) / (dense + 1));
            proposals.add(solve(moves));
        }
        return proposals;
    }

    private Proposal solve(int moves) throws SolverException {
        boolean exact = problem.objective().isLoadUnbalance()
                && problem.units().stream().allMatch(unit -> unit.parent() < 0);
        startWarm(moves);
        Set<Assignment> excluded = new LinkedHashSet<>();
        OptionalDouble gap = OptionalDouble.empty();
        for (int round = 0; round < MOST_ROUNDS && !progress.shouldStop(); round++) {
            Assignment leader = verifier.leader(moves);
            model = exact || leader.equals(model.base()) ? model : model.at(leader, 0);
            Symmetry symmetry = new Symmetry(model);
            IntegerProgram.Solution solution = new IntegerProgram(
                            model,
                            k -> symmetry.isDistinct(k)
                                    || leader.option(model.options().group(k))
                                            == model.options().local(k),
                            excluded,
                            nodes,
                            progress)
                    .minimise(moves, leader);
            Assignment found = solution.plan().orElse(leader);
            boolean promised =
                    model.predict(found).value() < model.predict(leader).value() * (1 - CLOSED);
            // Even after a request to stop, what the solver has reached deserves its one flow.
            if (promised) {
                verifier.assessNow(found);
            }
            gap = DoubleStream.of(model.predict(verifier.leader(moves)).value() - Math.max(0, solution.bound()))
                    .map(value -> Math.max(0, value))
                    .findFirst();
            boolean gained = !verifier.leader(moves).equals(leader);
            if (!promised || gained && (exact || !solution.closed())) {
                break;
            }
            if (!model.learn(found) && !gained) {
                excluded.add(found);
            }
        }
        Assignment plan = verifier.leader(moves);
        double value = problem.value(plan);
        OptionalDouble bound = gap.stream()
                .map(left -> left <= CLOSED * value ? value : Math.max(0, value - left))
                .findFirst();
        // Rows for limits are inexact, so a bound that rests on them proves nothing.
        return new Proposal(
                plan, value, value == 0 || exact && !model.hasLimits() ? bound : OptionalDouble.empty(), bound);
    }

    /** Adds to the leader the best single changes by the model, one after another. */
    private void startWarm(int moves) {
        Prediction best = model.predict(verifier.leader(moves));
        for (Prediction last = null; best != last && !progress.shouldStop(); ) {
            last = best;
            for (int k = 0; k < model.options().count(); k++) {
                Prediction next = model.predict(model.options().with(last.plan(), k));
                best = next.plan().moves() <= moves && next.beyond() == 0 && next.value() < best.value() * (1 - CLOSED)
                        ? next
                        : best;
            }
        }
        verifier.assessNow(best.plan());
        model.learn(best.plan());
    }
}
