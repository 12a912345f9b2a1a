package org.phasewright.solver.miqp.internal.model;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Limit;
import org.phasewright.solver.Objective;
import org.phasewright.solver.SolverException;

/**
 * The balancing problem as a mixed-integer program, with voltages held at those of one plan, its base:
 *
 * <pre>
 * choose    one binary for each unit and connection, one set per unit         {@link Options}
 * minimise  the loss, a convex quadratic,                                     {@link LossForm}
 *           or the squares, the highest or the excesses of affine rows        {@link RowGroup}
 * within    a budget of moves, like phases across ties,                       {@link JointMoves}
 *           and the limits that a flow has shown broken, as further rows      {@link #learn}
 * </pre>
 *
 * Every search, bound and solver works on this. Rows are added from one thread; between additions any may read.
 */
public final class Model {
    /** For a search near a good plan, where loss has grown more curved than its slope shows. */
    public static final double NEAR_CAUTION = 0.8;

    /** A sum over more violations than this is represented by so many, evenly spread over their sizes. */
    private static final int MOST_SUMMED = 48;
    /** Neighbours break their limits together, so one plan adds only its worst few. The next plan shows what else is needed. */
    private static final int MOST_NEW_LIMITS = 2;
    /** A model with a new base takes over so many of the latest limits. */
    private static final int MOST_INHERITED = 64;
    /** And none grows beyond this, since every evaluation reads every row. */
    private static final int MOST_LIMITS = 256;
    /** In a score, the whole loss weighs this share of the objective: enough to break ties. */
    private static final double LOSS_WEIGHT = 1e-5;

    private record Subject(int number, Limit.Kind kind) {}

    /** What does not depend on the base. */
    private record Shared(
            BalancingProblem problem,
            Options options,
            JointMoves joints,
            Laterals laterals,
            double valueToday,
            Set<Limit> learned,
            Curvature curvature) {}

    private final Shared shared;
    private final BalancingProblem problem;
    private final Assignment base;
    private final LossForm loss;
    private final GaugeRows gauges;
    private final Set<Limit> limits = new HashSet<>();
    private final Map<Subject, RowGroup> groups = new LinkedHashMap<>();
    private final OptionalDouble mostTogether;
    private final double perLoss;
    private RowTable rows;

    /** Based on the feeder as it stands. */
    public static Model of(BalancingProblem problem) throws SolverException {
        Options options = new Options(
                problem.units().stream().mapToInt(unit -> unit.options().size()));
        Assignment unchanged = Assignment.unchanged(options.groups());
        double today = problem.value(unchanged);
        return new Model(
                new Shared(
                        problem,
                        options,
                        new JointMoves(problem, options),
                        new Laterals(problem.network(), problem.units()),
                        today > 0 ? today : 1,
                        new LinkedHashSet<>(),
                        new Curvature()),
                unchanged,
                0);
    }

    /**
     * The same problem on another base, which must solve.
     *
     * @param caution from 0 to 1: how far to raise the curvature of the loss, which makes distant plans look worse
     */
    public Model at(Assignment other, double caution) throws SolverException {
        return new Model(shared, other, caution);
    }

    private Model(Shared shared, Assignment base, double caution) throws SolverException {
        this.shared = shared;
        this.base = base;
        problem = shared.problem();
        Linearisation linearisation = new Linearisation(problem, options(), base);
        loss = new LossForm(linearisation, caution, shared.curvature().factor());
        gauges = new GaugeRows(linearisation, shared.laterals());
        perLoss = isForLoss() ? 1 / shared.valueToday() : loss.baseLoss() > 0 ? LOSS_WEIGHT / loss.baseLoss() : 0;
        if (problem.objective().isLoadUnbalance()) {
            groups.put(new Subject(-1, Limit.Kind.OBJECTIVE), UnbalanceRows.of(problem, options(), base));
        }
        mostTogether = problem.weighsLimitsTogether()
                ? OptionalDouble.of(problem.limits(Assignment.unchanged(base.size())).stream()
                        .mapToDouble(Limit::excessToday)
                        .sum())
                : OptionalDouble.empty();
        List<Limit> own = problem.limits(base);
        own.stream().filter(limit -> limit.kind() == Limit.Kind.OBJECTIVE).forEach(limit -> add(limit, 1));
        if (sumsViolations() || mostTogether.isPresent()) {
            List<Limit> passed = own.stream()
                    .filter(limit -> limit.kind() != Limit.Kind.OBJECTIVE)
                    .toList();
            double stride = Math.max(1, (double) passed.size() / MOST_SUMMED);
            for (double place = stride / 2; place < passed.size(); place += stride) {
                add(passed.get((int) place), stride);
            }
        }
        shared.learned().stream()
                .skip(Math.max(0, shared.learned().size() - MOST_INHERITED))
                .sorted(Comparator.comparingInt(Limit::step))
                .forEach(limit -> add(limit, 1));
        tabulate();
    }

