package org.phasewright.solver.miqp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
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
    private static final int SEEDS = 2;
    private static final int FEW_BARRED = 6;
    private static final int MOST_SCREENED = 60;

    private final BalancingProblem problem;
    private final Progress progress;
    private final Budget budget;
    private final Leaders leaders;
    private final LossModel first;
    private final Options options;
    private final Map<Integer, Double> modelBounds = new HashMap<>();
    /** Options that broke a limit when added to a good plan. The model knows no limits, and would offer them again and again. */
    private final BitSet barred = new BitSet();

    /** Moves across an open tie, and their options, none of which is allowed alone. */
    private final List<Assignment> joint;

    private final BitSet tied = new BitSet();

    private LossModel latest;
    private int provedUpTo;

    LossSearch(BalancingProblem problem, double effort, Progress progress) throws SolverException {
        this.problem = problem;
        this.progress = progress;
        budget = Budget.of(problem, effort);
        leaders = new Leaders(problem, progress);
        first = new LossModel(problem, leaders.within(0), 0);
        latest = first;
        options = first.options();
        joint = problem.jointMoves();
        joint.forEach(plan -> Arrays.stream(plan.movedUnits())
                .filter(unit -> !Double.isFinite(leaders.loss(first.base().with(unit, plan.option(unit)))))
                .forEach(unit -> tied.set(options.first(unit) + plan.option(unit))));
        unbar();
    }

    List<Proposal> run() throws SolverException {
        boolean limited = problem.maxMoves() != Integer.MAX_VALUE;
        // Every move of a plan is tested by leaving it out, which bounds the plans that a large feeder can afford.
        int most = Math.min(
                options.groups(), limited ? problem.maxMoves() : budget.assessments(8e6, 20, Integer.MAX_VALUE));
        int dense = limited ? most : Math.min(most, EVERY_COUNT_UP_TO);
        SortedSet<Integer> counts = new TreeSet<>(List.of(Math.min(1, most), most));
        Beam beam = new Beam(
                first, Math.max(50, Math.min(budget.scaled(1000), budget.scaled(3e5) / options.count())), avoided());
        enumerate(most);
        for (int moves = 1; moves <= dense && provedUpTo < most && !progress.shouldStop(); moves++) {
            progress.report("Searching plans of " + Figures.count(moves, "move"), 0.7 * (moves - 1) / dense);
            if (moves > provedUpTo && !extend(moves) && budget.isDear() && anyBarred()) {
                // What the limits ruled out beside a smaller plan may be allowed beside this one.
                unbar();
                extend(moves);
            }
            if (moves > provedUpTo) {
                extendJointly(moves);
            }
            if (moves <= EVERY_COUNT_UP_TO) {
                searchFew(moves, beam);
            }
            if (moves > provedUpTo && !budget.isDear()) {
                polish(moves);
            }
        }
        IntStream.rangeClosed(1, dense).forEach(counts::add);
        if (provedUpTo < most && most > POLISH_DEPTH) {
            progress.report("Searching larger plans", 0.7);
            for (int moves = 15; moves < most && leaders.within(moves).moves() >= moves / 2; moves = nextCount(moves)) {
                counts.add(moves);
                searchMany(moves, false);
            }
            searchMany(most, true);
            if (!budget.isDear()) {
                shrink(dense);
            }
        }
        return counts.stream().map(this::proposal).toList();
    }

    /** 15, 20, 30, 50, 100, 200 and so on. */
    private static int nextCount(int moves) {
        return moves < 20 ? 20 : moves < 30 ? 30 : moves < 50 ? 50 : 2 * moves;
    }

    /** Where assessments are cheap, a barred option is still tried: together with another it may be allowed. */
    private BitSet avoided() {
        return budget.isDear() ? barred : tied;
    }

    private void unbar() {
        barred.and(tied);
        barred.or(tied);
    }

    private boolean anyBarred() {
        return barred.cardinality() > tied.cardinality();
    }

    /** Adds each joint move to the leader that leaves room for it. */
    private void extendJointly(int moves) {
        ModelState state = new ModelState(first, first.base());
        Stream<Estimate> extended = joint.stream()
                .filter(together -> together.moves() <= moves)
                .map(together -> {
                    int[] chosen = leaders.within(moves - together.moves()).toArray();
                    Arrays.stream(together.movedUnits()).forEach(unit -> chosen[unit] = together.option(unit));
                    return new Estimate(new Assignment(chosen), state.lossOf(new Assignment(chosen)));
                });
        double toBeat = state.lossOf(leaders.within(moves - 1));
        leaders.assessBest(
                Estimate.bestFirst(extended.filter(each -> !budget.isDear() || each.loss() < toBeat)),
                budget.width(),
                budget.depth());
    }

    private void enumerate(int most) {
        double left = budget.assessments(most <= POLISH_DEPTH ? 3e6 : 6e5, 0, 200_000);
        double[] counts =
                Enumeration.counts(options, IntStream.range(0, options.groups()).toArray(), Math.min(most, 20));
        left = Arrays.stream(counts).sum() <= budget.assessments(3e6, 0, 200_000) ? Double.MAX_VALUE : left;
        for (int moves = 1; moves < counts.length && counts[moves] <= left; moves++) {
            left -= counts[moves];
            leaders.assess(Enumeration.plans(options, moves));
            provedUpTo = progress.shouldStop() ? provedUpTo : moves;
        }
    }

    /** Adds to the leader the best single moves that the limits allow. Returns whether any gained. */
    private boolean extend(int moves) throws SolverException {
        LossModel model = modelAt(leaders.within(moves - 1));
        Assignment base = model.base();
        // A few get another chance beside each new move; many mean that the limits bind whatever else is done.
        if (barred.cardinality() - tied.cardinality() <= FEW_BARRED) {
            unbar();
        }
        List<Integer> ranked = IntStream.range(0, options.count())
                .filter(k -> model.singles()[k] < 0
                        && !barred.get(k)
                        && base.option(options.group(k)) == 0
                        && base.moves() < moves)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> model.singles()[k]))
                .toList();
        Iterator<Integer> next = ranked.iterator();
        int gains = 0;
        int tries = budget.assessments(1.5e6, 16, 200);
        while (tries > 0 && gains < 2 && next.hasNext() && !progress.shouldStop()) {
            List<Integer> batch = Stream.generate(() -> next.hasNext() ? next.next() : -1)
                    .takeWhile(k -> k >= 0)
                    .filter(k -> !barred.get(k) && passesScreen(model, k))
                    .limit(2)
                    .toList();
            List<Assignment> plans = batch.stream()
                    .map(k -> base.with(options.group(k), options.local(k)))
                    .toList();
            leaders.assess(plans);
            tries -= 2;
            for (int i = 0; i < plans.size() && !progress.shouldStop(); i++) {
                if (!problem.assess(plans.get(i)).allowed()) {
                    barred.set(batch.get(i));
                } else if (leaders.loss(plans.get(i)) < leaders.loss(base)) {
                    gains++;
                }
            }
        }
        return gains > 0;
    }

    /** Where assessments are dear, a move that is predicted to break a limit is barred without one. The first few are tried anyway, to learn what limits cost. */
    private boolean passesScreen(LossModel model, int option) {
        boolean passes = !budget.isDear()
                || !anyBarred()
                || model.mayKeepLimits(model.base().with(options.group(option), options.local(option)));
        barred.set(option, !passes);
        return passes;
    }

    private void searchFew(int moves, Beam beam) {
        beam.advance(moves, progress);
        if (moves > provedUpTo) {
            Relaxation relaxation = Relaxation.of(first, moves, progress);
            modelBounds.put(moves, relaxation.bound());
            ModelState state = new ModelState(first, first.base());
            Stream<Estimate> relaxed = Stream.concat(Stream.of(relaxation.rounded()), relaxation.plans().stream())
                    .map(Assignment::new)
                    .map(plan -> new Estimate(plan, state.lossOf(plan)));
            assessBest(
                    first,
                    Stream.concat(beam.best(moves, Math.max(MOST_SCREENED, budget.depth())), relaxed)
                            .filter(estimate -> estimate.plan().moves() == moves),
                    budget.width() * (moves > POLISH_DEPTH ? 1 : budget.isDear() ? 2 : 3));
        }
    }

    private List<Assignment> assessBest(LossModel model, Stream<Estimate> estimates, int width) {
        BitSet avoided = avoided();
        List<Assignment> ranked = Estimate.bestFirst(estimates.filter(estimate -> Arrays.stream(
                        estimate.plan().movedUnits())
                .noneMatch(unit ->
                        avoided.get(options.first(unit) + estimate.plan().option(unit)))));
        if (budget.isDear() && anyBarred()) {
            ranked = ranked.stream()
                    .limit(MOST_SCREENED)
                    .filter(model::mayKeepLimits)
                    .limit(budget.depth())
                    .toList();
        }
        return leaders.assessBest(ranked, width, budget.depth());
    }

    /** Local search on the true flow, over the changes of up to three units that the renewed model likes best. */
    private void polish(int moves) throws SolverException {
        for (int round = 0; round < budget.assessments(1e5, 1, 20) && !progress.shouldStop(); round++) {
            Assignment leader = leaders.within(moves);
            Beam near = new Beam(modelAt(leader), Math.max(20, Math.min(60, 50_000 / options.count())), avoided());
            List<Estimate> neighbours = new ArrayList<>();
            for (int depth = 1; depth <= POLISH_DEPTH; depth++) {
                near.advance(moves + POLISH_DEPTH - depth, progress);
                near.best(moves, budget.depth()).forEach(neighbours::add);
            }
            assessBest(
                    latest,
                    neighbours.stream().filter(estimate -> !budget.isDear() || estimate.loss() < leaders.loss(leader)),
                    budget.width());
            if (leaders.within(moves).equals(leader)) {
                return;
            }
        }
    }

    private void searchMany(int moves, boolean thoroughly) throws SolverException {
        int iterations = Math.max(
                4 * moves,
                Math.min(
                        budget.scaled(thoroughly ? 5000 : 2000),
                        budget.scaled(thoroughly ? 8e5 : 3e5) / options.count()));
        Assignment found = descend(modelAt(leaders.within(moves)), moves, iterations, 0);
        if (thoroughly && !budget.isDear()) {
            // The model holds only near its base, and renaming all phases gives plans as good that lie far away.
            int seed = 0;
            for (Assignment start : Enumeration.renamings(problem.units(), found)) {
                Assignment base = start;
                for (int round = 0;
                        round < 2
                                && base.moves() <= moves
                                && Double.isFinite(leaders.loss(base))
                                && !progress.shouldStop();
                        round++) {
                    base = descend(new LossModel(problem, base, round), moves, iterations, ++seed);
                }
            }
            for (double caution : new double[] {0, 0.5, 0}) {
                descend(new LossModel(problem, leaders.within(moves), caution), moves, 2 * iterations, ++seed);
            }
            leaders.assess(Enumeration.renamings(problem.units(), leaders.within(moves)).stream()
                    .filter(plan -> plan.moves() <= moves)
                    .toList());
        }
        polish(moves);
    }

    /** Tabu searches from the model's base. Returns the best by the power flow of that and what they found. */
    private Assignment descend(LossModel model, int moves, int iterations, int seed) {
        double price = first.constant() * (budget.isDear() ? 1e-5 : Pruning.TIE);
        // One search respects the barred options, so that a plan is found where limits bind.
        List<Estimate> found = IntStream.range(0, SEEDS)
                .parallel()
                .mapToObj(
                        i -> new Tabu(model, model.base(), moves, price, i == 0 ? barred : avoided(), seed * SEEDS + i)
                                .run(iterations, budget.width(), progress)
                                .toList())
                .flatMap(List::stream)
                .toList();
        return Stream.concat(Stream.of(model.base()), assessBest(model, found.stream(), budget.width()).stream())
                .min(Comparator.comparingDouble(leaders::loss))
                .orElseThrow();
    }

    /** The best large plan, less its weakest moves one by one, can beat what was built up from small ones. */
    private void shrink(int dense) throws SolverException {
        for (int moves = Math.min(dense, leaders.within(Integer.MAX_VALUE).moves() - 1);
                moves > provedUpTo && !progress.shouldStop();
                moves--) {
            Assignment larger = leaders.within(moves + 1);
            Assignment before = leaders.within(moves);
            leaders.assess(Arrays.stream(larger.movedUnits())
                    .mapToObj(unit -> larger.with(unit, 0))
                    .toList());
            if (!leaders.within(moves).equals(before)) {
                polish(moves);
            }
        }
    }

    private LossModel modelAt(Assignment plan) throws SolverException {
        latest = plan.equals(latest.base()) || progress.shouldStop() ? latest : new LossModel(problem, plan, 0.8);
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
