package org.phasewright.study.plans;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.Feeder;
import org.phasewright.solver.Objective;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.StateTotals;
import org.phasewright.study.results.Violation;

/** The value of an objective in a flow, and how it is written. */
public final class Measures {
    private Measures() {}

    /** Empty where it is undefined. */
    public static OptionalDouble of(Objective objective, Flow flow) {
        return switch (objective) {
            case LOSSES -> OptionalDouble.of(flow.loss());
            case VIOLATIONS -> OptionalDouble.of(Violation.size(flow.violations()));
            case RESIDUAL_CURRENT -> OptionalDouble.of(flow.residualAmps());
            case VOLTAGE_UNBALANCE -> flow.extremes().unbalancePercent();
            default -> objective.unbalance(flow.load());
        };
    }

    public static boolean isCure(Objective objective) {
        return objective != Objective.LOSSES && !objective.isLoadUnbalance();
    }

    /** The value at which the objective's own limit is met, if today's is above it. */
    public static OptionalDouble goal(Objective objective, Flow today) {
        Feeder feeder = today.detail().feeder();
        double limit = switch (objective) {
            case VIOLATIONS -> 0;
            case RESIDUAL_CURRENT -> feeder.isSetMaxResidualAmps() ? feeder.getMaxResidualAmps() : Double.NaN;
            case VOLTAGE_UNBALANCE -> feeder.isSetMaxUnbalancePercent() ? feeder.getMaxUnbalancePercent() : Double.NaN;
            default -> Double.NaN;
        };
        return of(objective, today).orElse(0) > limit ? OptionalDouble.of(limit) : OptionalDouble.empty();
    }

    /** For the objectives that are a peak over the steps; 0 for the others. */
    public static double atStep(Objective objective, StateTotals totals) {
        return switch (objective) {
            case RESIDUAL_CURRENT -> totals.residualAmps();
            case VOLTAGE_UNBALANCE -> totals.unbalance().percent();
            default -> 0;
        };
    }

    /** The positions of the highest, the highest first. */
    public static IntStream highest(List<StateTotals> totalsByState, ToDoubleFunction<StateTotals> value, int count) {
        double[] values = totalsByState.stream().mapToDouble(value).toArray();
        return IntStream.range(0, values.length)
                .filter(i -> values[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .limit(count)
                .mapToInt(Integer::intValue);
    }

    public static String name(Objective objective) {
        return switch (objective) {
            case LOSSES -> "loss";
            case VIOLATIONS -> "size of the violations";
            case RESIDUAL_CURRENT -> "residual current";
            case VOLTAGE_UNBALANCE -> "voltage unbalance";
            default -> "unbalance";
        };
    }

    public static String unit(Objective objective, Flow flow) {
        return switch (objective) {
            case LOSSES -> flow.lossUnit();
            case VIOLATIONS -> "pu";
            case RESIDUAL_CURRENT -> "A";
            default -> "%";
        };
    }

    public static String format(Objective objective, double value) {
        return switch (objective) {
            case LOSSES -> NumberText.fixed(value, 4);
            // A violation that is left must not be rounded away.
            case VIOLATIONS -> value > 0 && value < 1e-4 ? NumberText.percent(value) : NumberText.fixed(value, 4);
            case RESIDUAL_CURRENT -> NumberText.fixed(value, 2);
            case VOLTAGE_UNBALANCE -> NumberText.fixed(value, 3);
            default -> NumberText.percent(value);
        };
    }

    /** Whether a cure has nothing to do: no violation, or less current or unbalance than results show. */
    public static boolean isNegligible(Objective objective, double value) {
        return switch (objective) {
            case VIOLATIONS -> value == 0;
            case RESIDUAL_CURRENT -> value < 0.005;
            case VOLTAGE_UNBALANCE -> value < 0.0005;
            default -> false;
        };
    }
}
