package org.phasewright.workbench.data;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.phasewright.api.MovePlan;
import org.phasewright.api.PhaseMove;
import org.phasewright.api.TrialOptions;
import org.phasewright.api.Trials;
import org.phasewright.api.frontend.Displays;
import org.phasewright.api.frontend.PlanDisplay;
import org.phasewright.common.text.NumberText;
import org.phasewright.diagram.Colours;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Recalculation;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.report.Grid;
import org.phasewright.report.ListColumn;
import org.phasewright.report.plans.RobustnessReport;

/** Tries the chosen plan on other loads and on wrong phase records. The report uses the errors that are set here. */
public final class RobustnessDialog extends Dialog {
    private final Document document;
    private final MovePlan plan;
    private Text loadError;
    private Text phaseError;
    private Label verdict;
    private Label notes;
    private ListTable<List<String>> cases;
    private ListTable<PhaseMove> checks;
    private Recalculation<Trials> testing;

    public RobustnessDialog(Shell shell, Document document) {
        super(shell);
        this.document = document;
        plan = document.chosenPlan().orElseThrow();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(RobustnessReport.TITLE + " " + PlanDisplay.title(plan));
        Composite area = (Composite) super.createDialogArea(parent);
        TrialOptions given = document.studies().choices().trials;
        Composite bar = Ui.bar(area);
        loadError = Ui.field(bar, "Error of each load, %", NumberText.exact(given.loadErrorPercent()), this::test);
        loadError.setToolTipText("One standard deviation");
        phaseError =
                Ui.field(bar, "   Wrong phase records, %", NumberText.exact(given.phaseErrorPercent()), this::test);
        verdict = Ui.paragraph(area, "");
        verdict.setFont(Theme.font(10, true));
        SashForm tables = new SashForm(area, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(800, 380).applyTo(tables);
        cases = new ListTable<>(tables, "Cases");
        checks = new ListTable<>(tables, "Checks");
        checks.onSelect(chosen -> document.reveal(chosen.get(0).elements().get(0)));
        notes = Ui.paragraph(area, "");
        Theme.foreground(notes, Colours.MUTED);
        testing = new Recalculation<>(area, this::show, text -> Ui.setText(verdict, text))
                .onProgress(text -> Ui.setText(verdict, text));
        test();
        return area;
    }

    private void test() {
        testing.cancel();
        ListTable.show(cases, Grid.of(""));
        checks.setContent(List.of(), List.of());
        Ui.setText(notes, "");
        try {
            TrialOptions options = new TrialOptions()
                    .loadErrorPercent(Ui.number(loadError.getText()))
                    .phaseErrorPercent(Ui.number(phaseError.getText()));
            document.studies().choices().trials = options;
            Ui.setText(verdict, "Trying the plan…");
            testing.request(progress -> plan.trials(options, progress));
        } catch (InvalidInputException e) {
            Ui.setText(verdict, e.getMessage());
        }
    }

    private void show(Trials trials) {
        RobustnessReport report = Displays.of(trials);
        Ui.setText(verdict, report.verdict());
        ListTable.show(cases, report.cases());
        List<PhaseMove> moves = trials.checkFirst();
        checks.setContent(ListColumn.of(report.checks(), moves), moves);
        Ui.setText(notes, String.join("\n", report.notes()));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
    }
}
