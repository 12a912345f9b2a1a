package org.phasewright.workbench.views;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.MovePlan;
import org.phasewright.api.frontend.KeptPlansDisplay;
import org.phasewright.api.frontend.PlansDisplay;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;
import org.phasewright.editor.document.Assessments;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Planning;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.document.Studies;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.Element;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.PlannedMove;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.ListColumn;
import org.phasewright.workbench.commands.Commands;

/** The plans that are saved with the feeder, and the details of the chosen one. */
public final class KeptPlansView extends DocumentView {
    private final StackLayout stack = new StackLayout();
    private Button assess;
    private Button compare;
    private PlanActions actions;
    private Label advice;
    private ListTable<KeptPlan> plans;
    private Composite right;
    private PlanDetails details;

    /** In place of the details, while the chosen plan has no figures. */
    private ListTable<PlannedMove> bare;

    private StudyFoot foot;
    private Optional<MovePlan> shown = Optional.empty();

    @Override
    void create(Composite parent) {
        Composite bar = Ui.bar(parent);
        assess = Ui.button(bar, "Assess Again", () -> Commands.run("assess"));
        assess.setImage(Theme.image("flow"));
        assess.setToolTipText("Work out what the chosen plan does in the feeder as it is now");
        compare = Ui.button(bar, "Compare…", () -> Commands.run("compare"));
        Ui.wide(Ui.label(bar, ""));
        actions = new PlanActions(bar, this::editor);
        Ui.menuButton(bar, "More", this::fillMore);
        advice = Ui.sentence(parent);
        SashForm panes = Ui.fill(new SashForm(parent, SWT.HORIZONTAL));
        ((GridData) panes.getLayoutData()).verticalIndent = 3;
        plans = new ListTable<>(panes, "Kept plans");
        plans.onSelect(chosen -> {
            if (planning().kept().filter(chosen::contains).isEmpty()) {
                planning().chooseKept(chosen.get(0));
            }
        });
        plans.onOpen(this::rename);
        right = new Composite(panes, SWT.NONE);
        right.setLayout(stack);
        details = new PlanDetails(right, "Kept ", () -> editor().document());
        bare = new ListTable<>(right, "Planned moves");
        bare.onSelect(chosen -> element(chosen.get(0)).ifPresent(editor().document()::reveal));
        panes.setWeights(45, 55);
        foot = new StudyFoot(parent, Studies.Kind.ASSESS, this::document);
    }

    private Optional<Element> element(PlannedMove move) {
        return Optional.ofNullable(move.getElementId())
                .flatMap(id -> Elements.withId(editor().document().feeder(), id));
    }

    private Planning planning() {
        return editor().document().planning();
    }

    /** Those that are selected in its list. */
    public List<KeptPlan> selection() {
        return plans.selection();
    }

    private void fillMore(IMenuManager menu) {
        Optional<KeptPlan> kept = planning().kept();
        List<PlannedMove> picked = bare.selection();
        Optional<Consumer<KeptPlan>> drop = shown.isPresent()
                ? details.move().map(move -> plan -> KeptPlans.drop(plan, move.elements()))
                : picked.stream().findFirst().map(any -> plan -> plan.getMoves().removeAll(picked));
        actions.fill(menu, kept.isPresent(), drop);
        menu.add(PlanActions.action("Take Today's &Prices, Rules and Loads", kept.isPresent(), planning()::renewTerms));
        menu.add(PlanActions.action("&Rename…", kept.isPresent(), () -> rename(kept.orElseThrow())));
        menu.add(PlanActions.action(
                "De&lete", !selection().isEmpty(), () -> planning().delete(selection())));
    }

    private void rename(KeptPlan plan) {
        InputDialog dialog = new InputDialog(getSite().getShell(), "Rename Plan", "Name", plan.getName(), null);
        if (dialog.open() == Window.OK) {
            Work.attempt(
                    getSite().getShell(),
                    "Rename Plan",
                    () -> planning().rename(plan, dialog.getValue().strip()));
        }
    }

    @Override
    public void setFocus() {
        plans.control().setFocus();
    }

