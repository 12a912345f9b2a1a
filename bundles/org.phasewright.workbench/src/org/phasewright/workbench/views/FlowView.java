package org.phasewright.workbench.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasewright.api.PowerFlow;
import org.phasewright.api.frontend.FlowDisplay;
import org.phasewright.api.frontend.PlanDisplay;
import org.phasewright.diagram.Colours;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Overlay;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.document.Results;
import org.phasewright.editor.document.Studies;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.ChartCanvas;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Element;
import org.phasewright.model.Shunt;
import org.phasewright.model.elements.Period;
import org.phasewright.report.Grid;
import org.phasewright.report.ListColumn;
import org.phasewright.workbench.commands.Commands;

/** The results of the power flow: what is wrong, tables that follow the selection, totals and charts. */
public final class FlowView extends DocumentView {
    private static final Map<String, String> WHEN_EMPTY = Map.of(
            "violations",
            "No limit is passed.",
            "controls",
            "No regulator or capacitor control acts.",
            "devices",
            "No fuse, recloser or relay is in service.",
            "generation",
            "No generator, PV system or battery is in service.");

    private StudyBar bar;
    private Label status;
    private Text filter;
    private Button save;
    private CTabFolder tabs;
    private FindingsPane findings;
    private ChartCanvas profile;
    private List<ResultTab> tables;
    private ListTable<List<String>> totals;
    private ListTable<Map.Entry<String, String>> limits;
    private ChartCanvas powerOverTime;
    private ChartCanvas lossOverTime;
    private PowerFlow shown;

    @Override
    void create(Composite parent) {
        bar = new StudyBar(parent, Studies.Kind.FLOW, this::document);
        status = Theme.foreground(Ui.wide(Ui.label(bar.bar(), "")), Colours.MUTED);
        filter = Ui.search(bar.bar(), "Filter: a name, loading > 80", text -> showTable());
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(filter);
        save = Ui.button(
                bar.bar(),
                "Save CSV…",
                () -> front().ifPresent(tab -> tab.list().save()));
        tabs = Ui.fill(new CTabFolder(parent, SWT.FLAT));
        bar.addFoot();
        Supplier<Document> open = () -> editor().document();
        SashForm summary = new SashForm(tabs, SWT.HORIZONTAL);
        Ui.tab(tabs, "Summary", summary);
        findings = new FindingsPane(summary, open);
        profile = new ChartCanvas(summary);
        summary.setWeights(72, 28);
        tables = PowerFlow.TABLES.stream()
                .map(name -> new ResultTab(tabs, name, WHEN_EMPTY.getOrDefault(name, ""), open))
                .toList();
        SashForm sums = new SashForm(tabs, SWT.HORIZONTAL);
        Ui.tab(tabs, "Totals and Limits", sums);
        totals = new ListTable<>(sums, "Totals");
        totals.control().setToolTipText(FlowDisplay.UNBALANCE);
        limits = new ListTable<>(sums, "Limits");
        limits.onOpen(row -> Commands.run("limits"));
        sums.setWeights(42, 58);
        SashForm time = new SashForm(tabs, SWT.HORIZONTAL);
        Ui.tab(tabs, "Over Time", time);
        powerOverTime = new ChartCanvas(time);
        lossOverTime = new ChartCanvas(time);
        Stream.of(powerOverTime, lossOverTime)
                .forEach(chart -> chart.onClick(point -> bar.choose(Period.step(point + 1))));
        powerOverTime.setEmptyText("Solve a feeder with profiles for All steps to fill this.");
        tabs.addListener(SWT.Selection, event -> filter.setText(""));
        tabs.addListener(SWT.Selection, event -> showTable());
        tabs.setSelection(0);
    }

    public void showSummary() {
        tabs.setSelection(0);
        showTable();
    }

    private Optional<ResultTab> front() {
        return tables.stream().filter(ResultTab::isInFront).findFirst();
    }

