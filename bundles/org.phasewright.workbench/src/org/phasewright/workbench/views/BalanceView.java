package org.phasewright.workbench.views;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasewright.editor.document.Choices;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Results;
import org.phasewright.editor.document.Studies;
import org.phasewright.editor.widgets.CellGrid;
import org.phasewright.editor.widgets.ChartCanvas;
import org.phasewright.editor.widgets.GridColumn;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Load;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.report.Charts;
import org.phasewright.report.Economics;
import org.phasewright.report.Grid;
import org.phasewright.report.ResultGrids;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.BalanceRequest;
import org.phasewright.study.balance.Move;
import org.phasewright.study.balance.Plan;
import org.phasewright.workbench.Exports;

/** The plans side by side, with their curve, the chosen plan's moves, and what they are worth. */
public final class BalanceView extends DocumentView {
    private static final List<String> OBJECTIVES = List.of(
            "Least loss", "Unbalance: all three", "Active unbalance", "Reactive unbalance", "Apparent unbalance");

    private final List<Button> planButtons = new ArrayList<>();
    private StudyBar bar;
    private Combo objective;
    private Text maxMoves;
    private CellGrid<Plan> plans;
    private ChartCanvas curve;
    private CellGrid<Move> moves;
    private ChartCanvas power;
    private CellGrid<List<String>> figures;
    private Label advice;
    private Button apply;
    private PricesBar prices;
    private Balance shownBalance;
    private Plan shownPlan;

    @Override
    void create(Composite parent) {
        bar = new StudyBar(parent, Studies.Kind.BALANCE, this::document);
        objective = Ui.combo(bar.bar(), OBJECTIVES, index -> choices().objective = BalanceRequest.CHOICES.get(index));
        Ui.label(bar.bar(), "Most moves");
        maxMoves = new Text(bar.bar(), SWT.BORDER);
        maxMoves.setMessage("any");
        GridDataFactory.swtDefaults().hint(40, SWT.DEFAULT).applyTo(maxMoves);
        maxMoves.addVerifyListener(event -> event.doit = event.text.matches("\\d*")
                && maxMoves.getCharCount() - (event.end - event.start) + event.text.length() <= 6);
        maxMoves.addModifyListener(event -> choices().maxMoves =
                maxMoves.getText().isEmpty() ? BalanceRequest.ANY_NUMBER : Integer.parseInt(maxMoves.getText()));
        bar.finish();
        apply = Ui.button(
                bar.bar(), "Apply Plan", () -> editor().document().results().apply());
        apply.setImage(Ui.image("apply"));
        planButtons.add(Ui.button(bar.bar(), "Work Order…", () -> Exports.workOrder(editor().document())));
        planButtons.add(Ui.button(bar.bar(), "Report…", () -> Exports.report(editor().document())));
        SashForm panes = Ui.fill(new SashForm(parent, SWT.HORIZONTAL));
        plans = new CellGrid<>(panes);
        plans.onSelect(chosen -> editor().document().results().choose(chosen.get(0)));
        curve = new ChartCanvas(panes);
        curve.onClick(point -> editor().document()
                .results()
                .choose(point > 0 ? shownBalance.plans().get(point - 1) : null));
        createDetails(new CTabFolder(panes, SWT.FLAT));
        panes.setWeights(43, 26, 31);
        Composite foot = Ui.bar(parent);
        prices = new PricesBar(foot, this::showPlans);
        advice = Ui.wide(Ui.label(foot, ""));
    }

    private void createDetails(CTabFolder tabs) {
        moves = new CellGrid<>(tabs);
        moves.onSelect(
                chosen -> editor().document().find(chosen.get(0).element()).ifPresent(editor().document()::reveal));
        power = new ChartCanvas(tabs);
        figures = new CellGrid<>(tabs);
        List<Control> pages = List.of(moves, power, figures);
        for (int i = 0; i < pages.size(); i++) {
            CTabItem item = new CTabItem(tabs, SWT.NONE);
            item.setText(List.of("Moves", "Source Power", "Before and After").get(i));
            item.setControl(pages.get(i));
        }
        tabs.setSelection(0);
    }

