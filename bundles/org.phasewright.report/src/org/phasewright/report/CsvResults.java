package org.phasewright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.phasewright.io.internal.CellText;
import org.phasewright.model.Bus;
import org.phasewright.model.internal.Conductors;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.Move;
import org.phasewright.study.balance.WorkOrders;
import org.phasewright.study.flow.FlowDetail;

/** Results as CSV. */
public final class CsvResults {
    private CsvResults() {}

    /** Every node to ground. */
    public static String voltages(FlowDetail detail) {
        List<List<?>> rows = new ArrayList<>(List.of(List.of("bus", "phase", "volts", "angle_deg", "pu")));
        for (FlowDetail.BusResult bus : detail.buses()) {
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

    public static String workOrder(Balance balance, List<WorkOrders.Step> steps) {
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
                "note")));
        double loss = balance.before().loss();
        for (WorkOrders.Step step : steps) {
            Move move = step.move();
            Bus bus = move.bus();
            rows.add(List.of(
                    rows.size(),
                    move.element().getName(),
                    move.kind(),
                    bus.getName(),
                    bus.isSetMapX() ? bus.getMapX() : "",
                    bus.isSetMapY() ? bus.getMapY() : "",
                    move.from(),
                    move.to(),
                    rounded(step.lossAfter()),
                    rounded(loss - step.lossAfter()),
                    move.reversesSequence() ? "yes" : "no",
                    note(step)));
            loss = step.lossAfter();
        }
        return CellText.csv(rows);
    }

    static String note(WorkOrders.Step step) {
        return Double.isFinite(step.lossAfter())
                ? step.violation()
                        .map(violation -> "Do not stop here: it leaves " + violation)
                        .orElse("")
                : "Do not stop here: the feeder has no solution";
    }

    private static Object rounded(double value) {
        return Double.isFinite(value) ? Math.rint(value * 1e6) / 1e6 : "";
    }
}
