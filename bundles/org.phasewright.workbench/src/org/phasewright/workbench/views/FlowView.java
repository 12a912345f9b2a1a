package org.phasewright.workbench.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Results;
import org.phasewright.editor.document.Studies;
import org.phasewright.editor.widgets.CellGrid;
import org.phasewright.editor.widgets.ChartCanvas;
import org.phasewright.editor.widgets.GridColumn;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Element;
import org.phasewright.model.Shunt;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Elements;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.report.Charts;
import org.phasewright.report.Grid;
import org.phasewright.report.ResultGrids;
import org.phasewright.study.flow.BusResult;
import org.phasewright.study.flow.Flow;
import org.phasewright.study.flow.FlowDetail;
import org.phasewright.study.flow.Period;
import org.phasewright.study.flow.Violation;

/** The results of the power flow: totals, charts, and tables that follow the selection. */
public final class FlowView extends DocumentView {
    private static final List<Integer> PHASES = List.of(1, 2, 3);

    private StudyBar bar;
    private CTabFolder tabs;
    private CellGrid<List<String>> totals;
    private ChartCanvas profile;
    private ChartCanvas power;
    private CellGrid<BusResult> buses;
    private CellGrid<FlowDetail.LinkResult> links;
    private CellGrid<Violation> violations;
    private CellGrid<Map.Entry<String, String>> limits;
    private CellGrid<FlowDetail.ControlResult> controls;
    private CellGrid<FlowDetail.GeneratorResult> generators;
    private ChartCanvas powerOverTime;
    private ChartCanvas lossOverTime;
    private Flow shown;

