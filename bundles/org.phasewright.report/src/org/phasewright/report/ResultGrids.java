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
import org.phasewright.numerics.internal.Figures;
import org.phasewright.solver.Objective;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.BalanceRequest;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.flow.Flow;

/** The tables that the terminal and the report share. */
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
        BalanceRequest.objectives("unbalance")
                .forEach(objective -> row.accept(
                        "Unbalance " + objective.id() + ", %", flow -> percent(objective.unbalance(flow.load()))));
        row.accept("Lowest voltage, pu", flow -> Figures.fixed(flow.minPu(), 4));
        row.accept("Highest voltage, pu", flow -> Figures.fixed(flow.maxPu(), 4));
        row.accept(
                "Worst voltage unbalance, %",
                flow -> flow.detail().worstUnbalancePercent().stream()
                        .mapToObj(value -> Figures.fixed(value, 3))
                        .findFirst()
                        .orElse("undefined"));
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

    public static Grid plans(Balance balance) {
        String unit = balance.before().lossUnit();
        Grid grid = balance.isCurve()
                ? Grid.of(
                        "rrrrrl", "Moves", "Loss, " + unit, "Saving, " + unit, "Saving, %", "Per added move", "Status")
                : Grid.of(
                        "lrrlrrr",
                        "Objective",
                        "Before, %",
                        "After, %",
                        "Status",
                        "Loss, " + unit,
                        "Saving, " + unit,
                        "Moves");
        double saved = 0;
        int made = 0;
        for (Plan plan : balance.plans()) {
            String loss = Figures.fixed(plan.after().loss(), 4);
            String saving = Figures.fixed(balance.saving(plan), 4);
            String moves = Integer.toString(plan.moves().size());
            if (balance.isCurve()) {
                String each = Figures.fixed(
                        (balance.saving(plan) - saved)
                                / Math.max(1, plan.moves().size() - made),
                        4);
                grid.add(moves, loss, saving, Figures.fixed(balance.savingPercent(plan), 2), each, plan.status());
            } else {
                grid.add(
                        plan.objective().id(),
                        percent(plan.objective().unbalance(balance.before().load())),
                        Figures.percent(plan.value()),
                        plan.status(),
                        loss,
                        saving,
                        moves);
            }
            saved = balance.saving(plan);
            made = plan.moves().size();
        }
        return grid;
    }

    public static Grid moves(Plan plan) {
        Grid grid = Grid.of("llllll", "Element", "Kind", "At bus", "From", "To", "");
        plan.moves()
                .forEach(move -> grid.add(
                        move.element().getName(),
                        move.kind(),
                        move.bus().getName(),
                        move.from(),
                        move.to(),
                        move.reversesSequence() ? "reverses phase sequence" : ""));
        return grid;
    }

    /** "3 moves", or "reactive, 9 moves". */
    public static String title(Plan plan) {
        return (plan.objective() == Objective.LOSSES ? "" : plan.objective().id() + ", ")
                + Figures.count(plan.moves().size(), "move");
    }
}
