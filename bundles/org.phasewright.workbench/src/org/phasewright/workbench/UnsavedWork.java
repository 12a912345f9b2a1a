package org.phasewright.workbench;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.phasewright.editor.document.Recovery;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.editor.widgets.Work;

/** Offers back what a crash left unsaved. */
public final class UnsavedWork {
    private UnsavedWork() {}

    public static void offer() {
        for (Recovery.Leftover leftover : Recovery.leftovers()) {
            int choice = MessageDialog.open(
                    MessageDialog.QUESTION,
                    Feeders.shell(),
                    "Unsaved Work",
                    "Phasewright ended without saving changes to " + Ui.literal(leftover.title()) + ". Restore them?",
                    SWT.NONE,
                    "Restore",
                    "Discard",
                    "Ask Next Time");
            if (choice == 0) {
                Work.inBackground(Feeders.shell(), "Restore", leftover::load)
                        .ifPresent(work -> leftover.handOver(Feeders.show(work).document()));
            } else if (choice == 1) {
                leftover.discard();
            }
        }
    }
}