    @Override
    void changed(Document.Change change) {
        if (change == Document.Change.SELECTION) {
            details.follow(editor().document().selection());
            return;
        }
        Optional<KeptPlan> kept = document().flatMap(open -> open.planning().kept());
        Optional<MovePlan> assessed =
                kept.flatMap(plan -> planning().assessments().of(plan));
        foot.update(banner -> kept.ifPresent(plan -> explain(plan, banner)));
        assess.setEnabled(kept.isPresent()
                && assessed.isEmpty()
                && !editor().document().studies().isRunning(Studies.Kind.ASSESS));
        if (change == Document.Change.ACTIVITY
                || change == Document.Change.PROBLEMS
                || change == Document.Change.REVEAL) {
            return;
        }
        showList(kept);
        actions.update(kept.isPresent());
        if (change == null || change == Document.Change.NOTATION || !assessed.equals(shown)) {
            details.show(assessed.map(MovePlan::plans), assessed);
        }
        shown = assessed;
        Ui.setText(
                advice,
                assessed.map(plan -> kept.get().getName() + ": "
                                + new PlansDisplay(plan.plans(), PricesAndUnits.notation()).worth(plan))
                        .orElse(""));
        advice.requestLayout();
        showBare(kept.filter(any -> assessed.isEmpty()));
        stack.topControl = assessed.isPresent() ? details.tabs() : bare.control();
        right.layout();
    }

    private void showList(Optional<KeptPlan> kept) {
        List<KeptPlan> all =
                document().map(open -> List.copyOf(open.feeder().getPlans())).orElse(List.of());
        setPartName(all.isEmpty() ? "Kept Plans" : "Kept Plans (" + all.size() + ")");
        compare.setEnabled(!all.isEmpty());
        plans.setEmptyText(
                editor() == null ? "" : "None yet. Keep one under Balancing, or start one with Move to Phase.");
        if (all.isEmpty()) {
            plans.clear();
            return;
        }
        KeptPlansDisplay display = planning().assessments().display();
        plans.setMarks(plan -> display.isStale(plan) ? Colours.WARNING : Pen.NO_FILL);
        plans.setContent(display.columns(), all);
        plans.follow(plan -> plan == kept.orElse(null));
    }

    private void showBare(Optional<KeptPlan> kept) {
        Map<PlannedMove, String> misfits =
                kept.map(plan -> planning().assessments().misfits(plan)).orElse(Map.of());
        bare.setMarks(move -> misfits.containsKey(move) ? Colours.ERROR : Pen.NO_FILL);
        bare.setContent(
                kept.isEmpty()
                        ? List.of()
                        : List.of(
                                ListColumn.text(
                                        "Element",
                                        move -> element(move)
                                                .map(Elements::name)
                                                .orElse(Objects.toString(move.getElement(), ""))),
                                ListColumn.text("From", move -> Objects.toString(move.getFrom(), "")),
                                ListColumn.text("To", move -> Objects.toString(move.getTo(), "")),
                                ListColumn.text("At bus", move -> Objects.toString(move.getBus(), "")),
                                ListColumn.text("", move -> misfits.getOrDefault(move, ""))),
                kept.<List<PlannedMove>>map(plan -> List.copyOf(plan.getMoves()))
                        .orElse(List.of()));
    }

    private void explain(KeptPlan plan, Banner banner) {
        Assessments assessments = planning().assessments();
        Map<PlannedMove, String> misfits = assessments.misfits(plan);
        List<String> notes = assessments.of(plan).map(MovePlan::notes).orElse(List.of());
        if (!misfits.isEmpty() && !planning().canChange()) {
            banner.warn(misfits.values().iterator().next());
        } else if (!misfits.isEmpty()) {
            banner.error(misfits.values().iterator().next()
                            + (misfits.size() > 1 ? " " + (misfits.size() - 1) + " more do not fit either." : ""))
                    .offer(
                            misfits.size() > 1 ? "Drop those moves" : "Drop that move",
                            () -> planning()
                                    .change("Drop moves", own -> own.getMoves().removeAll(misfits.keySet())));
        } else if (assessments.display().isStale(plan)) {
            banner.warn(
                            plan.getName()
                                    + " is stale: the feeder has changed since it was assessed. It can be applied and printed once it is assessed again.")
                    .offer("Assess again", () -> Commands.run("assess"));
        } else if (KeptPlans.isApplied(plan, editor().document().feeder())) {
            banner.inform(plan.getName() + " is applied. Before is the feeder without its moves.");
        } else if (!notes.isEmpty()) {
            banner.warn(notes.get(0))
                    .offer(notes.size() == 1 ? "Notes" : notes.size() - 1 + " more", details::showNotes);
        }
    }
}
