package org.phasewright.solver.miqp.internal.integer;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Progress;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Row;
import org.phasewright.solver.miqp.internal.model.RowGroup;

/**
 * A {@link Model} in ojAlgo's terms, solved by its integer solver. Loss and load unbalance are quadratic programs. The size of a
 * complex row is held by tangents, more of which are added where a solution slips between them, so the rest are linear.
 */
public final class IntegerProgram {
    /** Today's value in the solver's units, whose tolerances are absolute near 1e-7. */
    private static final double SCALE = 1e3;
    /** x² = x for a binary, so this share of the curvature can be added to the square and taken off the slope. It makes the Hessian definite. */
    private static final double RIDGE = 1e-6;
    /** A peak may lie in any direction, and starts with so many tangents. A current that is limited hardly turns, and starts with one. */
    private static final int PEAK_TANGENTS = 8;

    private static final int MOST_TANGENT_ROUNDS = 6;
    /** How far a size may slip past its tangents, as a share of it. */
    private static final double SLIP = 1e-3;

    private static final double NEGLIGIBLE = 1e-12;

    static {
        // Or it prints a note on the hardware, which would spoil JSON on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /**
     * @param plan empty if none was found
     * @param bound no plan of the program has a lower value
     * @param closed whether the search ran to its end
     */
    public record Solution(Optional<Assignment> plan, double bound, boolean closed) {}

    private final Model model;
    private final IntPredicate wanted;
    private final Collection<Assignment> excluded;
    private final Progress progress;
    private final Map<Row, List<Row>> tangents = new IdentityHashMap<>();
    private int nodesLeft;
    private ExpressionsBasedModel program;
    private Binaries binaries;
    private int[] start;
    private double scale;

    /**
     * @param wanted the options that it may take
     * @param nodes how many nodes all its solutions together may take
     */
    public IntegerProgram(
            Model model, IntPredicate wanted, Collection<Assignment> excluded, int nodes, Progress progress) {
        this.model = model;
        this.wanted = wanted;
        this.excluded = excluded;
        this.progress = progress;
        nodesLeft = nodes;
    }

    /** The least value within a number of moves, from a plan that is known. */
    public Solution minimise(int maxMoves, Assignment known) {
        // Load unbalance falls by ten orders, so its tolerances follow the known plan.
        double size = model.problem().objective().isLoadUnbalance()
                ? Math.max(model.predict(known).value(), 1e-8 * model.valueToday())
                : model.valueToday();
        scale = SCALE / size;
        return solve(maxMoves, known, false);
    }

    /** The fewest moves that leave no row past its stated limit. The bound is on their number. */
    public Solution cure(int maxMoves, Assignment known) {
        scale = 1;
        return solve(maxMoves, known, true);
    }

    private Solution solve(int maxMoves, Assignment known, boolean curing) {
        start = model.options().changed(model.base(), known);
        for (int round = 1; ; round++) {
            program = new ExpressionsBasedModel();
            binaries = new Binaries(model, program, wanted);
            binaries.startFrom(known);
            binaries.atMost(k -> model.options().isMove(k) ? 1 : 0, Math.min(maxMoves, known.size()));
            binaries.keepTies(known);
            excluded.forEach(binaries::exclude);
            if (excluded.isEmpty()) {
                new Symmetry(model).breakIn(binaries, known, maxMoves);
            }
            Solution solution = run(curing ? stateCure() : stateObjective());
            boolean slipped = solution.plan()
                    .map(plan -> addTangents(model.options().changed(model.base(), plan), curing))
                    .orElse(false);
            if (!slipped || round == MOST_TANGENT_ROUNDS || !solution.closed()) {
                return solution;
            }
        }
    }

    /** Like the next, returns the constant that the solver's objective leaves out. */
    private double stateCure() {
        binaries.sum(model::addedMoves).weight(1);
        groups(RowGroup.Role.LIMIT).forEach(group -> hold(group, group.stated(), null));
        return model.base().moves();
    }

    private double stateObjective() {
        stateLimits();
        List<RowGroup> peaks = groups(RowGroup.Role.PEAK);
        if (!peaks.isEmpty()) {
            Variable peak = slack(peaks.stream()
                            .mapToDouble(this::highestAtStart)
                            .max()
                            .orElseThrow())
                    .weight(scale);
            peaks.forEach(group -> hold(group, 0, peak));
        }
        groups(RowGroup.Role.SQUARES)
                .forEach(group -> stateQuadratic(
                        k -> group.rows().stream()
                                .mapToDouble(row -> 2 * row.value().re() * row.re()[k])
                                .sum(),
                        (k, l) -> group.rows().stream()
                                .mapToDouble(row -> row.re()[k] * row.re()[l])
                                .sum()));
        if (model.isForLoss()) {
            stateQuadratic(
                    k -> model.loss().gradients()[k], (k, l) -> model.loss().pairs(Math.min(k, l))[Math.max(k, l)] / 2);
        }
        return model.isForLoss() || model.problem().objective().isLoadUnbalance()
                ? model.predict(new int[0]).value()
                : 0;
    }

    private void stateQuadratic(IntToDoubleFunction slope, ToDoubleBiFunction<Integer, Integer> curvature) {
        double ridge = RIDGE
                * Arrays.stream(binaries.columns())
                        .mapToDouble(k -> curvature.applyAsDouble(k, k))
                        .max()
                        .orElse(0);
        Expression objective =
                binaries.sum(k -> scale * (slope.applyAsDouble(k) - ridge)).weight(1);
        for (int k : binaries.columns()) {
            for (int l : binaries.columns()) {
                objective.set(
                        binaries.of(k), binaries.of(l), scale * (curvature.applyAsDouble(k, l) + (k == l ? ridge : 0)));
            }
        }
    }

    private void stateLimits() {
        OptionalDouble mostTogether = model.rows().mostTogether();
        Expression together = program.addExpression();
        mostTogether.ifPresent(together::upper);
        for (RowGroup group : groups(RowGroup.Role.LIMIT)) {
            if (mostTogether.isEmpty() && !model.sumsViolations()) {
                hold(group, group.allowed(), null);
                continue;
            }
            Variable excess = slack(highestAtStart(group) - group.stated());
            hold(group, group.stated(), excess);
            together.set(excess, group.weight());
            if (mostTogether.isEmpty()) {
                excess.upper(group.allowed() - group.stated());
            }
            if (model.sumsViolations()) {
                excess.weight(scale * group.weight());
            }
        }
    }

    private List<RowGroup> groups(RowGroup.Role role) {
        return model.rows().groups().stream()
                .filter(group -> group.role() == role)
                .toList();
    }

    private Variable slack(double atStart) {
        Variable slack = program.addVariable().lower(0);
        slack.setValue(BigDecimal.valueOf(Math.max(0, atStart)));
        return slack;
    }

    private double highestAtStart(RowGroup group) {
        return group.rows().stream()
                .flatMap(row -> tangents(group, row).stream())
                .mapToDouble(row -> row.with(start).re())
                .max()
                .orElseThrow();
    }

    private List<Row> tangents(RowGroup group, Row row) {
        int count = row.isComplex() && group.role() == RowGroup.Role.PEAK ? PEAK_TANGENTS : 0;
        return tangents.computeIfAbsent(
                row,
                key -> Stream.concat(
                                Stream.of(row.tangentAt(start)),
                                IntStream.range(1, count)
                                        .mapToObj(i -> row.along(
                                                Complex.polar(1, row.with(start).angle() + 2 * Math.PI * i / count))))
                        .collect(Collectors.toList()));
    }

    /** Holds each row of the group at or below a limit plus a variable, which may be null. */
    private void hold(RowGroup group, double limit, Variable plus) {
        group.rows().stream().flatMap(row -> tangents(group, row).stream()).forEach(row -> {
            double largest = Math.max(
                    NEGLIGIBLE,
                    Arrays.stream(binaries.columns())
                            .mapToDouble(k -> Math.abs(row.re()[k]))
                            .max()
                            .orElse(0));
            double factor = 1 / Math.max(largest, 1e-3 * Math.abs(row.value().re()));
            Expression held = binaries.sum(k -> Math.abs(row.re()[k]) < 1e-9 * largest ? 0 : factor * row.re()[k])
                    .upper(factor * (limit - row.value().re()));
            if (plus != null) {
                held.set(plus, -factor);
            }
        });
    }

    /** Returns whether the plan slipped past any that matters. */
    private boolean addTangents(int[] taken, boolean curing) {
        double peak = groups(RowGroup.Role.PEAK).stream()
                .flatMap(group -> group.rows().stream().flatMap(row -> tangents(group, row).stream()))
                .mapToDouble(row -> row.with(taken).re())
                .max()
                .orElse(0);
        boolean slipped = false;
        for (RowGroup group : model.rows().groups()) {
            boolean summed = curing
                    || model.sumsViolations()
                    || model.rows().mostTogether().isPresent();
            double matters =
                    group.role() == RowGroup.Role.PEAK ? peak * (1 + SLIP) : summed ? group.stated() : group.allowed();
            for (Row row : group.rows()) {
                double size = row.with(taken).abs();
                if (row.isComplex()
                        && size > matters
                        && tangents(group, row).stream()
                                .allMatch(each -> each.with(taken).re() < size * (1 - SLIP * SLIP))) {
                    tangents(group, row).add(row.tangentAt(taken));
                    slipped = true;
                }
            }
        }
        return slipped;
    }

    private Solution run(double constant) {
        double[] reach =
                Arrays.stream(binaries.columns()).mapToDouble(this::reach).toArray();
        AtomicReference<Watch> watch = new AtomicReference<>();
        Optimisation.Options options = program.options;
        Runnable atEachNode = () -> {
            if (--nodesLeft <= 0 || progress.shouldStop()) {
                options.iterations_suffice = 0;
                options.iterations_abort = 0;
            }
        };
        // One worker, so that the same problem gives the same plan.
        options.integer(IntegerStrategy.newConfigurable()
                .withParallelism(() -> 1)
                .withGMICutConfiguration(null)
                .withGapTolerance(NumberContext.of(8, 8))
                .withModelStrategyFactory((simplified, strategy) -> {
                    watch.set(new Watch(simplified, strategy, reach, atEachNode));
                    return watch.get();
                }));
        Optimisation.Result result = program.minimise();
        Optional<int[]> taken =
                Optional.of(result).filter(each -> each.getState().isFeasible()).map(binaries::taken);
        boolean closed = nodesLeft > 0
                && !progress.shouldStop()
                && (result.getState().isOptimal() || result.getState() == Optimisation.State.INFEASIBLE);
        double reached = taken.isPresent() ? result.getValue() : Double.POSITIVE_INFINITY;
        double bound = closed
                ? reached
                : Math.min(
                        reached,
                        watch.get() == null
                                ? Double.NEGATIVE_INFINITY
                                : watch.get().bound());
        return new Solution(
                taken.map(each -> model.options().with(model.base(), each)), constant + bound / scale, closed);
    }

    /** How much an option changes the currents. */
    private double reach(int option) {
        return model.isForLoss()
                ? model.loss().singles()[option] - model.loss().gradients()[option]
                : model.rows().groups().stream()
                        .flatMap(group -> group.rows().stream())
                        .mapToDouble(row -> Math.hypot(row.re()[option], row.isComplex() ? row.im()[option] : 0))
                        .sum();
    }
}
