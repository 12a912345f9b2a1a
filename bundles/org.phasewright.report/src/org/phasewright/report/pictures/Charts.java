package org.phasewright.report.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.diagram.Chart;
import org.phasewright.diagram.Colours;
import org.phasewright.model.Numbers;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Topology;
import org.phasewright.report.Notation;
import org.phasewright.report.plans.PlanGrids;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.results.BusResult;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.study.results.StateTotals;

/** The charts of the workbench and the report. */
public final class Charts {
    private Charts() {}

    /** The objective against the number of moves, or the loss of each plan for load unbalance. Point 0 is the feeder as it stands, and point i is plan i − 1. */
    public static Chart curve(Balance balance, Plan chosen) {
        double[] moves = DoubleStream.concat(
                        DoubleStream.of(0),
                        balance.plans().stream()
                                .mapToDouble(plan -> plan.moves().size()))
                .toArray();
        ToDoubleFunction<Plan> height =
                plan -> balance.isCurve() ? plan.value() : plan.after().loss();
        double[] heights = Stream.concat(Stream.of(balance.unchanged()), balance.plans().stream())
                .mapToDouble(height)
                .toArray();
        String title = balance.isCurve()
                ? PlanGrids.heading(balance)
                : "Loss, " + balance.before().lossUnit();
        if (!balance.isCurve()) {
            List<String> names = Stream.concat(
                            Stream.of("now"),
                            balance.plans().stream()
                                    .map(plan -> plan.objective().id()))
                    .toList();
            return new Chart(
                    title,
                    "Plan",
                    names,
                    List.of(new Chart.Series(
                            "",
                            Colours.ACCENT,
                            Chart.Style.BARS,
                            IntStream.range(0, heights.length).asDoubleStream().toArray(),
                            heights)));
        }
        List<Chart.Series> series =
                new ArrayList<>(List.of(new Chart.Series("", Colours.ACCENT, Chart.Style.DOTTED_LINE, moves, heights)));
        if (chosen != null) {
            series.add(new Chart.Series(
                    "",
                    Colours.WARNING,
                    Chart.Style.RING,
                    new double[] {chosen.moves().size()},
                    new double[] {height.applyAsDouble(chosen)}));
        }
        return new Chart(title, "Moves", List.of(), series);
    }

    /** @param after null for one flow alone */
    public static Chart sourcePower(Flow before, Flow after) {
        Function<Flow, double[]> kw = flow -> IntStream.range(0, 3)
                .mapToDouble(phase -> flow.sourceKva(phase).re())
                .toArray();
        double[] phases = {0, 1, 2};
        List<Chart.Series> series = after == null
                ? List.of(new Chart.Series("", Colours.ACCENT, Chart.Style.BARS, phases, kw.apply(before)))
                : List.of(
                        new Chart.Series("Before", Colours.FAINT, Chart.Style.BARS, phases, kw.apply(before)),
                        new Chart.Series("After", Colours.ACCENT, Chart.Style.BARS, phases, kw.apply(after)));
        return new Chart(
                before.period().allSteps() ? "Mean source, kW" : "Source, kW", "Phase", List.of("a", "b", "c"), series);
    }

