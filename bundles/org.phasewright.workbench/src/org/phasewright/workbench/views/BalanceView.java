package org.phasewright.workbench.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.MovePlan;
import org.phasewright.api.PhaseMove;
import org.phasewright.api.Plans;
import org.phasewright.api.frontend.FlowDisplay;
import org.phasewright.api.frontend.PlanDisplay;
import org.phasewright.api.frontend.PlansDisplay;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;
import org.phasewright.editor.document.Choices;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Planning;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.document.Studies;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.ChartCanvas;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.MoveRule;
import org.phasewright.model.elements.MoveRules;
import org.phasewright.model.elements.Period;
import org.phasewright.workbench.commands.Commands;

/** The plans side by side, with the rules that they keep to, what they are worth, and the details of the chosen one. */
public final class BalanceView extends DocumentView {
    /** In the order in which they are offered. */
    private static final List<Map.Entry<String, String>> OBJECTIVES = List.of(
            Map.entry("losses", "Least loss"),
            Map.entry("violations", "Cure violations"),
            Map.entry("residual-current", "Least residual current"),
            Map.entry("voltage-unbalance", "Least voltage unbalance"),
            Map.entry("active", "Even kW by phase"),
            Map.entry("reactive", "Even kvar by phase"),
            Map.entry("apparent", "Even kW and kvar"),
            Map.entry("unbalance", "Compare those three"));

    private StudyBar bar;
    private Combo objective;
    private Text maxMoves;
    private Label diagnosis;
    private Label advice;
    private ListTable<MovePlan> plans;
    private PlanDetails details;
    private ChartCanvas curve;
    private PlanActions actions;
    private Button keep;
    private Optional<Plans> shownPlans = Optional.empty();
    private Optional<MovePlan> shownPlan = Optional.empty();

    static String label(String objective) {
        return OBJECTIVES.get(place(objective)).getValue();
    }

    private static int place(String objective) {
        return OBJECTIVES.stream().map(Map.Entry::getKey).toList().indexOf(objective);
    }

    @Override
    void create(Composite parent) {
        bar = new StudyBar(parent, Studies.Kind.BALANCE, this::document);
        createChoices(bar.bar());
        Ui.wide(Ui.label(bar.bar(), ""));
        keep = Ui.button(bar.bar(), "Keep", () -> Commands.run("keep"));
        keep.setToolTipText("Keep the chosen plan with the feeder. Saving, applying and printing do that too");
        actions = new PlanActions(bar.bar(), this::editor);
        Ui.menuButton(bar.bar(), "More", this::fillMore);
        diagnosis = Ui.sentence(parent);
        advice = Ui.sentence(parent);
        SashForm panes = Ui.fill(new SashForm(parent, SWT.HORIZONTAL));
        ((GridData) panes.getLayoutData()).verticalIndent = 3;
        plans = new ListTable<>(panes, "Plans");
        plans.onSelect(chosen -> planning().choose(chosen.get(0)));
        details = new PlanDetails(panes, "", () -> editor().document());
        curve = new ChartCanvas(details.tabs());
        Ui.tab(details.tabs(), "Curve", curve);
        curve.onClick(point ->
                planning().choose(point > 0 ? shownPlans.orElseThrow().all().get(point - 1) : null));
        panes.setWeights(42, 58);
        bar.addFoot();
    }

    private Planning planning() {
        return editor().document().planning();
    }

    private void showDiagnosis(String text) {
        Ui.setText(diagnosis, text);

        diagnosis.setVisible(!text.isEmpty());
        ((GridData) diagnosis.getLayoutData()).exclude = text.isEmpty();
        diagnosis.requestLayout();
    }

    private void createChoices(Composite row) {
        objective = Ui.named(
                Ui.combo(
                        row,
                        OBJECTIVES.stream().map(Map.Entry::getValue).toList(),
                        index -> choices().objective = OBJECTIVES.get(index).getKey()),
                "Objective");

        Ui.label(row, "Most moves");
        maxMoves = new Text(row, SWT.BORDER);
        maxMoves.setMessage("any");
        GridDataFactory.swtDefaults().hint(30, SWT.DEFAULT).applyTo(maxMoves);
        maxMoves.addVerifyListener(event -> event.doit = event.text.matches("\\d*")
                && maxMoves.getCharCount() - (event.end - event.start) + event.text.length() <= 6);
        maxMoves.addModifyListener(event -> choices().maxMoves =
                maxMoves.getText().isEmpty() ? Choices.ANY_NUMBER : Integer.parseInt(maxMoves.getText()));
        maxMoves.addListener(SWT.DefaultSelection, event -> Commands.run("balance"));
        Ui.menuButton(row, "Rules", menu -> {
            Choices choices = choices();
            menu.add(Ui.check(
                    "No &Violation May Get Worse", !choices.limitsOverall, () -> choices.limitsOverall = false));
            menu.add(Ui.check(
                    "Violations No Worse &Overall", choices.limitsOverall, () -> choices.limitsOverall = true));
            menu.add(new Separator());
            menu.add(Ui.check(
                    "Hold in &All Operating Conditions",
                    choices.allConditions,
                    () -> choices.allConditions = !choices.allConditions));
            menu.add(Ui.check(
                    "&Keep Every Phase Sequence",
                    choices.keepSequence,
                    () -> choices.keepSequence = !choices.keepSequence));
            menu.add(new Separator());
            menu.add(Ui.action("&Limits of the Feeder", () -> Commands.run("limits")));
            menu.add(Ui.action("&Prices…", () -> Commands.run("preferences")));
            menu.add(Ui.action("&Solvers and Settings…", () -> Commands.run("settings")));
        });
    }

