package org.phasewright.solver.miqp.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Progress;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.miqp.internal.Budget;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Options;
import org.phasewright.solver.miqp.internal.model.RowTable;
import org.phasewright.solver.miqp.internal.verify.Verifier;

/** Searches one number of moves by beams: from the feeder as it stands, and near the best plans so far. */
final class FewMoves {
    /** Near a plan, up to so many units change at once: a move more, and two exchanged. */
    private static final int DEPTH = 3;
    /** A search is repeated while it teaches the model new limits or finds a better base, at most so often. */
    private static final int MOST_ROUNDS = 8;

    private static final int MOST_COSTLY_ROUNDS = 2;
    /** The candidates kept from each list of a beam, so that some are left when new rows rule out the best. */
    private static final int CANDIDATES = 100;

    private final Model first;
    private final Verifier verifier;
    private final Budget budget;
    private final Progress progress;
    /** On the feeder as it stands, as the first is, but as curved as flows have shown. */
    private Model today;

    private Beam beam;
    private int beamMoves;
    private Model latest;

    FewMoves(Model first, Verifier verifier, Budget budget, Progress progress) {
        this.first = first;
        this.verifier = verifier;
        this.budget = budget;
        this.progress = progress;
        today = first;
        beam = new Beam(first);
        latest = first;
    }

    private int rounds() {
        return budget.areFlowsCostly() ? MOST_COSTLY_ROUNDS : MOST_ROUNDS;
    }

    /** To be called for rising numbers of moves. */
    void fromToday(int moves) throws SolverException {
        if (today.isTooFlat()) {
            today = first.at(first.base(), 0);
            beam = new Beam(today);
            beamMoves = 0;
        }
        for (; beamMoves < moves - 1; beamMoves++) {
            beam = beam.next(beamMoves + 1, budget.beamWidth(today), progress);
        }
        beamMoves = moves;
        Beam previous = beam;
        RowTable rows = null;
        for (int round = 0; round < rounds() && rows != today.rows() && !progress.shouldStop(); round++) {
            rows = today.rows();
            beam = previous.next(moves, budget.beamWidth(today), progress);
            verifier.tryBest(today, beam.best(moves, moves, CANDIDATES).toList());
        }
        if (moves == 1) {
            verifier.tryAllowed(today, beam.best(1, 1, CANDIDATES).toList(), budget.singles(first));
        }
    }

    void fromSmaller(int moves) throws SolverException {
        addJointMoves(moves);
        if (verifier.leader(moves - 1).moves() > 0) {
            near(verifier.leader(moves - 1), moves);
        }
        if (!budget.areFlowsCostly()) {
            polish(moves);
        }
    }

    /** A larger plan, with a move taken out and two exchanged, can beat what was built up from small ones. */
    void fromLarger(int moves) throws SolverException {
        if (verifier.leader(moves + 1).moves() > moves) {
            near(verifier.leader(moves + 1), moves);
        }
    }

    /** Adds each joint move to the leader that leaves room for it. */
    private void addJointMoves(int moves) {
        Options options = first.options();
        verifier.tryBest(
                first,
                first.joints().all().stream()
                        .filter(joint -> joint.length <= moves)
                        .map(joint -> options.changed(
                                first.base(), options.with(verifier.leader(moves - joint.length), joint)))
                        .toList());
    }

    /** Renews the voltages at the leader and searches near it, until it stays. */
    void polish(int moves) throws SolverException {
        Assignment searched = null;
        for (int round = 0; round < rounds() && !verifier.leader(moves).equals(searched); round++) {
            searched = verifier.leader(moves);
            near(searched, moves);
        }
    }

    private void near(Assignment plan, int moves) throws SolverException {
        RowTable rows = null;
        for (int round = 0; round < rounds() && !progress.shouldStop() && rows != at(plan).rows(); round++) {
            Model model = at(plan);
            rows = model.rows();
            List<int[]> candidates = new ArrayList<>();
            Beam near = new Beam(model);
            for (int depth = 1; depth <= DEPTH; depth++) {
                near = near.next(moves + DEPTH - depth, budget.nearBeamWidth(model), progress);
                near.best(0, moves, CANDIDATES).forEach(candidates::add);
            }
            verifier.tryBest(model, candidates);
        }
    }

    /** The last model is kept, since the next search often starts from the same plan. */
    Model at(Assignment plan) throws SolverException {
        latest = plan.equals(latest.base()) ? latest : first.at(plan, Model.NEAR_CAUTION);
        return latest;
    }
}
