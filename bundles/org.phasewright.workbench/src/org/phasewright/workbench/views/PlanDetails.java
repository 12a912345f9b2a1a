package org.phasewright.workbench.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasewright.api.LimitViolation;
import org.phasewright.api.MovePlan;
import org.phasewright.api.PhaseMove;
import org.phasewright.api.Plans;
import org.phasewright.api.frontend.PlanDisplay;
import org.phasewright.api.frontend.PlansDisplay;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.widgets.ChartCanvas;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Element;
import org.phasewright.report.Grid;
import org.phasewright.report.ListColumn;
import org.phasewright.report.Notation;

/** All about the chosen plan: its steps, what to beware of, and the feeder before and after. */
final class PlanDetails {
    private final CTabFolder tabs;
    private final ListTable<PhaseMove> steps;
    private final Text notes;
    private final ListTable<LimitViolation> worsens;
    private final ListTable<List<String>> figures;
    private final ListTable<List<String>> conditions;
    private final ChartCanvas power;

    /** @param prefix of its lists' names, which tells them from those of another view */
    PlanDetails(Composite parent, String prefix, Supplier<Document> document) {
        tabs = new CTabFolder(parent, SWT.FLAT);
        steps = new ListTable<>(tabs, prefix + "Moves");
        Ui.tab(tabs, "Moves", steps.control());
        // A click shows all that moves, and a double click the place of the work.
        steps.onSelect(chosen -> document.get()
                .reveal(
                        chosen.get(0).elements().get(0),
                        Stream.<Element>concat(Stream.of(chosen.get(0).bus()), chosen.get(0).carried().stream())
                                .toList()));
        steps.onOpen(move -> document.get().reveal(move.elements().get(0), List.of(move.bus())));
        notes = Ui.named(new Text(tabs, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), prefix + "Notes");
        Ui.tab(tabs, "Notes", notes);
        worsens = new ListTable<>(tabs, prefix + "Worsened violations");
        Ui.tab(tabs, "Worsens", worsens.control());
        worsens.onSelect(chosen -> document.get().reveal(chosen.get(0).element()));
        figures = new ListTable<>(tabs, prefix + "Before and after");
        Ui.tab(tabs, "Before and After", figures.control());
        conditions = new ListTable<>(tabs, prefix + "Operating conditions, before and after");
        Ui.tab(tabs, "Conditions", conditions.control());
        power = new ChartCanvas(tabs);
        Ui.tab(tabs, "Source Power", power);
        tabs.setSelection(0);
    }

    CTabFolder tabs() {
        return tabs;
    }

    /** The move that is selected, if one is. */
    Optional<PhaseMove> move() {
        return steps.selection().stream().findFirst();
    }

    void follow(List<EObject> selection) {
        steps.follow(move -> selection.contains(move.elements().get(0)));
    }

    void showNotes() {
        tabs.setSelection(1);
    }

    void show(Optional<Plans> plans, Optional<MovePlan> plan) {
        Notation notation = PricesAndUnits.notation();
        Optional<PlanDisplay> shown = plan.map(chosen -> new PlanDisplay(chosen, notation));
        List<LimitViolation> worsened = plan.map(MovePlan::worsens).orElse(List.of());
        power.setChart(() -> shown.map(PlanDisplay::sourcePower).orElse(null));
        steps.setEmptyText(
                plans.isEmpty()
                        ? ""
                        : plan.isEmpty() ? "Choose a plan on the left to see its moves." : "It has no moves.");
        steps.setContent(
                shown.map(PlanDisplay::stepColumns).orElse(List.of()),
                plan.map(MovePlan::moves).orElse(List.of()));
        ListTable.show(figures, shown.map(PlanDisplay::beforeAndAfter).orElse(Grid.of("")));
        ListTable.show(
                conditions,
                shown.or(() -> plans.map(all -> new PlanDisplay(all.unchanged(), notation)))
                        .map(PlanDisplay::conditions)
                        .orElse(Grid.of("")));
        worsens.setContent(
                shown.map(each -> ListColumn.of(each.worsened(), worsened)).orElse(List.of()), worsened);
        worsens.setEmptyText(plan.isEmpty() ? "" : "No violation is new or worse.");
        tabs.getItem(2).setText(worsened.isEmpty() ? "Worsens" : "Worsens (" + worsened.size() + ")");
        notes.setText(plans.stream()
                .flatMap(all -> new PlansDisplay(all, notation).notes(plan).stream())
                .map(note -> "• " + note)
                .collect(Collectors.joining("\n")));
    }
}
