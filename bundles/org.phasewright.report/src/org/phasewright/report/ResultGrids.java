package org.phasewright.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.internal.Elements;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.BalanceRequest;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.flow.Extremes;
import org.phasewright.study.flow.Flow;

/** The figures of flows, as the terminal, the workbench and the report show them. */
public final class ResultGrids {
    private ResultGrids() {}

    public static String percent(OptionalDouble value) {
        return value.isPresent() ? Figures.percent(value.getAsDouble()) : "undefined";
    }

    /** The main figures of one or more flows, side by side. */
    public static Grid figures(Map<String, Flow> flows) {
        Grid grid = Grid.of(
                "l" + "r".repeat(flows.size()),
                Stream.concat(Stream.of(""), flows.keySet().stream()).toArray(String[]::new));
        BiConsumer<String, Function<Flow, String>> row = (label, value) ->
                grid.add(Stream.concat(Stream.of(label), flows.values().stream().map(value))
                        .toArray(String[]::new));
        boolean profile = flows.values().iterator().next().period().allSteps();
        if (profile) {
            row.accept("Energy loss, kWh", flow -> Figures.fixed(flow.loss(), 5));
        }
        row.accept(
                profile ? "Mean loss, kW" : "Loss, kW",
                flow -> Figures.fixed(flow.lossKva().re(), 4));
        row.accept(
                profile ? "Mean loss, kvar" : "Loss, kvar",
                flow -> Figures.fixed(flow.lossKva().im(), 4));
        row.accept(
                "Source a / b / c, kW",
                flow -> byPhase(phase -> flow.sourceKva(phase).re()));
        row.accept(
                "Source a / b / c, kvar",
                flow -> byPhase(phase -> flow.sourceKva(phase).im()));
        row.accept(profile ? "Highest head a / b / c, A" : "Head a / b / c, A", flow -> byPhase(flow::headAmps));
        row.accept(
                profile ? "Highest residual current, A" : "Residual current, A",
                flow -> Figures.fixed(flow.residualAmps(), 1));
        BalanceRequest.objectives("unbalance")
                .forEach(objective -> row.accept(
                        "Unbalance " + objective.id() + ", %", flow -> percent(objective.unbalance(flow.load()))));
        row.accept("Lowest voltage, pu", flow -> Figures.fixed(flow.extremes().minPu(), 4));
        row.accept("Highest voltage, pu", flow -> Figures.fixed(flow.extremes().maxPu(), 4));
        row.accept(
                "Worst voltage unbalance, %",
                flow -> flow.extremes().unbalancePercent().stream()
                        .mapToObj(value -> Figures.fixed(value, 3))
                        .findFirst()
                        .orElse("undefined"));
        Extremes any = flows.values().iterator().next().extremes();
        if (any.neutralVolts().isPresent()) {
            row.accept(
                    "Highest neutral voltage, V",
                    flow -> optional(flow.extremes().neutralVolts(), 1, 2));
        }
        if (any.neutralAmps().isPresent()) {
            row.accept(
                    "Highest neutral current, A",
                    flow -> optional(flow.extremes().neutralAmps(), 1, 1));
        }
        row.accept(
                "Limit violations", flow -> Integer.toString(flow.violations().size()));
        if (!flows.values().iterator().next().detail().unsupplied().customers().isEmpty()) {
            row.accept(
                    "Unsupplied load, kW",
                    flow -> Figures.fixed(flow.detail().unsupplied().loadKw(), 1));
        }
        return grid;
    }

    public static Grid beforeAndAfter(Balance balance, Plan plan) {
        Map<String, Flow> flows = new LinkedHashMap<>();
        flows.put("Before", balance.before());
        flows.put("After", plan.after());
        return figures(flows);
    }

    private static String byPhase(IntToDoubleFunction value) {
        return IntStream.range(0, 3)
                .mapToObj(phase -> Figures.fixed(value.applyAsDouble(phase), 1))
                .collect(Collectors.joining(" / "));
    }

    /** Empty text for no value. */
    static String optional(OptionalDouble value, double factor, int decimals) {
        return value.isPresent() ? Figures.fixed(factor * value.getAsDouble(), decimals) : "";
    }

    /** The limits that a flow was held to, by their names, with the defaults marked. */
    public static Map<String, String> limits(Flow flow) {
        Feeder feeder = flow.detail().feeder();
        Function<EAttribute, String> voltage =
                limit -> Figures.brief((Double) feeder.eGet(limit)) + (feeder.eIsSet(limit) ? "" : " (default)");
        Map<String, String> limits = new LinkedHashMap<>();
        limits.put(
                "Voltage",
                voltage.apply(FeederPackage.Literals.FEEDER__MIN_VOLTAGE_PU) + " to "
                        + voltage.apply(FeederPackage.Literals.FEEDER__MAX_VOLTAGE_PU) + " pu, as customers meet it");
        limits.put(
                "Voltage unbalance",
                feeder.isSetMaxUnbalancePercent() ? Figures.brief(feeder.getMaxUnbalancePercent()) + " %" : "no limit");
        limits.put(
                "Residual current",
                feeder.isSetMaxResidualAmps() ? Figures.brief(feeder.getMaxResidualAmps()) + " A" : "no limit");
        limits.put(
                "Head",
                Elements.label(flow.detail().head().element()) + ", at bus "
                        + flow.detail().head().bus().getName() + (feeder.getHead() == null ? " (default)" : ""));
        long unrated = flow.detail().countUnrated();
        limits.put(
                "Ratings",
                unrated == 0
                        ? "as stated"
                        : "none stated, and so no limit, for " + unrated + " of "
                                + Figures.count(flow.detail().countLinks(), "branch"));
        return limits;
    }
}