    private void fillMore(IMenuManager menu) {
        boolean ours = planning().kept().isEmpty();
        actions.fill(menu, ours, details.move().map(move -> plan -> KeptPlans.drop(plan, move.elements())));
        menu.add(PlanActions.action(
                "&Rule Out the Selected Move and Balance Again",
                ours && planning().canApply() && details.move().isPresent(),
                () -> ruleOut(details.move().orElseThrow())));
    }

    /** Fixes what it moves, and balances again. */
    private void ruleOut(PhaseMove move) {
        editor().document()
                .edit(
                        "Fix " + move.name(),
                        () -> move.elements().forEach(element -> MoveRules.set(element, MoveRule.FIXED)));
        Commands.run("balance");
    }

    private Choices choices() {
        return document().map(document -> document.studies().choices()).orElseGet(Choices::new);
    }

    @Override
    public void setFocus() {
        if (plans.rows().isEmpty()) {
            super.setFocus();
        } else {
            plans.control().setFocus();
        }
    }

    @Override
    void changed(Document.Change change) {
        if (change == Document.Change.SELECTION) {
            details.follow(editor().document().selection());
            return;
        }
        Optional<Planning> planning = document().map(Document::planning);
        objective.select(place(choices().objective));
        if (change == null) {
            maxMoves.setText(choices().maxMoves == Choices.ANY_NUMBER ? "" : Integer.toString(choices().maxMoves));
        }
        Optional<Plans> proposed = planning.flatMap(Planning::proposed);
        boolean ours = planning.filter(each -> each.kept().isEmpty()).isPresent();
        Optional<MovePlan> plan = planning.flatMap(Planning::proposal).filter(any -> ours);
        Optional<PlansDisplay> display = proposed.map(all -> new PlansDisplay(all, PricesAndUnits.notation()));
        actions.update(ours);
        keep.setEnabled(planning.filter(Planning::hasUnkept).isPresent());
        bar.update(banner -> planning.ifPresent(all -> explain(all, banner)));
        boolean other = change == null || change == Document.Change.NOTATION || !proposed.equals(shownPlans);
        if (other) {
            showDiagnosis(display.map(PlansDisplay::diagnosis).orElse(""));
            showPlans(proposed, display);
        }
        if (change != null
                && !proposed.equals(shownPlans)
                && getSite().getPage().getActivePart() == this
                && Display.getCurrent().getFocusControl() instanceof Button) {
            setFocus();
        }
        if (other || !plan.equals(shownPlan)) {
            plans.follow(row -> row == plan.orElse(null));
            details.show(proposed, plan);
            curve.setChart(() -> display.map(all -> all.curve(plan)).orElse(null));
            Ui.setText(advice, display.map(all -> all.advice(plan)).orElse(""));
            advice.requestLayout();
        }
        shownPlans = proposed;
        shownPlan = plan;
    }

    @Override
    boolean showsStale(Document document) {
        return document.planning().isProposalStale();
    }

    private void explain(Planning planning, Banner banner) {
        if (planning.proposed().isEmpty()) {
            return;
        }
        Period period = FlowDisplay.period(planning.proposed().get().before());
        List<String> notes = planning.proposal().map(MovePlan::notes).orElse(List.of());
        if (planning.isProposalStale()) {
            banner.warn("These plans are stale: the feeder has changed since. Balance again for new ones.");
            if (planning.kept().isEmpty() && planning.chosenChanges().isPresent()) {
                banner.offer("Assess the chosen plan again", () -> Commands.run("assess"));
            }
        } else if (planning.kept().isPresent()) {
            banner.inform("The chosen plan is " + planning.kept().get().getName()
                    + ", under Kept Plans. Click one of these to choose it instead.");
        } else if (planning.applied().isPresent()) {
            banner.inform(
                    "The plan of " + PlanDisplay.title(planning.applied().get()) + " is applied. Undo takes it back.");
        } else if (!period.equals(choices().period)) {
            banner.warn("These plans are for " + period.label() + ", not for the loads chosen above.")
                    .offer("Balance again", () -> Commands.run("balance"));
        } else if (!notes.isEmpty()) {
            banner.warn(notes.get(0))
                    .offer(notes.size() == 1 ? "Notes" : notes.size() - 1 + " more", details::showNotes);
        }
    }

    private void showPlans(Optional<Plans> proposed, Optional<PlansDisplay> display) {
        plans.setEmptyText(editor() == null ? "" : "Press Balance or F6 to find which loads to move.");
        MovePlan recommended = proposed.flatMap(Plans::recommended).orElse(null);
        plans.setMarks(
                plan -> plan == recommended ? Colours.PHASES.get(1) : plan.isRefused() ? Colours.WARNING : Pen.NO_FILL);
        plans.setContent(
                display.map(PlansDisplay::columns).orElse(List.of()),
                proposed.map(Plans::offered).orElse(List.of()));
    }
}
