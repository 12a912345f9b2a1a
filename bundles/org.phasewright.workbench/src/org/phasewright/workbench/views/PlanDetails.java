package org.phasewright.workbench.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.widgets.ChartCanvas;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Element;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.Charts;
import org.phasewright.report.ConditionGrid;
import org.phasewright.report.Diagnosis;
import org.phasewright.report.Economics;
import org.phasewright.report.Grid;
import org.phasewright.report.ListColumn;
import org.phasewright.report.Notation;
import org.phasewright.report.PlanGrids;
import org.phasewright.report.ResultGrids;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.balance.Step;
import org.phasewright.study.balance.Worsening;

/** All about the chosen plan: its steps, what to beware of, and the feeder before and after. */
final class PlanDetails {
    private final CTabFolder tabs;
    private final ListTable<Step> steps;
    private final Text notes;
    private final ListTable<Worsening> worsens;
    private final ListTable<List<String>> figures;
    private final ListTable<List<String>> conditions;
    private final ChartCanvas curve;
    private final ChartCanvas power;
    private Balance shown;

    PlanDetails(Composite parent, Supplier<Document> document) {
        tabs = new CTabFolder(parent, SWT.FLAT);
        BiConsumer<Element, List<? extends Element>> reveal = (element, around) ->
                document.get().find(element).ifPresent(own -> document.get().reveal(own, around));
        steps = new ListTable<>(tabs, "Moves");
        Ui.tab(tabs, "Moves", steps.control());
        // A click shows all that moves, and a double click the place of the work.
        steps.onSelect(chosen -> reveal.accept(
                chosen.get(0).move().element(),
                Stream.<Element>concat(
                                Stream.of(chosen.get(0).move().bus()), chosen.get(0).move().part().whole().stream())
                        .toList()));
        steps.onOpen(
                step -> reveal.accept(step.move().element(), List.of(step.move().bus())));
        notes = Ui.named(new Text(tabs, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), "Notes");
        Ui.tab(tabs, "Notes", notes);
        worsens = new ListTable<>(tabs, "Worsened violations");
        Ui.tab(tabs, "Worsens", worsens.control());
        worsens.onSelect(chosen -> reveal.accept(chosen.get(0).violation().element(), List.of()));
        figures = new ListTable<>(tabs, "Before and after");
        Ui.tab(tabs, "Before and After", figures.control());
        conditions = new ListTable<>(tabs, "Operating conditions, before and after");
        Ui.tab(tabs, "Conditions", conditions.control());
        curve = new ChartCanvas(tabs);
        Ui.tab(tabs, "Curve", curve);
        curve.onClick(point ->
                document.get().results().choose(point > 0 ? shown.plans().get(point - 1) : null));
        power = new ChartCanvas(tabs);
        Ui.tab(tabs, "Source Power", power);
        tabs.setSelection(0);
    }

    /** The step that is selected, if one is. */
    Optional<Step> step() {
        return steps.selection().stream().findFirst();
    }

    void follow(List<EObject> selection) {
        Set<String> ids = selection.stream()
                .filter(Element.class::isInstance)
                .map(each -> ((Element) each).getId())
                .collect(Collectors.toSet());
        steps.follow(step -> ids.contains(step.move().element().getId()));
    }

    void showNotes() {
        tabs.setSelection(1);
    }

    /** Either may be null. */
    void show(Balance balance, Plan plan) {
        Economics money = PricesAndUnits.get();
        shown = balance;
        curve.setChart(() -> balance == null ? null : Charts.curve(balance, plan));
        power.setChart(() -> plan == null ? null : Charts.sourcePower(balance.before(), plan.after()));
        steps.setEmptyText(balance == null ? "" : "Choose a plan on the left to see its moves.");
        steps.setContent(
                plan == null ? List.of() : ListColumn.of(PlanGrids.steps(plan, money.notation()), plan.steps()),
                plan == null ? List.of() : plan.steps());
        ListTable.show(
                figures,
                plan == null
                        ? Grid.of("")
                        : ResultGrids.beforeAndAfter(balance.before(), plan.after(), money.notation()));
        ListTable.show(
                conditions,
                balance == null
                        ? Grid.of("")
                        : ConditionGrid.of(plan == null ? balance.unchanged() : plan, money.notation()));
        showWorsened(plan == null ? List.of() : plan.worsens(), money.notation());
        worsens.setEmptyText(plan == null ? "" : "No violation is new or worse.");
        List<String> all = balance == null
                ? List.of()
                : Stream.of(
                                new Diagnosis(balance).sentences(),
                                plan == null ? List.<String>of() : plan.notes(),
                                plan == null
                                        ? List.<String>of()
                                        : ConditionGrid.legend(plan).stream().toList(),
                                balance.notes(),
                                List.of(
                                        money.advice(balance) + " Prices: " + money.prices() + ". "
                                                + money.assumption(balance),
                                        PlanGrids.among(balance)))
                        .flatMap(List::stream)
                        .toList();
        notes.setText(all.stream().map(note -> "• " + note).collect(Collectors.joining("\n")));
    }

    private void showWorsened(List<Worsening> rows, Notation notation) {
        worsens.setContent(
                List.of(
                        ListColumn.text(
                                "Element", row -> Elements.label(row.violation().element())),
                        ListColumn.text(
                                "Violation", row -> row.violation().kind().id().replace('-', ' ')),
                        ListColumn.text("Phase", row -> row.violation().phaseInWords()),
                        ListColumn.figure(
                                "Now",
                                row -> row.was().isPresent()
                                        ? notation.figure(
                                                row.violation(), row.was().getAsDouble())
                                        : "within"),
                        ListColumn.figure(
                                "After",
                                row -> notation.figure(
                                        row.violation(), row.violation().value())),
                        ListColumn.figure(
                                "Limit",
                                row -> notation.figure(
                                        row.violation(), row.violation().limit())),
                        ListColumn.text("When", row -> row.violation().when().toString())),
                rows);
        tabs.getItem(2).setText(rows.isEmpty() ? "Worsens" : "Worsens (" + rows.size() + ")");
    }
}
