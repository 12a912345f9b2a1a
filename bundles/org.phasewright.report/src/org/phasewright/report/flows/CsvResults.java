package org.phasewright.report.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.phasewright.common.text.Wording;
import org.phasewright.io.files.CellText;
import org.phasewright.model.Bus;
import org.phasewright.model.topology.Conductors;
import org.phasewright.report.ListColumn;
import org.phasewright.report.plans.PlanGrids;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Step;
import org.phasewright.study.results.BusResult;
import org.phasewright.study.results.FlowDetail;

/** Results as CSV. */
public final class CsvResults {
    private CsvResults() {}

    /** Every node to ground. */
    public static String voltages(FlowDetail detail) {
        List<List<?>> rows = new ArrayList<>(List.of(List.of("bus", "phase", "volts", "angle_deg", "pu")));
        for (BusResult bus : detail.buses()) {
            bus.nodes()
                    .forEach(node -> rows.add(List.of(
                            bus.bus().getName(),
                            Conductors.name(node.conductor()),
                            node.volts().abs(),
                            Math.toDegrees(node.volts().angle()),
                            node.pu())));
        }
        return CellText.csv(rows);
    }

    public static String workOrder(Balance balance, Plan plan) {
        String unit = balance.before().lossUnit().toLowerCase(Locale.ROOT);
        List<List<?>> rows = new ArrayList<>(List.of(List.of(
                "step",
                "element",
                "kind",
                "bus",
                "map_x",
                "map_y",
                "from",
                "to",
                "loss_" + unit,
                "saving_" + unit,
                "reverses_sequence",
                "note",
                "outage",
                "kw",
                "amps",
                "customers",
                "distance_km",
                "objective",
                "value")));
        double loss = balance.before().loss();
        for (Step step : plan.steps()) {
            Move move = step.move();
            Bus bus = move.bus();
            rows.add(List.of(
                    rows.size(),
                    move.part().name(),
                    move.part().kind(),
                    bus.getName(),
                    bus.isSetMapX() ? bus.getMapX() : "",
                    bus.isSetMapY() ? bus.getMapY() : "",
                    move.from(),
                    move.to(),
                    rounded(step.lossAfter()),
                    rounded(loss - step.lossAfter()),
                    move.reversesSequence() ? "yes" : "no",
                    rows.size() == 1 ? (warning(balance, plan) + PlanGrids.note(step)).strip() : PlanGrids.note(step),
                    step.outage(),
                    rounded(step.kw()),
                    rounded(step.amps()),
                    move.part().customerCount(),
                    rounded(step.distanceKm()),
                    plan.objective().id(),
                    plan.objective().isLoadUnbalance() ? "" : rounded(step.valueAfter())));
            loss = Double.isFinite(step.lossAfter()) ? step.lossAfter() : loss;
        }
        return CellText.csv(rows);
    }

    /** The crew's copy must say that the plan passes limits. */
    private static String warning(Balance balance, Plan plan) {
        return plan.worsens().isEmpty()
                ? ""
                : (balance.isRefused(plan) ? "The limits refuse this plan. It" : "This plan")
                        + " makes or worsens " + Wording.count(plan.worsens().size(), "violation") + ", such as "
                        + plan.worsens().get(0) + ". ";
    }

    private static Object rounded(double value) {
        return Double.isFinite(value) ? Math.rint(value * 1e6) / 1e6 : "";
    }

    /** Under its headings. */
    public static <T> String table(List<ListColumn<T>> columns, List<T> items) {
        List<List<?>> rows = new ArrayList<>(
                List.of(columns.stream().map(ListColumn::heading).toList()));
        items.forEach(item -> rows.add(columns.stream()
                .map(column -> {
                    String text = column.text().apply(item);
                    return column.numeric() && text.matches("[-+]?\\d+(\\.\\d+)?") ? Double.valueOf(text) : text;
                })
                .toList()));
        return CellText.csv(rows);
    }
}
