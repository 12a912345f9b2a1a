package org.phasewright.solver.miqp.internal.integer;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.RowGroup;

/** A {@link Model} written down in ojAlgo's terms. Loss and load unbalance make a quadratic program, and the rest a linear one. */
final class Statement {
    /** x² = x for a binary, so this share of the curvature can be added to the square and taken off the slope. It makes the Hessian definite. */
    private static final double RIDGE = 1e-6;
    /** Smaller coefficients than this share of a row's largest are noise, which would spoil the solver's scaling. */
    private static final double NOISE = 1e-7;

    final ExpressionsBasedModel program;
    final Binaries binaries;
    private Quadratic quadratic;
    final QuadraticNodes nodes = new QuadraticNodes(() -> quadratic);
    private final Model model;
    private final Tangents tangents;

    Statement(Model model, Tangents tangents, IntPredicate wanted, int maxMoves) {
        this.model = model;
        this.tangents = tangents;
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.addIntegration(nodes);
        program = environment.newModel();
        binaries = new Binaries(model, program, wanted);
        binaries.atMost(
                k -> model.options().isMove(k) ? 1 : 0,
                Math.min(maxMoves, model.options().groups()));
        binaries.keepTies();
    }

    boolean isQuadratic() {
        return quadratic != null;
    }

    private List<RowGroup> groups(RowGroup.Role role) {
        return model.rows().groups().stream()
                .filter(group -> group.role() == role)
                .toList();
    }

    /** The least value within the limits, times a scale. Returns the constant that the solver's objective leaves out, unscaled. */
    double askForLeast(double scale) {
        stateLimits(scale);
        if (model.isForLoss()) {
            stateLoss(scale);
        }
        groups(RowGroup.Role.SQUARES)
                .forEach(group -> stateQuadratic(
                        scale,
                        k -> group.rows().stream()
                                .mapToDouble(row -> 2 * row.value().re() * row.re()[k])
                                .sum(),
                        (k, l) -> group.rows().stream()
                                .mapToDouble(row -> row.re()[k] * row.re()[l])
                                .sum()));
        if (!groups(RowGroup.Role.PEAK).isEmpty()) {
            Variable peak = program.addVariable().lower(0).weight(scale);
            groups(RowGroup.Role.PEAK).forEach(group -> hold(group, 0, peak));
        }
        return quadratic == null ? 0 : model.predict(new int[0]).value();
    }

    /** The least loss that leaves no violation, likewise. */
    double askForLeastLossOfCures(double scale) {
        groups(RowGroup.Role.LIMIT).forEach(group -> hold(group, group.stated(), null));
        stateLoss(scale);
        return model.predict(new int[0]).loss();
    }

    private void stateLoss(double scale) {
        stateQuadratic(
                scale,
                k -> model.loss().gradients()[k],
                (k, l) -> model.loss().pairs(Math.min(k, l))[Math.max(k, l)] / 2);
    }

    private void stateQuadratic(
            double scale, IntToDoubleFunction slope, ToDoubleBiFunction<Integer, Integer> curvature) {
        int[] columns = binaries.columns();
        double ridge = RIDGE
                * Arrays.stream(columns)
                        .mapToDouble(k -> curvature.applyAsDouble(k, k))
                        .max()
                        .orElse(0);
        double[] slopes = Arrays.stream(columns)
                .mapToDouble(k -> scale * (slope.applyAsDouble(k) - ridge))
                .toArray();
        double[][] curvatures = Arrays.stream(columns)
                .mapToObj(k -> Arrays.stream(columns)
                        .mapToDouble(l -> scale * (curvature.applyAsDouble(k, l) + (k == l ? ridge : 0)))
                        .toArray())
                .toArray(double[][]::new);
        quadratic = new Quadratic(slopes, curvatures);
        Expression objective = program.addExpression().weight(1);
        for (int i = 0; i < columns.length; i++) {
            objective.set(i, slopes[i]);
            for (int j = 0; j <= i; j++) {
                objective.set(i, j, (i == j ? 1 : 2) * curvatures[i][j]);
            }
        }
    }

    private void stateLimits(double scale) {
        OptionalDouble mostTogether = model.rows().mostTogether();
        Expression together = program.addExpression();
        mostTogether.ifPresent(together::upper);
        for (RowGroup group : groups(RowGroup.Role.LIMIT)) {
            if (mostTogether.isEmpty() && !model.sumsViolations()) {
                hold(group, group.allowed(), null);
                continue;
            }
            Variable excess = program.addVariable().lower(0);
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

    /** Holds each row of the group at or below a limit plus a variable, which may be null. */
    private void hold(RowGroup group, double limit, Variable plus) {
        tangents.of(group).forEach(row -> {
            double largest = Arrays.stream(binaries.columns())
                    .mapToDouble(k -> Math.abs(row.re()[k]))
                    .reduce(1e-3 * Math.abs(row.value().re()) + 1e-12, Math::max);
            Expression held = binaries.sum(k -> Math.abs(row.re()[k]) < NOISE * largest ? 0 : row.re()[k] / largest)
                    .upper((limit - row.value().re()) / largest);
            if (plus != null) {
                held.set(plus, -1 / largest);
            }
        });
    }
}
