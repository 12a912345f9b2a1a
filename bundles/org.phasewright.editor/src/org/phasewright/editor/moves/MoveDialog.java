package org.phasewright.editor.moves;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.phasewright.api.FeederSnapshot;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.Options;
import org.phasewright.api.frontend.HandMoves;
import org.phasewright.common.text.Wording;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Recalculation;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Element;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.Shunt;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.Notation;

/** Moves a load, transformer or lateral to another phase by hand. What each choice would do is shown first. */
public final class MoveDialog extends Dialog {
    public static final String TITLE = "Move to Phase";

    private static final int CORRECT = IDialogConstants.CLIENT_ID;

    private final Document document;
    private final Element element;
    private final String wanted;
    private final Notation notation = PricesAndUnits.notation();

    /** Empty if no plan is chosen that could take the move. */
    private final Optional<KeptPlan> chosen;

    private boolean intoChosen;
    private Combo parts;
    private Label load;
    private ListTable<HandMoves.Connection> list;
    private Label remark;
    private Recalculation<HandMoves> preparing;
    private Recalculation<List<HandMoves.Connection>> trying;
    private HandMoves moves;

    /** @param wanted the phases that the user has typed, to correct the record; empty to plan the best move */
    public MoveDialog(Shell shell, Document document, Element element, String wanted) {
        super(shell);
        this.document = document;
        this.element = element;
        this.wanted = wanted;
        chosen = document.planning()
                .chosenChanges()
                .filter(any -> wanted.isEmpty() && document.planning().canChange());
        intoChosen = chosen.filter(plan -> !KeptPlans.PROPOSED.equals(plan.getOrigin()))
                .isPresent();
    }

    /** Offers the chosen plan first, even if it is one that balancing has proposed. */
    public MoveDialog intoChosenPlan() {
        intoChosen = chosen.isPresent();
        return this;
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
        Ui.label(bar, "&What moves");
        parts = Ui.wide(Ui.combo(bar, List.of(), this::tryPart));
        Ui.label(bar, "   As part &of");
        Ui.combo(
                        bar,
                        Stream.concat(Stream.of("A new plan"), chosen.stream().map(MoveDialog::describe))
                                .toList(),
                        index -> {
                            intoChosen = index > 0;
                            prepare();
                        })
                .select(intoChosen ? 1 : 0);
        load = Ui.paragraph(area, "");
        list = new ListTable<>(area, "Connections");
        GridDataFactory.fillDefaults().grab(true, true).hint(820, 170).applyTo(list.control());
        list.setMarks(row -> !row.isSolved() ? Colours.ERROR : row.remark().isEmpty() ? Pen.NO_FILL : Colours.WARNING);
        list.onSelect(rows -> showRemark(rows.get(0)));
        list.onOpen(row -> buttonPressed(wanted.isEmpty() ? OK : CORRECT));
        list.control().setFocus();
        remark = Ui.paragraph(area, "");
        ((GridData) remark.getLayoutData()).heightHint = convertHeightInCharsToPixels(4);
        Theme.foreground(
                Ui.paragraph(
                        area,
                        "A plan is work for a crew, and the feeder stays as it is until the plan is applied. Correct the record where the element is on that phase already."),
                Colours.MUTED);
        preparing = new Recalculation<>(area, this::offer, this::refuse);
        trying = new Recalculation<>(area, this::show, this::refuse);
        prepare();
        return area;
    }

    private static String describe(KeptPlan plan) {
        return (plan.getName().isEmpty() ? "The chosen plan" : plan.getName()) + " ("
                + Wording.count(plan.getMoves().size(), "move") + ")";
    }

    private KeptPlan target() {
        return intoChosen ? chosen.orElseThrow() : document.planning().byHand();
    }

    private void prepare() {
        FeederSnapshot snapshot = new FeederSnapshot(document.feeder());
        KeptPlan plan = target();
        clear("Solving the power flow…");
        moves = null;
        preparing.request(progress -> new HandMoves(snapshot.study().flow(Options.of(plan), progress), element, plan));
    }

    private void clear(String why) {
        trying.cancel();
        list.clear();
        list.setEmptyText(why);
        Ui.setText(remark, "");
        Stream.of(OK, CORRECT)
                .map(this::getButton)
                .filter(Objects::nonNull)
                .forEach(button -> button.setEnabled(false));
    }

    private void refuse(String reason) {
        list.setEmptyText("");
        Ui.setText(
                remark, reason.replaceFirst("^error: ", "").lines().findFirst().orElse(""));
    }

    private void offer(HandMoves found) {
        moves = found;
        int earlier = parts.getSelectionIndex();
        parts.setItems(found.parts().toArray(String[]::new));
        if (found.parts().isEmpty()) {
            refuse(
                    Elements.label(element)
                            + (element instanceof Shunt ? " has no other connection at its bus, and" : "")
                            + " is not on a lateral or service that can be reconnected as a whole. Select a load, a service transformer, or a line of a one- or two-phase lateral.");
            return;
        }
        parts.select(earlier < 0 ? found.likeliest() : earlier);
        tryPart(parts.getSelectionIndex());
    }

    private void tryPart(int index) {
        if (moves == null) {
            return;
        }
        HandMoves tried = moves;
        KeptPlan plan = target();
        Ui.setText(
                load,
                tried.describe(index) + (plan.getMoves().isEmpty() ? "." : ", with the plan's other moves made."));
        clear("Trying each phase…");
        tried.held(index)
                .ifPresentOrElse(
                        reason -> refuse("It stays in place, being " + reason + ". Its rule is under Properties."),
                        () -> trying.request(progress -> tried.tryAll(index, progress)));
    }

    private void show(List<HandMoves.Connection> rows) {
        list.setContent(moves.columns(rows, notation), rows);
        rows.stream()
                .filter(row -> row.isMove() && row.phases().equals(wanted))
                .findFirst()
                .or(() -> HandMoves.best(rows))
                .ifPresent(best -> list.select(list.rows().indexOf(best)));
    }

    private void showRemark(HandMoves.Connection row) {
        Ui.setText(remark, row.remark().isEmpty() && row.isMove() ? "No violation is new or worse." : row.remark());
        Stream.of(OK, CORRECT).forEach(id -> getButton(id).setEnabled(row.isMove() && row.isSolved()));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CORRECT, "Correct the Record", !wanted.isEmpty()).setEnabled(false);
        createButton(parent, OK, "Add to Plan", wanted.isEmpty()).setEnabled(false);
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id != CANCEL && !getButton(id).isEnabled()) {
            return;
        }
        list.selection().stream()
                .findFirst()
                .filter(any -> id != CANCEL)
                .ifPresent(id == OK ? this::plan : this::correct);
        setReturnCode(id);
        close();
    }

    private void plan(HandMoves.Connection row) {
        String label = "Plan to move " + row.label();
        if (intoChosen) {
            document.planning().change(label, row::putIn);
        } else {
            KeptPlan plan = target();
            row.putIn(plan);
            document.planning().add(label, plan);
        }
    }

    private void correct(HandMoves.Connection row) {
        document.edit("Move " + row.label(), () -> row.correct(document.feeder()));
        document.studies().flow();
    }
}
