package org.phasewright.workbench.data;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.phasewright.api.FeederSnapshot;
import org.phasewright.api.LoadAllocation;
import org.phasewright.api.Options;
import org.phasewright.api.frontend.Displays;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Recalculation;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.elements.Period;
import org.phasewright.report.Grid;
import org.phasewright.report.flows.AllocationReport;

/** Scales the loads to the currents measured at the head. The factors are shown before anything changes. */
public final class AllocationDialog extends Dialog {
    private final Document document;

    private final List<Text> amps = new ArrayList<>();
    private Label summary;
    private Banner banner;
    private ListTable<List<String>> factors;
    private Recalculation<LoadAllocation> allocating;
    private LoadAllocation allocation;

    public AllocationDialog(Shell shell, Document document) {
        super(shell);
        this.document = document;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Allocate Loads");
        Composite area = (Composite) super.createDialogArea(parent);
        Period period = document.studies().choices().period;
        Ui.paragraph(
                area,
                "Enter the currents measured at the feeder's head. The loads are scaled, phase by phase, until it carries them "
                        + (period.allSteps() ? "at the peak of all steps" : "at " + period.label())
                        + ". Loads with readings, and those that do not follow the load scale, stay.");
        Composite bar = Ui.bar(area);
        for (String phase : List.of("a", "b", "c")) {
            amps.add(Ui.field(bar, "Phase " + phase, "", this::allocate));
            Ui.label(bar, "A    ");
        }
        summary = Ui.paragraph(area, "");
        factors = new ListTable<>(area, "Factors");
        GridDataFactory.fillDefaults().grab(true, true).hint(640, 260).applyTo(factors.control());
        banner = new Banner(area);
        amps.get(0).setFocus();
        allocating = new Recalculation<>(area, this::show, this::refuse).onProgress(task -> Ui.setText(summary, task));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Scale Loads", true).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    private void refuse(String reason) {
        Ui.setText(summary, "");
        ListTable.show(factors, Grid.of(""));
        banner.error(reason.replaceFirst("^error: ", "").lines().findFirst().orElse(""));
    }

    private void allocate() {
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        allocating.cancel();
        refuse("");
        List<String> typed = amps.stream().map(Text::getText).toList();
        Options options = document.studies().choices().forFlow();
        if (typed.stream().noneMatch(String::isBlank)) {
            FeederSnapshot snapshot = new FeederSnapshot(document.feeder());
            allocating.request(progress ->
                    snapshot.study().allocate(typed.stream().map(Ui::number).toList(), options, progress));
        }
    }

    private void show(LoadAllocation found) {
        allocation = found;
        AllocationReport report = Displays.of(found);
        Ui.setText(summary, report.summary());
        ListTable.show(factors, report.factors());
        banner.warn(String.join("\n", found.warnings()));
        getButton(IDialogConstants.OK_ID).setEnabled(true);
    }

    @Override
    protected void okPressed() {
        document.edit("Allocate loads", () -> allocation.applyTo(document.feeder()));
        super.okPressed();
    }
}