    @Override
    void changed(Document.Change change) {
        Optional<Results> results = document().map(Document::results);
        Optional<Overlay> preview = document().map(Document::overlay).filter(Overlay::isPreview);
        PowerFlow flow = preview.flatMap(Overlay::flow)
                .or(() -> results.flatMap(Results::flow))
                .orElse(null);
        if (flow != shown || change == null || change == Document.Change.NOTATION) {
            shown = flow;
            show(
                    display(flow),
                    display(
                            flow != null && FlowDisplay.period(flow).allSteps()
                                    ? flow
                                    : results.flatMap(Results::overTime).orElse(null)));
            showTable();
        } else if (change == Document.Change.SELECTION) {
            front().ifPresent(tab -> tab.update(selectedIds()));
            return;
        }
        Ui.setText(
                status,
                flow == null
                        ? ""
                        : preview.map(each -> each.isAfter() ? "After the plan, for " : "Before the plan, for ")
                                        .orElse("For ")
                                + display(flow).loads());
        status.setToolTipText(flow == null ? null : display(flow).solvedBy());
        save.setEnabled(document().filter(this::showsStale).isEmpty());
        bar.update(banner -> preview.ifPresentOrElse(
                overlay -> banner.inform("These results follow the diagram, which shows the feeder "
                        + (overlay.isAfter() ? "after" : "before")
                        + " the chosen plan, with the loads that were balanced."),
                () -> document().ifPresent(open -> explain(open, banner))));
    }

    @Override
    boolean showsStale(Document document) {
        return document.results().isFlowStale() && !document.overlay().isPreview();
    }

    /** Null for null. */
    private static FlowDisplay display(PowerFlow flow) {
        return flow == null ? null : new FlowDisplay(flow, PricesAndUnits.notation());
    }

    private static void explain(Document document, Banner banner) {
        Results results = document.results();
        List<String> warnings = results.flow().map(PowerFlow::warnings).orElse(List.of());
        if (results.isFlowStale()) {
            banner.warn("These results are of the feeder before the last edits.")
                    .offer("Solve again", () -> Commands.run("flow"));
        } else if (!warnings.isEmpty()) {
            banner.warn(String.join(" ", warnings));
        } else {
            document.planning()
                    .applied()
                    .ifPresent(plan -> banner.inform("The plan of " + PlanDisplay.title(plan)
                                    + " is applied, and these are the results with it.")
                            .offer("Work order…", () -> Commands.run("workOrder")));
        }
    }

    private Set<String> selectedIds() {
        return document().stream()
                .flatMap(document -> document.selection().stream())
                .flatMap(each -> each instanceof Shunt shunt ? Stream.of(shunt, shunt.getBus()) : Stream.of(each))
                .filter(Element.class::isInstance)
                .map(each -> ((Element) each).getId())
                .collect(Collectors.toSet());
    }

    private void showTable() {
        Stream.of(filter, save).forEach(control -> control.setVisible(shown != null && front().isPresent()));
        front().ifPresent(tab -> {
            tab.list().setFilter(filter.getText());
            tab.update(selectedIds());
        });
    }

    private void show(FlowDisplay flow, FlowDisplay overTime) {
        findings.show(
                flow == null ? List.of() : flow.findings(),
                editor() == null ? "" : "Press Solve or F5 to see what is wrong with the feeder.");
        profile.setChart(() -> flow == null ? null : flow.voltageProfile());
        tables.forEach(tab -> tab.show(flow));
        ListTable.show(totals, flow == null ? Grid.of("") : flow.totals());
        limits.setContent(
                List.of(ListColumn.text("Limit", Map.Entry::getKey), ListColumn.text("Value", Map.Entry::getValue)),
                flow == null ? List.of() : List.copyOf(flow.limits().entrySet()));
        powerOverTime.setChart(() -> overTime == null ? null : overTime.powerOverTime());
        lossOverTime.setChart(() -> overTime == null ? null : overTime.lossOverTime());
    }
}
