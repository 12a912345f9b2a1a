package org.phasewright.workbench.data;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.phasewright.api.FeederSnapshot;
import org.phasewright.api.Options;
import org.phasewright.api.frontend.ComparisonDisplay;
import org.phasewright.api.frontend.KeptPlansDisplay;
import org.phasewright.editor.document.Choices;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Recalculation;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.model.elements.Timeline;
import org.phasewright.report.Notation;

/** Kept plans side by side, at today's loads or at others. */
public final class CompareDialog extends Dialog {
    public static final String TITLE = "Compare Plans";

    private final Document document;
    private final List<KeptPlan> plans;
    private final List<Period> periods;
    private Combo loads;
    private Text percent;
    private ListTable<List<String>> table;
    private Label notes;
    private Recalculation<ComparisonDisplay> comparing;

    /** @param plans the first gives the rules and prices for all */
    public CompareDialog(Shell shell, Document document, List<KeptPlan> plans) {
        super(shell);
        this.document = document;
        this.plans = List.copyOf(EcoreUtil.copyAll(plans));
        boolean profiles = Timeline.of(document.feeder()).steps() > 0;
        periods = Stream.of(
                        KeptPlansDisplay.period(plans.get(0)),
                        Period.RATED,
                        document.studies().choices().period,
                        Period.ALL_STEPS)
                .filter(period -> profiles || period.equals(Period.RATED))
                .distinct()
                .toList();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite bar = Ui.bar(area);
        percent = Ui.field(bar, "&Load, % of today's", "100", this::compare);
        percent.setToolTipText("120 for loads that have grown by a fifth. Readings grow with them");
        loads = Ui.named(
                Ui.combo(
                        bar,
                        periods.stream()
                                .map(period -> Elements.words(period.label()))
                                .toList(),
                        index -> compare()),
                "Loads");
        table = new ListTable<>(area, "Comparison");
        GridDataFactory.fillDefaults().grab(true, true).hint(780, 400).applyTo(table.control());
        notes = Ui.paragraph(area, "");
        ((GridData) notes.getLayoutData()).heightHint = convertHeightInCharsToPixels(5);
        comparing = new Recalculation<>(area, this::show, this::refuse).onProgress(table::setEmptyText);
        percent.setFocus();
        compare();
        return area;
    }

    private void compare() {
        double factor = Ui.number(percent.getText()) / 100;
        comparing.cancel();
        refuse(factor > 0 ? "" : "Enter the load as a number above 0, such as 120.");
        if (factor > 0) {
            table.setEmptyText("Assessing the plans…");
            FeederSnapshot snapshot = new FeederSnapshot(document.feeder());
            Period period = periods.get(loads.getSelectionIndex());
            Notation notation = PricesAndUnits.notation();
            comparing.request(progress -> new ComparisonDisplay(
                    snapshot.study().compare(plans, Choices.over(period, Options.of(plans.get(0))), factor, progress),
                    notation));
        }
    }

    private void refuse(String reason) {
        table.clear();
        table.setEmptyText("");
        Ui.setText(notes, reason);
    }

    private void show(ComparisonDisplay found) {
        ListTable.show(table, found.grid());
        Ui.setText(notes, String.join("\n", found.notes()));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        // Not the default, since Enter is what one presses after typing a load.
        createButton(parent, IDialogConstants.OK_ID, "Close", false);
    }
}
