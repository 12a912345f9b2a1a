package org.phasewright.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Loaded;
import org.phasewright.editor.document.Recovery;
import org.phasewright.editor.widgets.Ui;

/** Starts and ends the workbench. */
final class Advisor extends WorkbenchAdvisor {
    private final List<String> feeders;

    Advisor(List<String> feeders) {
        this.feeders = feeders;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        List<String> wanted = feeders.isEmpty() ? Memory.lastOpen() : feeders;
        List<String> recovered = offerRecovery();
        wanted.stream().filter(source -> !recovered.contains(source)).forEach(Feeders::open);
        if (Feeders.editors().isEmpty()) {
            StartPage.open();
        }
    }

    /** Returns the sources of those that were restored. */
    private static List<String> offerRecovery() {
        List<String> recovered = new ArrayList<>();
        for (Recovery.Leftover leftover : Recovery.leftovers()) {
            int choice = MessageDialog.open(
                    MessageDialog.QUESTION,
                    Feeders.shell(),
                    "Unsaved Work",
                    "Phasewright ended without saving changes to " + leftover.title() + ". Restore them?",
                    SWT.NONE,
                    "Restore",
                    "Discard",
                    "Ask Next Time");
            Optional<Loaded> loaded =
                    choice == 0 ? Ui.inBackground(Feeders.shell(), "Restore", leftover::load) : Optional.empty();
            loaded.ifPresent(work -> {
                Feeders.show(work);
                recovered.add(leftover.source());
            });
            // A restored document has made its own copy by the time that this one goes.
            if (choice == 1 || loaded.isPresent()) {
                Display.getCurrent().timerExec(200, leftover::discard);
            }
        }
        return recovered;
    }

    @Override
    public boolean preShutdown() {
        List<Document> open =
                Feeders.editors().stream().map(FeederEditor::document).toList();
        Feeders.editors().forEach(Memory::rememberView);
        if (!Feeders.page().closeAllEditors(true)) {
            return false;
        }
        Memory.setLastOpen(open.stream()
                .map(document -> document.file().source())
                .filter(Objects::nonNull)
                .toList());
        return true;
    }
}