    private void add(Limit limit, double weight) {
        List<Row> added = limits.add(limit) ? gauges.of(limit) : List.of();
        if (!added.isEmpty()) {
            int sign = limit.kind() == Limit.Kind.AT_LEAST ? -1 : 1;
            RowGroup.Role role = limit.kind() == Limit.Kind.OBJECTIVE ? RowGroup.Role.PEAK : RowGroup.Role.LIMIT;
            groups.merge(
                    new Subject(limit.subject(), limit.kind()),
                    new RowGroup(role, added, sign * limit.stated(), sign * limit.allowed(), weight),
                    (known, more) -> known.with(added));
        }
    }

    private void tabulate() {
        rows = new RowTable(groups.values(), options().count(), sumsViolations(), mostTogether);
    }

    /** Adds rows for what the flow of an assessed plan shows and the model missed. Returns whether it added any. */
    public boolean learn(Assignment plan) {
        boolean refused = !problem.assess(plan).allowed();
        if (limits.size() >= MOST_LIMITS
                || !refused && (isForLoss() || problem.objective().isLoadUnbalance())) {
            return false;
        }
        List<Limit> shown = problem.limits(plan);
        Stream<Limit> peaks = shown.stream()
                .filter(limit -> limit.kind() == Limit.Kind.OBJECTIVE)
                .limit(MOST_NEW_LIMITS);
        boolean explained = refused && predict(plan).beyond() > 0;
        // A long list of today's violations is represented already.
        Stream<Limit> passed = shown.stream()
                .filter(limit -> limit.kind() != Limit.Kind.OBJECTIVE)
                .filter(limit ->
                        refused || sumsViolations() && (limit.excessToday() == 0 || shown.size() <= MOST_SUMMED))
                .filter(limit -> explained || !limits.contains(limit))
                .limit(MOST_NEW_LIMITS);
        List<Limit> fresh = Stream.concat(peaks, passed)
                .filter(limit -> !limits.contains(limit))
                .toList();
        fresh.forEach(limit -> add(limit, 1));
        shared.learned().addAll(fresh);
        if (!fresh.isEmpty()) {
            tabulate();
        }
        return !fresh.isEmpty();
    }

    /** Lets later models be as curved as the flow of this plan shows the loss to be. */
    public void calibrate(Assignment plan) {
        loss.compare(options().changed(base, plan), problem.value(plan), shared.curvature());
    }

    /** Whether a new model on the same base would be clearly more curved. */
    public boolean isTooFlat() {
        return shared.curvature().factor() > 1.1 * loss.curvature();
    }

    public BalancingProblem problem() {
        return problem;
    }

    public Options options() {
        return shared.options();
    }

    public JointMoves joints() {
        return shared.joints();
    }

    public Assignment base() {
        return base;
    }

    public LossForm loss() {
        return loss;
    }

    public RowTable rows() {
        return rows;
    }

    public boolean isForLoss() {
        return problem.objective() == Objective.LOSSES;
    }

    public boolean sumsViolations() {
        return problem.objective() == Objective.VIOLATIONS;
    }

    public boolean hasLimits() {
        return groups.values().stream().anyMatch(group -> group.role() == RowGroup.Role.LIMIT);
    }

    /** Whether the base has the option. */
    public boolean isPresent(int option) {
        return base.option(options().group(option)) == options().local(option);
    }

    /** How taking the option changes the base's number of moves. */
    public int addedMoves(int option) {
        return (options().isMove(option) ? 1 : 0) - (base.option(options().group(option)) == 0 ? 0 : 1);
    }

    /** The objective without any move; 1 if that is zero. */
    public double valueToday() {
        return shared.valueToday();
    }

    public Prediction predict(Assignment plan) {
        return predict(options().changed(base, plan));
    }

    /** @param taken options of different units */
    public Prediction predict(int[] taken) {
        RowTable.Outcome outcome = new RowTable.Outcome();
        rows.judge(rows.values(taken), base.option(0), outcome);
        Assignment plan = options().with(base, taken);
        double predictedLoss = loss.with(taken);
        return new Prediction(
                plan,
                isForLoss() ? predictedLoss : outcome.value,
                joints().holdIn(plan) ? outcome.beyond : Double.POSITIVE_INFINITY,
                predictedLoss);
    }

    /** What searches minimise where limits are kept: the objective as a share of today's, and then the loss. */
    public double score(double value, double predictedLoss) {
        return (isForLoss() ? 0 : value / shared.valueToday()) + perLoss * predictedLoss;
    }
}
