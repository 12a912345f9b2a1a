package org.phasewright.solver.miqp.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.internal.Pruning;

/**
 * The least loss for each number of moves. The quadratic model proposes and the power flow decides: the model's best plans
 * are assessed, its voltages are renewed at the winner, and that repeats until nothing improves. Where the plans are few,
 * all are assessed, which proves the optimum.
 */
final class LossSearch {
    private static final int EVERY_COUNT_UP_TO = 10;
    private static final int POLISH_DEPTH = 3;
    private static final int SEEDS = 4;

    private final BalancingProblem problem;
    private final Progress progress;
    private final Budget budget;
    private final Leaders leaders;
    private final LossModel first;
    private final Options options;
    private final Map<Integer, Double> modelBounds = new HashMap<>();
    private LossModel latest;
    private int provedUpTo;

    LossSearch(BalancingProblem problem, double effort, Progress progress) throws SolverException {
        this.problem = problem;
        this.progress = progress;
        budget = Budget.of(problem, effort);
        leaders = new Leaders(problem, progress);
        first = new LossModel(problem, leaders.within(0));
        latest = first;
        options = first.options();
    }

    List<Proposal> run() throws SolverException {
        boolean limited = problem.maxMoves() != Integer.MAX_VALUE;
        // Every move of a plan is tested by leaving it out, which bounds the plans that a large feeder can afford.
        int most = Math.min(
                options.groups(), limited ? problem.maxMoves() : budget.assessments(1.2e7, 20, Integer.MAX_VALUE));
        int dense = limited ? most : Math.min(most, EVERY_COUNT_UP_TO);
        SortedSet<Integer> counts = new TreeSet<>();
        Beam beam = new Beam(first, Math.max(50, Math.min(budget.scaled(2000), budget.scaled(1e6) / options.count())));
        enumerate(most);
        for (int moves = 1; moves <= dense && !progress.shouldStop(); moves++) {
            progress.report("Searching plans of " + Figures.count(moves, "move"), 0.7 * (moves - 1) / dense);
            counts.add(moves);
            if (moves <= EVERY_COUNT_UP_TO && provedUpTo < most) {
                beam.advance(moves, progress);
            }
            if (moves > provedUpTo) {
                searchFew(moves, beam);
            }
        }
        if (provedUpTo < most && most > POLISH_DEPTH) {
            progress.report("Searching larger plans", 0.7);
            List<Integer> sparse = Stream.iterate(15, moves -> moves < most, LossSearch::nextCount)
                    .filter(moves -> moves > dense)
                    .toList();
            for (int moves : sparse) {
                if (leaders.within(moves).moves() >= moves / 2) {
                    searchMany(moves, 0.1);
                }
            }
            searchMany(most, 1);
            counts.addAll(sparse);
        }
        counts.addAll(List.of(Math.min(1, most), most));
        return counts.stream().map(this::proposal).toList();
    }

    /** 15, 20, 30, 50, 100, 200 and so on. */
    private static int nextCount(int moves) {
        return moves < 20 ? 20 : moves < 30 ? 30 : moves < 50 ? 50 : 2 * moves;
    }

    private void enumerate(int most) {
        double left = budget.assessments(5e6, 0, 200_000);
        double[] counts =
                Enumeration.counts(options, IntStream.range(0, options.groups()).toArray(), Math.min(most, 20));
        for (int moves = 1; moves < counts.length && counts[moves] <= left; moves++) {
            left -= counts[moves];
            leaders.assess(Enumeration.plans(options, moves));
            provedUpTo = progress.shouldStop() ? provedUpTo : moves;
        }
    }

    private void searchFew(int moves, Beam beam) throws SolverException {
        if (moves <= EVERY_COUNT_UP_TO) {
            Relaxation relaxation = Relaxation.of(first, moves, progress);
            modelBounds.put(moves, relaxation.bound());
            ModelState state = new ModelState(first, first.base());
            Stream<Estimate> relaxed = Stream.concat(Stream.of(relaxation.rounded()), relaxation.plans().stream())
                    .map(Assignment::new)
                    .map(plan -> new Estimate(plan, state.lossOf(plan)));
            int width = budget.width() * (moves <= POLISH_DEPTH ? 2 : 1);
            leaders.assessBest(Estimate.bestFirst(Stream.concat(beam.best(moves, depth()), relaxed)), width, depth());
        }
        polish(moves);
    }

    private int depth() {
        return Math.max(4 * budget.width(), budget.assessments(4e6, 0, 1000));
    }

    /** Local search on the true flow, over the changes of up to three units that the renewed model likes best. */
    private void polish(int moves) throws SolverException {
        for (int round = 0; round < budget.assessments(1e5, 1, 20) && !progress.shouldStop(); round++) {
            Assignment leader = leaders.within(moves);
            Beam near = new Beam(modelAt(leader), Math.max(20, Math.min(200, 100_000 / options.count())));
            List<Estimate> neighbours = new ArrayList<>();
            for (int depth = 1; depth <= POLISH_DEPTH; depth++) {
                near.advance(moves + POLISH_DEPTH - depth, progress);
                near.best(moves, depth()).forEach(neighbours::add);
            }
            // Where assessments are dear, only those that the model expects to gain are worth one.
            double ceiling = budget.width() > 8 ? Double.POSITIVE_INFINITY : leaders.loss(leader);
            leaders.assessBest(
                    Estimate.bestFirst(neighbours.stream().filter(estimate -> estimate.loss() < ceiling)),
                    budget.width(),
                    depth());
            if (leaders.within(moves).equals(leader)) {
                return;
            }
        }
    }

    private void searchMany(int moves, double share) throws SolverException {
        int iterations =
                Math.max(4 * moves, Math.min(budget.scaled(share * 4e4), budget.scaled(share * 6e6) / options.count()));
        double price = first.constant() * Math.max(Pruning.TIE, budget.width() > 8 ? 0 : 1e-5);
        for (int round = 0;
                round < (share < 1 ? 1 : budget.assessments(1e5, 1, 4)) && !progress.shouldStop();
                round++) {
            Assignment leader = leaders.within(moves);
            LossModel model = modelAt(leader);
            int firstSeed = round * SEEDS;
            List<Estimate> found = IntStream.range(firstSeed, firstSeed + SEEDS)
                    .parallel()
                    .mapToObj(seed -> new Tabu(model, leader, moves, price, seed)
                            .run(iterations, budget.width(), progress)
                            .toList())
                    .flatMap(List::stream)
                    .toList();
            leaders.assessBest(Estimate.bestFirst(found.stream()), budget.width(), SEEDS * budget.width());
            leaders.assess(Enumeration.renamings(problem.units(), leaders.within(moves)).stream()
                    .filter(plan -> plan.moves() <= moves)
                    .toList());
            polish(moves);
        }
    }

    private LossModel modelAt(Assignment plan) throws SolverException {
        latest = plan.equals(latest.base()) || progress.shouldStop() ? latest : new LossModel(problem, plan);
        return latest;
    }

    private Proposal proposal(int moves) {
        Assignment plan = leaders.within(moves);
        double loss = leaders.loss(plan);
        Double modelBound = modelBounds.get(plan.moves());
        return new Proposal(
                plan,
                loss,
                plan.moves() <= provedUpTo ? OptionalDouble.of(loss) : OptionalDouble.empty(),
                modelBound == null ? OptionalDouble.empty() : OptionalDouble.of(modelBound));
    }
}
