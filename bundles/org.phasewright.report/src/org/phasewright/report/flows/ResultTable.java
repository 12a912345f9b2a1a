package org.phasewright.report.flows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.Element;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Conductors;
import org.phasewright.numerics.Complex;
import org.phasewright.report.ListColumn;
import org.phasewright.report.ListFilter;
import org.phasewright.report.Notation;
import org.phasewright.study.results.BusResult;
import org.phasewright.study.results.DeviceResult;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.study.results.LinkResult;
import org.phasewright.study.results.Violation;

/**
 * One table of a flow's results, the same in the workbench and on the command line.
 *
 * @param element what a row is about
 */
public record ResultTable<T>(List<ListColumn<T>> columns, List<T> rows, Function<T, Element> element) {
    /** As the command line names them. */
    public static final List<String> NAMES =
            List.of("violations", "buses", "branches", "controls", "generation", "devices");

    /** Among those of the devices, the column of the element that each measures. */
    static final int HOST_COLUMN = 1;

    private static final List<Integer> PHASES = List.of(1, 2, 3);

    /** @param name one of {@link #NAMES} */
    public static ResultTable<?> of(String name, Flow flow, Notation notation) {
        ResultTable<?> table = switch (name) {
            case "violations" -> violations(flow, notation);
            case "buses" -> buses(flow.detail(), notation);
            case "branches" -> branches(flow.detail(), notation);
            case "controls" -> controls(flow.detail());
            case "generation" -> generation(flow.detail());
            case "devices" -> devices(flow);
            default -> throw new InvalidInputException("There is no table " + name + ".");
        };
        return flow.detail().step() == 0 || name.matches("violations|devices")
                ? table
                : table.atStep(flow.detail().step());
    }

    /** So that a saved table says which state it is of. */
    private ResultTable<T> atStep(int step) {
        return new ResultTable<>(
                Stream.concat(columns.stream(), Stream.of(ListColumn.<T>figure("Step", row -> Integer.toString(step))))
                        .toList(),
                rows,
                element);
    }

    private static ResultTable<Violation> violations(Flow flow, Notation notation) {
        return new ResultTable<>(
                List.of(
                        ListColumn.text("Element", row -> Elements.label(row.element())),
                        ListColumn.text("Violation", row -> row.kind().id().replace('-', ' ')),
                        ListColumn.text("Phase", Violation::phaseInWords),
                        ListColumn.figure(
                                "Value",
                                row -> notation.figure(row, row.value()).split(" ")[0]),
                        ListColumn.figure(
                                "Limit",
                                row -> notation.figure(row, row.limit()).split(" ")[0]),
                        ListColumn.text(
                                "Unit", row -> notation.figure(row, row.limit()).split(" ")[1]),
                        ListColumn.text(
                                "When, from the start", row -> row.when().toString())),
                flow.violations(),
                Violation::element);
    }

    private static ResultTable<BusResult> buses(FlowDetail detail, Notation notation) {
        List<ListColumn<BusResult>> columns =
                new ArrayList<>(List.of(ListColumn.text("Bus", row -> row.bus().getName())));
        PHASES.forEach(phase -> columns.add(ListColumn.number(
                "Voltage " + Conductors.name(phase) + ", " + notation.voltageUnit(),
                notation::voltage,
                row -> row.pu(phase))));
        columns.add(ListColumn.number("Unbalance, %", notation.full() ? 3 : 2, BusResult::unbalancePercent));
        columns.add(ListColumn.number("Neutral, V", 2, BusResult::neutralVolts));
        columns.add(ListColumn.text("Measured", BusResult::measured));
        columns.add(ListColumn.text(
                "Service on",
                row -> Conductors.format(detail.topology().at(row.bus()).servicePhases())));
        columns.add(
                ListColumn.figure("Distance, " + notation.distanceUnit(), row -> notation.distance(row.distanceKm())));
        columns.add(ListColumn.figure("Base, kV", row -> NumberText.brief(row.baseKv())));
        BiConsumer<String, ToDoubleFunction<BusResult.ToGround>> perPhase =
                (heading, value) -> PHASES.forEach(phase -> columns.add(ListColumn.number(
                        heading.replace("#", Conductors.name(phase)),
                        notation.full() ? 2 : 1,
                        row -> row.node(phase).stream().mapToDouble(value).findFirst())));
        perPhase.accept("To ground #, V", node -> node.volts().abs());
        perPhase.accept("Angle #, deg", node -> Math.toDegrees(node.volts().angle()));
        return new ResultTable<>(columns, List.copyOf(detail.buses()), BusResult::bus);
    }

