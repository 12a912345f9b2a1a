package org.phasewright.solver.miqp.internal.search;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.phasewright.common.text.Wording;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.miqp.internal.Budget;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Options;
import org.phasewright.solver.miqp.internal.verify.Verifier;
import org.phasewright.solver.plans.Pruning;

/**
 * The best plan for each number of moves. The model proposes and the power flow decides. Where the plans are few, all are
 * tried, which proves the optimum. Otherwise each number of moves is searched from the feeder as it stands and from the best
 * smaller plan. The numbers are taken in turn, and nothing that is done for one looks at the limit on moves. So a higher limit
 * makes the curve longer and leaves its beginning as it was.
 */
public final class CurveSearch {
    /** Without a limit on moves, the curve has every number up to this, and then a few. */
    private static final int EVERY_COUNT_UP_TO = 10;

    /** Beams hold the best plans of up to so many moves. Larger ones get a tabu search too, */
    private static final int BEAM_MOVES = 3;

    /** and at each multiple of this a thorough one. */
    private static final int THOROUGH_EVERY = 5;

    private final BalancingProblem problem;
    private final Budget budget;
    private final Progress progress;
    private final Verifier verifier;
    private final Model first;
    private final FewMoves few;
    private final ManyMoves many;
    private final Goals goals;
    private final int groups;
    private int searchedUpTo;
    private int provedUpTo;

    public CurveSearch(Model model, Budget budget, Progress progress) {
        problem = model.problem();
        this.budget = budget;
        this.progress = progress;
        verifier = new Verifier(problem, budget, progress);
        first = model;
        few = new FewMoves(model, verifier, budget, progress);
        many = new ManyMoves(model, verifier, few, budget, progress);
        goals = new Goals(problem, model.valueToday());
        groups = model.options().groups();
    }

    public List<Proposal> run() throws SolverException {
        Curve curve = new Curve(first, verifier, goals, budget, progress);
        search(moves -> curve.settle(moves, moves <= provedUpTo));
        return curve.close(isWhollyProved());
    }

    /**
     * For load unbalance: the end of the curve alone, proved if every lower plan was refused.
     *
     * @param floor the bound without limits
     */
    public Proposal best(double floor) throws SolverException {
        search(moves -> {});
        boolean proved = isWhollyProved() || refusesAllLower();
        Assignment plan = verifier.leader(problem.maxMoves());
        double value = problem.value(plan);
        return new Proposal(
                plan, value, OptionalDouble.of(proved ? value : Math.min(floor, value)), OptionalDouble.empty());
    }

    /** Load unbalance takes no power flow, so many more plans can be listed than could be solved. */
    private boolean refusesAllLower() {
        Options options = first.options();
        int most = Math.min(problem.maxMoves(), groups);
        if (Enumeration.count(options, most) > budget.plansToList(options)) {
            return false;
        }
        double found = problem.value(verifier.leader(most));
        List<Assignment> lower = IntStream.rangeClosed(1, most)
                .boxed()
                .takeWhile(moves -> !progress.shouldStop())
                .flatMap(moves -> Enumeration.plans(options, moves).stream())
                .filter(plan -> !Pruning.isLower(found, problem.value(plan)))
                .toList();
        return verifier.exhaust(lower, most, budget.plansToProve());
    }

    private boolean isWhollyProved() {
        return provedUpTo >= Math.min(problem.maxMoves(), groups);
    }

    /** @param settle is told each number of moves whose search is over, in rising order */
    private void search(IntConsumer settle) throws SolverException {
        boolean limited = problem.maxMoves() != Integer.MAX_VALUE;
        int most = Math.min(groups, limited ? problem.maxMoves() : budget.affordableMoves());
        int dense = limited || isEnumerable(most) ? most : Math.min(most, EVERY_COUNT_UP_TO);
        for (int moves = 1; moves <= dense && !isDone(moves - 1); moves++) {
            progress.report(
                    "Searching plans of " + Wording.count(moves, "move"),
                    (dense < most ? 0.6 : 0.85) * (moves - 1) / dense);
            searchUpTo(moves);
            if (moves > provedUpTo && moves < groups && !budget.areFlowsCostly() && !isDone(moves)) {
                searchUpTo(moves + 1);
                few.fromLarger(moves);
            }
            settle.accept(moves);
        }
        if (dense < most) {
            searchInStrides(most, settle);
        }
    }

    /** Plans of one move more than is asked for may be searched, since they show the way to better ones. */
    private void searchUpTo(int moves) throws SolverException {
        if (moves <= searchedUpTo) {
            return;
        }
        searchedUpTo = moves;
        if (isEnumerable(moves)) {
            boolean complete = verifier.exhaust(Enumeration.plans(first.options(), moves), moves, Integer.MAX_VALUE);
            provedUpTo = complete ? moves : provedUpTo;
            return;
        }
        if (moves <= EVERY_COUNT_UP_TO) {
            few.fromToday(moves);
        }
        few.fromSmaller(moves);
        if (moves % THOROUGH_EVERY == 0 || moves == groups) {
            many.searchThoroughly(moves);
        } else if (moves > BEAM_MOVES && !budget.areFlowsCostly()) {
            many.search(moves);
        }
    }

    private boolean isEnumerable(int moves) {
        return Enumeration.count(first.options(), Math.min(moves, 40)) <= budget.plansToProve();
    }

    private void searchInStrides(int most, IntConsumer settle) throws SolverException {
        progress.report("Searching larger plans", 0.6);
        SortedSet<Integer> counts = new TreeSet<>(List.of(most));
        for (int moves = 15;
                moves < most && verifier.leader(moves).moves() >= moves / 2 && !isDone(moves);
                moves = nextCount(moves)) {
            counts.add(moves);
            many.search(moves);
        }
        if (!isDone(most)) {
            many.searchThoroughly(most);
        }
        for (double goal : goals.all()) {
            many.shorten(goal, provedUpTo);
            verifier.fewestReaching(goal).ifPresent(counts::add);
        }
        counts.stream().map(count -> verifier.leader(count).moves()).distinct().forEachOrdered(settle::accept);
    }

    /** Whether it is told to stop, or a plan of so many moves leaves nothing to gain. */
    private boolean isDone(int moves) {
        return progress.shouldStop() || problem.value(verifier.leader(moves)) <= goals.enough();
    }

    /** 15, 20, 30, 50, 100, 200 and so on. */
    private static int nextCount(int moves) {
        return moves < 20 ? 20 : moves < 30 ? 30 : moves < 50 ? 50 : 2 * moves;
    }
}