    @Override
    void create(Composite parent) {
        bar = new StudyBar(parent, Studies.Kind.FLOW, this::document);
        bar.finish();
        tabs = Ui.fill(new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT));
        SashForm summary = tab("Summary", new SashForm(tabs, SWT.HORIZONTAL));
        totals = new CellGrid<>(summary);
        profile = new ChartCanvas(summary);
        power = new ChartCanvas(summary);
        summary.setWeights(30, 48, 22);
        buses = table("Buses", BusResult::bus);
        links = table("Branches", FlowDetail.LinkResult::link);
        violations = table("Violations", Violation::element);
        limits = tab("Limits", new CellGrid<>(tabs));
        limits.setToolTipText("With nothing selected, Properties shows the feeder, where these are set.");
        controls = table("Controls", FlowDetail.ControlResult::equipment);
        generators = table("Generation", FlowDetail.GeneratorResult::generator);
        SashForm time = tab("Over Time", new SashForm(tabs, SWT.HORIZONTAL));
        powerOverTime = new ChartCanvas(time);
        lossOverTime = new ChartCanvas(time);
        Stream.of(powerOverTime, lossOverTime)
                .forEach(chart -> chart.onClick(point -> bar.choose(Period.step(point + 1))));
        lossOverTime.setToolTipText("Solve with All steps to fill these charts; a click goes to that step.");
        tabs.setSelection(0);
    }

    private <T extends Control> T tab(String title, T control) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(control);
        return control;
    }

    private <T> CellGrid<T> table(String title, Function<T, Element> element) {
        CellGrid<T> grid = tab(title, new CellGrid<>(tabs));
        Function<T, Optional<Element>> own = row -> editor().document().find(element.apply(row));
        grid.onSelect(rows -> rows.stream()
                .findFirst()
                .flatMap(own)
                .filter(found -> rows.size() == 1)
                .ifPresent(found -> editor().document().select(List.of(found))));
        grid.onOpen(row -> own.apply(row).ifPresent(editor().document()::reveal));
        return grid;
    }

    public CellGrid<List<String>> totals() {
        return totals;
    }

    @Override
    void changed(Document.Change change) {
        Optional<Results> results = document().map(Document::results);
        Flow flow = results.flatMap(Results::flow).orElse(null);
        if (flow != shown || change == null) {
            show(flow, results.flatMap(Results::overTime).orElse(null));
        }
        if (change == Document.Change.SELECTION || flow != shown) {
            follow();
        }
        shown = flow;
        if (change != Document.Change.SELECTION) {
            String caution = flow == null
                    ? ""
                    : results.orElseThrow().isFlowStale()
                            ? "Stale: the feeder has changed since these results. Solve it again."
                            : String.join(" ", flow.warnings());
            bar.update(
                    flow == null
                            ? ""
                            : "Solved for " + flow.period().label() + " by " + flow.solver() + " in "
                                    + Figures.count(flow.iterations(), "iteration")
                                    + (flow.period().allSteps()
                                            ? "; tables and diagram show step "
                                                    + flow.detail().step() + ", of the highest loss"
                                            : ""),
                    caution);
        }
    }

    private void follow() {
        Set<String> ids = document().stream()
                .flatMap(document -> document.selection().stream())
                .flatMap(each -> each instanceof Shunt shunt ? Stream.of(shunt, shunt.getBus()) : Stream.of(each))
                .filter(Element.class::isInstance)
                .map(each -> ((Element) each).getId())
                .collect(Collectors.toSet());
        buses.follow(row -> ids.contains(row.bus().getId()));
        links.follow(row -> ids.contains(row.link().getId()));
        violations.follow(row -> ids.contains(row.element().getId()));
        generators.follow(row -> ids.contains(row.generator().getId()));
        controls.follow(row -> ids.contains(row.equipment().getId()));
        // Between the two main tables, show the one that has the selection.
        int wanted = !links.selection().isEmpty() ? 2 : !buses.selection().isEmpty() ? 1 : tabs.getSelectionIndex();
        if (tabs.getSelectionIndex() == 1 || tabs.getSelectionIndex() == 2) {
            tabs.setSelection(wanted);
        }
    }

    private void show(Flow flow, Flow overTime) {
        Grid figures = flow == null ? Grid.of("") : ResultGrids.figures(Map.of("Value", flow));

        totals.setContent(
                GridColumn.of(figures), figures.rows().subList(1, figures.rows().size()));
        totals.setEmptyText(editor() == null ? "" : "Press Solve or F5.");
        profile.setChart(() -> flow == null ? null : Charts.voltageProfile(flow.detail(), List.of(flow.detail())));
        power.setChart(() -> flow == null ? null : Charts.sourcePower(flow, null));
        powerOverTime.setChart(() -> overTime == null ? null : Charts.powerOverTime(overTime));
        lossOverTime.setChart(() -> overTime == null ? null : Charts.lossOverTime(overTime));
        buses.setContent(
                busColumns(),
                flow == null ? List.of() : List.copyOf(flow.detail().buses()));
        links.setContent(
                linkColumns(),
                flow == null ? List.of() : List.copyOf(flow.detail().links()));
        violations.setEmptyText(flow == null ? "" : "No limit is passed.");
        violations.setContent(
                List.of(
                        GridColumn.text("Element", row -> Elements.label(row.element())),
                        GridColumn.text("Violation", row -> row.kind().id().replace('-', ' ')),
                        GridColumn.text("Phase", Violation::phase),
                        new GridColumn<>("Value", "", true, row -> row.format(row.value()), row -> List.of()),
                        new GridColumn<>("Limit", "", true, row -> row.format(row.limit()), row -> List.of()),
                        GridColumn.text("When", row -> row.when().toString())),
                flow == null ? List.of() : flow.violations());
        tabs.getItem(3)
                .setText(
                        violations.rows().isEmpty()
                                ? "Violations"
                                : "Violations (" + violations.rows().size() + ")");
        limits.setContent(
                List.of(GridColumn.text("Limit", Map.Entry::getKey), GridColumn.text("Value", Map.Entry::getValue)),
                flow == null ? List.of() : List.copyOf(ResultGrids.limits(flow).entrySet()));
        controls.setEmptyText(flow == null ? "" : "No regulator or capacitor control acts.");
        controls.setContent(
                List.of(
                        GridColumn.text("Element", row -> Elements.label(row.equipment())),
                        GridColumn.number("Tap or steps on", 0, row -> OptionalDouble.of(row.position())),
                        GridColumn.number("Relay (V)", 2, FlowDetail.ControlResult::relayVolts),
                        GridColumn.text(
                                "Direction",
                                row -> row.relayVolts().isEmpty() ? "" : row.reversed() ? "reversed" : "forward")),
                flow == null ? List.of() : flow.detail().controls());
        generators.setEmptyText(flow == null ? "" : "No generator, PV system or battery is in service.");
        generators.setContent(
                generatorColumns(), flow == null ? List.of() : flow.detail().generators());
    }

    private static List<GridColumn<FlowDetail.GeneratorResult>> generatorColumns() {
        return List.of(
                GridColumn.text("Element", row -> Elements.label(row.generator())),
                GridColumn.number(
                        "Gives (kW)", 2, row -> OptionalDouble.of(row.kva().re())),
                GridColumn.number(
                        "Gives (kvar)", 2, row -> OptionalDouble.of(row.kva().im())),
                GridColumn.number("Voltage (pu of rated)", 4, row -> OptionalDouble.of(row.pu())),
                GridColumn.number("Charge (%)", 1, FlowDetail.GeneratorResult::storedPercent));
    }

    private static List<GridColumn<BusResult>> busColumns() {
        List<GridColumn<BusResult>> columns =
                new ArrayList<>(List.of(GridColumn.text("Bus", row -> row.bus().getName())));
        BiConsumer<String, ToDoubleFunction<BusResult.ToGround>> perPhase =
                (unit, value) -> PHASES.forEach(phase -> columns.add(GridColumn.number(
                        Conductors.name(phase) + " (" + unit + ")",
                        2,
                        row -> row.node(phase).stream().mapToDouble(value).findFirst())));
        PHASES.forEach(
                phase -> columns.add(GridColumn.number(Conductors.name(phase) + " (pu)", 4, row -> row.pu(phase))));
        columns.add(GridColumn.text("Measured", BusResult::measured));
        columns.add(GridColumn.number("Neutral (V)", 2, BusResult::neutralVolts));
        columns.add(GridColumn.number("Unbalance (%)", 3, BusResult::unbalancePercent));
        perPhase.accept("V to ground", node -> node.volts().abs());
        perPhase.accept("°", node -> Math.toDegrees(node.volts().angle()));
        columns.add(GridColumn.number("Base (kV)", 3, row -> OptionalDouble.of(row.baseKv())));
        columns.add(GridColumn.number("Distance (km)", 3, row -> OptionalDouble.of(row.distanceKm())));
        return columns;
    }

    private static List<GridColumn<FlowDetail.LinkResult>> linkColumns() {
        List<GridColumn<FlowDetail.LinkResult>> columns =
                new ArrayList<>(List.of(GridColumn.text("Element", row -> Elements.label(row.link()))));
        PHASES.stream()
                .map(Conductors::name)
                .forEach(phase -> columns.add(GridColumn.number(
                        phase + " (A)",
                        1,
                        row -> Stream.ofNullable(row.amps().get(phase))
                                .mapToDouble(Double::doubleValue)
                                .findFirst())));
        columns.add(GridColumn.number("Neutral (A)", 1, FlowDetail.LinkResult::neutralAmps));
        columns.add(GridColumn.number(
                "Loading (%)",
                1, row -> row.loading().stream().map(share -> 100 * share).findFirst()));
        columns.add(GridColumn.number(
                "Loss (kW)", 4, row -> OptionalDouble.of(row.lossKva().re())));
        columns.add(GridColumn.number(
                "Loss (kvar)", 4, row -> OptionalDouble.of(row.lossKva().im())));
        return columns;
    }
}