    private static ResultTable<LinkResult> branches(FlowDetail detail, Notation notation) {
        int decimals = notation.full() ? 3 : 1;
        List<ListColumn<LinkResult>> columns = new ArrayList<>(List.of(
                ListColumn.text("Element", row -> Elements.label(row.link())),
                ListColumn.figure("kW", row -> NumberText.fixed(row.totalKva().re(), decimals)),
                ListColumn.figure("kvar", row -> NumberText.fixed(row.totalKva().im(), decimals))));
        BiConsumer<String, BiFunction<LinkResult, String, Optional<Double>>> perPhase =
                (heading, value) -> PHASES.stream()
                        .map(Conductors::name)
                        .forEach(phase -> columns.add(ListColumn.figure(
                                heading.replace("#", phase),
                                row -> value.apply(row, phase)
                                        .map(each -> NumberText.fixed(each, decimals))
                                        .orElse(""))));
        perPhase.accept(
                "Current #, A", (row, phase) -> Optional.ofNullable(row.amps().get(phase)));
        columns.add(ListColumn.figure(
                "Neutral, A", row -> NumberText.fixed(row.neutralAmps().orElse(row.residualAmps()), decimals)));
        columns.add(ListColumn.number(
                "Loading, %",
                1, row -> row.loading().stream().map(share -> 100 * share).findFirst()));
        columns.add(ListColumn.figure(
                "Loss, kW", row -> NumberText.fixed(row.lossKva().re(), decimals + 2)));
        columns.add(ListColumn.figure(
                "Loss, kvar", row -> NumberText.fixed(row.lossKva().im(), decimals + 2)));
        perPhase.accept(
                "Active #, kW",
                (row, phase) -> Optional.ofNullable(row.kva().get(phase)).map(Complex::re));
        perPhase.accept(
                "Reactive #, kvar",
                (row, phase) -> Optional.ofNullable(row.kva().get(phase)).map(Complex::im));
        columns.add(ListColumn.text("Neutral is", ResultTable::neutralMeaning));
        return new ResultTable<>(columns, List.copyOf(detail.links()), LinkResult::link);
    }

    private static String neutralMeaning(LinkResult link) {
        return link.neutralAmps().isPresent() ? "its own conductor" : "the sum of the phases";
    }

    private static ResultTable<FlowDetail.ControlResult> controls(FlowDetail detail) {
        return new ResultTable<>(
                List.of(
                        ListColumn.text("Element", row -> Elements.label(row.equipment())),
                        ListColumn.figure("Tap or steps on", row -> Integer.toString(row.position())),
                        ListColumn.number("Relay, V", 2, FlowDetail.ControlResult::relayVolts),
                        ListColumn.text(
                                "Direction",
                                row -> row.relayVolts().isEmpty() ? "" : row.reversed() ? "reversed" : "forward")),
                detail.controls(),
                FlowDetail.ControlResult::equipment);
    }

    private static ResultTable<FlowDetail.GeneratorResult> generation(FlowDetail detail) {
        return new ResultTable<>(
                List.of(
                        ListColumn.text("Element", row -> Elements.label(row.generator())),
                        ListColumn.figure(
                                "kW", row -> NumberText.fixed(row.kva().re(), 2)),
                        ListColumn.figure(
                                "kvar", row -> NumberText.fixed(row.kva().im(), 2)),
                        ListColumn.figure("Voltage, pu of rated", row -> NumberText.fixed(row.pu(), 4)),
                        ListColumn.number("Charge, %", 1, FlowDetail.GeneratorResult::storedPercent)),
                detail.generators(),
                FlowDetail.GeneratorResult::generator);
    }

    /** The nearest to a setting first. */
    static ResultTable<DeviceResult> devices(Flow flow) {
        List<ListColumn<DeviceResult>> columns = new ArrayList<>(List.of(
                ListColumn.text("Element", row -> Elements.label(row.device())),
                ListColumn.text("On", row -> Elements.label(row.device().getLink()))));
        PHASES.stream()
                .map(Conductors::name)
                .forEach(phase -> columns.add(ListColumn.number(
                        phase + ", A",
                        1,
                        row -> Stream.ofNullable(row.amps().get(phase))
                                .mapToDouble(Double::doubleValue)
                                .findFirst())));
        columns.add(ListColumn.figure("Residual, A", row -> NumberText.fixed(row.residualAmps(), 1)));
        columns.add(ListColumn.number("Rating, A", NumberText::brief, DeviceResult::ratedAmps));
        columns.add(ListColumn.number("Pickup, A", NumberText::brief, DeviceResult::phasePickupAmps));
        columns.add(ListColumn.number("Ground pickup, A", NumberText::brief, DeviceResult::groundPickupAmps));
        columns.add(ListColumn.number(
                "Loading, %",
                1, row -> row.loading().stream().map(share -> 100 * share).findFirst()));
        return new ResultTable<>(
                columns,
                flow.devices().stream()
                        .sorted(Comparator.comparingDouble(row -> -row.loading().orElse(0)))
                        .toList(),
                DeviceResult::device);
    }

    /** @throws InvalidInputException if the filter names no column */
    public String csv(String filter) {
        ListFilter.fault(filter, columns).ifPresent(fault -> {
            throw new InvalidInputException(fault);
        });
        return CsvResults.table(
                columns, rows.stream().filter(ListFilter.of(filter, columns)).toList());
    }
}