    /**
     * Voltage against distance from the source, or against the number of sections if the lines have no lengths.
     *
     * @param range the flows whose voltages the axis is to cover, so that charts can be compared
     */
    public static Chart voltageProfile(FlowDetail detail, List<FlowDetail> range, Notation notation) {
        boolean measured = detail.buses().stream().anyMatch(bus -> bus.distanceKm() > 0);
        ToDoubleFunction<BusResult> distance = bus -> measured
                ? notation.length(bus.distanceKm())
                : detail.topology().at(bus.bus()).depth();
        List<Chart.Series> series = new ArrayList<>();
        for (int phase = 1; phase <= 3; phase++) {
            DoubleStream.Builder xs = DoubleStream.builder();
            DoubleStream.Builder ys = DoubleStream.builder();
            for (BusResult bus : detail.buses()) {
                Topology.Place parent = detail.topology().at(bus.bus()).parent();
                BusResult upstream =
                        parent == null ? bus : detail.of(parent.bus()).orElse(bus);
                int[] service = detail.topology().at(bus.bus()).servicePhases();
                // Both legs of a service go with the phase that feeds it.
                for (int leg = 1; leg <= 3; leg++) {
                    OptionalDouble from = upstream.pu(
                            service.length > 0 && (parent == null || parent.servicePhases().length == 0) ? phase : leg);
                    if ((service.length > 0 ? service[0] : leg) == phase
                            && bus.pu(leg).isPresent()
                            && from.isPresent()) {
                        xs.add(distance.applyAsDouble(upstream)).add(distance.applyAsDouble(bus));
                        ys.add(notation.volts(from.getAsDouble()))
                                .add(notation.volts(bus.pu(leg).orElseThrow()));
                    }
                }
            }
            series.add(new Chart.Series(
                    Conductors.name(phase),
                    Colours.PHASES.get(phase - 1),
                    Chart.Style.SEGMENTS,
                    xs.build().toArray(),
                    ys.build().toArray()));
        }
        DoubleSummaryStatistics all = range.stream()
                .flatMap(each -> each.buses().stream())
                .flatMap(bus -> bus.services().stream())
                .mapToDouble(BusResult.Met::pu)
                .summaryStatistics();
        series.add(new Chart.Series("", Colours.PAPER, Chart.Style.SEGMENTS, new double[0], new double[] {
            notation.volts(all.getMin()), notation.volts(all.getMax())
        }));
        DoubleStream.of(detail.feeder().getMinVoltagePu(), detail.feeder().getMaxVoltagePu())
                .filter(limit -> limit > all.getMin() - 0.01 && limit < all.getMax() + 0.01)
                .forEach(limit -> series.add(new Chart.Series(
                        "", Colours.PAST, Chart.Style.LEVEL, new double[0], new double[] {notation.volts(limit)})));
        return new Chart(
                "Voltage, " + notation.voltageUnit(),
                measured ? "Distance from the source, " + notation.distanceUnit() : "Sections from the source",
                List.of(),
                series);
    }

    /** Point i of the first series is step i + 1. */
    public static Chart powerOverTime(Flow flow) {
        return new Chart(
                "Source, kW",
                "Hours",
                List.of(),
                IntStream.range(0, 3)
                        .mapToObj(phase -> overTime(
                                flow,
                                Conductors.name(phase + 1),
                                Colours.PHASES.get(phase),
                                totals -> totals.sourceKva().get(phase).re()))
                        .toList());
    }

    /** Values over hours. A series without values is left out. */
    public static Chart profile(String title, double[] hours, Map<String, Numbers> series) {
        List<Integer> colours = List.of(Colours.ACCENT, Colours.WARNING);
        List<Chart.Series> lines = new ArrayList<>();
        boolean days = hours.length > 0 && hours[hours.length - 1] > 72;
        series.forEach((name, values) -> {
            int count = Math.min(hours.length, values.size());
            if (count > 0) {
                lines.add(new Chart.Series(
                        name,
                        colours.get(lines.size() % 2),
                        count <= 48 ? Chart.Style.DOTTED_LINE : Chart.Style.LINE,
                        Arrays.stream(hours, 0, count)
                                .map(hour -> days ? hour / 24 : hour)
                                .toArray(),
                        values.stream().limit(count).toArray()));
            }
        });
        return new Chart(title, days ? "Days" : "Hours", List.of(), lines);
    }

    public static Chart lossOverTime(Flow flow) {
        return new Chart(
                "Loss, kW",
                "Hours",
                List.of(),
                List.of(overTime(
                        flow, "", Colours.INK, totals -> totals.lossKva().re())));
    }

    private static Chart.Series overTime(Flow flow, String name, int colour, ToDoubleFunction<StateTotals> value) {
        return new Chart.Series(
                name,
                colour,
                Chart.Style.LINE,
                IntStream.rangeClosed(1, flow.totalsByState().size())
                        .mapToDouble(step -> step * flow.weight())
                        .toArray(),
                flow.totalsByState().stream().mapToDouble(value).toArray());
    }
}