    public CellGrid<Plan> plans() {
        return plans;
    }

    private Choices choices() {
        return document().map(document -> document.studies().choices()).orElseGet(Choices::new);
    }

    @Override
    void changed(Document.Change change) {
        Optional<Results> results = document().map(Document::results);
        if (change == null) {
            objective.select(BalanceRequest.CHOICES.indexOf(choices().objective));
            maxMoves.setText(
                    choices().maxMoves == BalanceRequest.ANY_NUMBER ? "" : Integer.toString(choices().maxMoves));
        }
        Balance balance = results.flatMap(Results::balance).orElse(null);
        Plan plan = results.flatMap(Results::plan).orElse(null);
        if (change == null || balance != shownBalance || plan != shownPlan) {
            shownBalance = balance;
            shownPlan = plan;
            showPlans();
            showMoves();
        }
        apply.setEnabled(results.filter(Results::canApply).isPresent());
        planButtons.forEach(button -> button.setEnabled(plan != null));
        String notes = balance == null
                ? ""
                : Stream.concat(balance.notes().stream(), plan == null ? Stream.empty() : plan.notes().stream())
                        .collect(Collectors.joining(" "));
        if (change != Document.Change.SELECTION) {
            bar.update(
                    balance == null
                            ? ""
                            : "Loss now " + Figures.fixed(balance.before().loss(), 4) + " "
                                    + balance.before().lossUnit() + ", for "
                                    + balance.before().period().label(),
                    results.filter(Results::isBalanceStale).isPresent()
                            ? "Stale: these plans are for the feeder as it was before the last edits. Balance it again, or undo."
                            : notes);
        }
    }

    private void showPlans() {
        Balance balance = shownBalance;
        Economics money = prices.economics();
        List<GridColumn<Plan>> columns = new ArrayList<>();
        if (balance != null) {
            Grid grid = ResultGrids.plans(balance);
            Map<Plan, List<String>> rows = new IdentityHashMap<>();
            IntStream.range(0, balance.plans().size())
                    .forEach(i -> rows.put(balance.plans().get(i), grid.rows().get(i + 1)));
            GridColumn.of(grid).stream()
                    .filter(column -> !column.heading().matches("Per added.*|Before.*"))
                    .forEach(column -> columns.add(new GridColumn<>(
                            column.heading(),
                            "",
                            column.numeric(),
                            plan -> column.text().apply(rows.get(plan)),
                            plan -> List.of())));
            columns.add(GridColumn.number("Per year", 0, plan -> OptionalDouble.of(money.yearlySaving(balance, plan))));
            columns.add(GridColumn.number("Payback, y", 2, plan -> money.paybackYears(balance, plan)));
        }
        plans.setEmptyText(editor() == null ? "" : "Press Balance or F6 to find which loads to move.");
        plans.setContent(columns, balance == null ? List.of() : balance.plans());
        plans.follow(plan -> plan == shownPlan);
        Ui.setText(advice, balance == null ? "" : money.advice(balance) + " " + money.assumption(balance));
        advice.setToolTipText(advice.getText());
    }

    private void showMoves() {
        Balance balance = shownBalance;
        Plan plan = shownPlan;
        curve.setChart(() -> balance == null ? null : Charts.curve(balance, plan));
        power.setChart(() -> plan == null ? null : Charts.sourcePower(balance.before(), plan.after()));
        moves.setContent(
                List.of(
                        GridColumn.text(
                                "Element",
                                move -> move.element().getName()
                                        + (move.element() instanceof Load ? "" : " (" + move.kind() + ")")),
                        GridColumn.text("Bus", move -> move.bus().getName()),
                        GridColumn.text("From", Move::from),
                        GridColumn.text("To", Move::to),
                        GridColumn.text("Sequence", move -> move.reversesSequence() ? "reversed" : "")),
                plan == null ? List.of() : plan.moves());
        Grid grid = plan == null ? Grid.of("") : ResultGrids.beforeAndAfter(balance, plan);
        figures.setContent(
                GridColumn.of(grid), grid.rows().subList(1, grid.rows().size()));
    }
}
