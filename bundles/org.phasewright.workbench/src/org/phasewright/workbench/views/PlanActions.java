package org.phasewright.workbench.views;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.moves.MoveDialog;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Equipment;
import org.phasewright.model.KeptPlan;
import org.phasewright.workbench.Exports;
import org.phasewright.workbench.Feeders;
import org.phasewright.workbench.Perspective;
import org.phasewright.workbench.commands.Commands;

/** What both views of plans offer for the chosen one. */
final class PlanActions {
    private final Supplier<FeederEditor> editor;
    private final Button apply;
    private final Button workOrder;

    /** Adds its buttons to the bar. */
    PlanActions(Composite bar, Supplier<FeederEditor> editor) {
        this.editor = editor;
        apply = Ui.button(bar, "Apply", () -> Commands.run("apply"));
        apply.setImage(Theme.image("apply"));
        workOrder = Ui.button(bar, "Work Order…", () -> Commands.run("workOrder"));
        workOrder.setToolTipText("Save the report with a card for each step, and open it for printing");
    }

    /** @param ours whether the chosen plan is one of this view's */
    void update(boolean ours) {
        apply.setEnabled(ours && editor.get().document().planning().canApply());
        workOrder.setEnabled(ours && editor.get().document().chosenPlan().isPresent());
    }

    /** @param drop takes the selected move out of a plan; empty if none is selected */
    void fill(IMenuManager menu, boolean ours, Optional<Consumer<KeptPlan>> drop) {
        Document open = editor.get().document();
        boolean changeable = ours && open.planning().canChange();
        boolean fresh = ours && open.chosenPlan().isPresent();
        menu.add(action("&Add a Move…", changeable, this::addMove));
        menu.add(action("&Drop the Selected Move", changeable && drop.isPresent(), () -> {
            open.planning().change("Drop a move", drop.orElseThrow());
            Feeders.activateView(Perspective.KEPT);
        }));
        menu.add(new Separator());
        menu.add(action("Will the Plan &Hold?…", fresh, () -> Commands.run("robustness")));
        menu.add(action("Save &Moves as CSV…", fresh, () -> Exports.run(editor.get(), "moves", Optional.empty())));
        menu.add(action("Save as OpenDSS &Edits…", fresh, () -> Exports.run(editor.get(), "edits", Optional.empty())));
        menu.add(new Separator());
    }

    static Action action(String label, boolean enabled, Runnable work) {
        Action action = Ui.action(label, work);
        action.setEnabled(enabled);
        return action;
    }

    private void addMove() {
        Document open = editor.get().document();
        if (open.selection().size() == 1 && open.selection().get(0) instanceof Equipment element) {
            if (new MoveDialog(Feeders.shell(), open, element, "")
                            .intoChosenPlan()
                            .open()
                    == Window.OK) {
                Feeders.activateView(Perspective.KEPT);
            }
        } else {
            MessageDialog.openInformation(
                    Feeders.shell(), "Add a Move", "First select the load, transformer or lateral on the diagram.");
        }
    }
}
