package org.phasewright.workbench.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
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
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;
import org.phasewright.editor.document.Choices;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.document.Results;
import org.phasewright.editor.document.Studies;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.MoveRule;
import org.phasewright.model.elements.MoveRules;
import org.phasewright.report.Diagnosis;
import org.phasewright.report.Economics;
import org.phasewright.report.ListColumn;
import org.phasewright.report.PlanGrids;
import org.phasewright.solver.Objective;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.BalanceRequest;
import org.phasewright.study.balance.LimitRule;
import org.phasewright.study.balance.Move;
import org.phasewright.study.balance.Plan;
import org.phasewright.workbench.Exports;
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
    private ListTable<Plan> plans;
    private PlanDetails details;
    private Button apply;
    private Button workOrder;
    private Balance shownBalance;
    private Plan shownPlan;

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
        apply = Ui.button(bar.bar(), "Apply", () -> Commands.run("apply"));
        apply.setImage(Theme.image("apply"));
        workOrder = Ui.button(bar.bar(), "Work Order…", () -> Commands.run("workOrder"));

        workOrder.setToolTipText("Save the report with a card for each step, and open it for printing");
        Ui.menuButton(bar.bar(), "More", this::fillMore);
        diagnosis = sentence(parent);
        advice = sentence(parent);
        SashForm panes = Ui.fill(new SashForm(parent, SWT.HORIZONTAL));
        ((GridData) panes.getLayoutData()).verticalIndent = 3;
        plans = new ListTable<>(panes, "Plans");
        plans.onSelect(chosen -> editor().document().results().choose(chosen.get(0)));
        details = new PlanDetails(panes, () -> editor().document());
        panes.setWeights(42, 58);
        bar.addFoot();
    }

    private static Label sentence(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(8, 0)
                .hint(200, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private void showDiagnosis(Balance balance) {
        String text = balance == null ? "" : String.join(" ", new Diagnosis(balance).sentences());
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
                maxMoves.getText().isEmpty() ? BalanceRequest.ANY_NUMBER : Integer.parseInt(maxMoves.getText()));
        maxMoves.addListener(SWT.DefaultSelection, event -> Commands.run("balance"));
        Ui.menuButton(row, "Rules", menu -> {
            Choices choices = choices();
            menu.add(Ui.check(
                    "No &Violation May Get Worse",
                    choices.limits == LimitRule.EACH,
                    () -> choices.limits = LimitRule.EACH));
            menu.add(Ui.check(
                    "Violations No Worse &Overall",
                    choices.limits == LimitRule.OVERALL,
                    () -> choices.limits = LimitRule.OVERALL));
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
        boolean planned = editor().document().results().livePlan().isPresent();
        Action ruleOut = Ui.action(
                "&Rule Out the Selected Move",
                () -> ruleOut(details.step().orElseThrow().move()));
        Stream.of(
                        Ui.action("Will the Plan &Hold?…", () -> Commands.run("robustness")),
                        ruleOut,
                        Ui.action("Save &Moves as CSV…", () -> Exports.run(editor(), "moves", Optional.empty())),
                        Ui.action("Save as OpenDSS &Edits…", () -> Exports.run(editor(), "edits", Optional.empty())))
                .forEach(action -> {
                    action.setEnabled(planned);
                    menu.add(action);
                });
        ruleOut.setEnabled(
                editor().document().results().canApply() && details.step().isPresent());
    }

    /** Fixes what it moves, and balances again. */
    private void ruleOut(Move move) {
        Document open = editor().document();
        open.edit(
                "Fix " + move.part().name(),
                () -> move.part().elements().stream()
                        .flatMap(element -> open.find(element).stream())
                        .forEach(element -> MoveRules.set(element, MoveRule.FIXED)));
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
        Optional<Results> results = document().map(Document::results);
        objective.select(place(choices().objective));
        if (change == null) {
            maxMoves.setText(
                    choices().maxMoves == BalanceRequest.ANY_NUMBER ? "" : Integer.toString(choices().maxMoves));
        }
        Balance balance = results.flatMap(Results::balance).orElse(null);
        Plan plan = results.flatMap(Results::plan).orElse(null);
        apply.setEnabled(results.filter(Results::canApply).isPresent());
        workOrder.setEnabled(results.flatMap(Results::livePlan).isPresent());
        bar.update(banner -> results.ifPresent(all -> explain(all, banner)));
        boolean other = change == null || change == Document.Change.NOTATION || balance != shownBalance;
        if (other) {
            showDiagnosis(balance);
            showPlans(balance);
        }
        if (change != null
                && balance != shownBalance
                && getSite().getPage().getActivePart() == this
                && Display.getCurrent().getFocusControl() instanceof Button) {
            setFocus();
        }
        if (other || plan != shownPlan) {
            plans.follow(row -> row == plan);
            details.show(balance, plan);
            Ui.setText(
                    advice,
                    balance == null
                            ? ""
                            : (balance.cutShort() ? "The search was cut short. " : "") + advice(balance, plan));
            advice.requestLayout();
        }
        shownBalance = balance;
        shownPlan = plan;
    }

    private static String advice(Balance balance, Plan plan) {
        Economics money = PricesAndUnits.get();
        if (plan == null || plan.steps().isEmpty()) {
            return money.headline(balance) + " " + money.advice(balance)
                    + (balance.best().steps().isEmpty() ? "" : " To use a plan all the same, choose it below.");
        }
        return (plan == money.recommended(balance).orElse(null)
                        ? "Recommended: "
                        : balance.alternativeNumber(plan) > 0 ? "Refused by the limits: " : "Chosen: ")
                + PlanGrids.title(plan) + ", " + PlanGrids.saving(balance, plan, money.notation()) + ". "
                + money.worth(plan);
    }

    private void explain(Results results, Banner banner) {
        List<String> notes = results.plan().map(Plan::notes).orElse(List.of());
        if (results.isBalanceStale()) {
            banner.warn("These plans are of the feeder before the last edits.")
                    .offer("Balance again", () -> Commands.run("balance"));
        } else if (results.applied().isPresent()) {
            banner.inform(
                    "The plan of " + PlanGrids.title(results.applied().get()) + " is applied. Undo takes it back.");
        } else if (results.balance()
                .filter(balance -> !balance.before().period().equals(choices().period))
                .isPresent()) {
            banner.warn("These plans are for "
                            + results.balance().get().before().period().label() + ", not for the loads chosen above.")
                    .offer("Balance again", () -> Commands.run("balance"));
        } else if (!notes.isEmpty()) {
            banner.warn(notes.get(0))
                    .offer(notes.size() == 1 ? "Notes" : notes.size() - 1 + " more", details::showNotes);
        }
    }

    private void showPlans(Balance balance) {
        plans.setEmptyText(editor() == null ? "" : "Press Balance or F6 to find which loads to move.");
        if (balance == null) {
            plans.clear();
            return;
        }
        Economics money = PricesAndUnits.get();
        Plan recommended = money.recommended(balance).orElse(null);
        // The rest is under Before and After.
        boolean bounded = balance.plans().stream()
                .anyMatch(plan -> plan.bound().isPresent() || plan.modelBound().isPresent());
        String hidden = "Per added.*|Index before.*|Saving, %|Loss.*|By taps.*|Source.*|Cost"
                + (bounded ? "" : "|Left to gain")
                + (!balance.isCurve() ? "" : balance.objective() == Objective.LOSSES ? "|Moves" : "|Moves|Payback.*");
        List<ListColumn<Plan>> columns = new ArrayList<>(
                ListColumn.of(PlanGrids.plans(balance, money).without(hidden + "|Status"), balance.offered()));
        columns.set(
                0,
                new ListColumn<>(
                        balance.isCurve() ? "Moves" : "Plan",
                        false,
                        columns.get(0).text()));
        columns.add(
                2,
                ListColumn.text(
                        "Status",
                        plan -> plan == recommended
                                ? "recommended"
                                : balance.alternativeNumber(plan) > 0
                                        ? "alternative"
                                        : plan.status().replace('-', ' ')));
        plans.setMarks(plan -> plan == recommended
                ? Colours.PHASES.get(1)
                : balance.alternativeNumber(plan) > 0 ? Colours.WARNING : Pen.NO_FILL);
        plans.setContent(columns, balance.offered());
    }
}
