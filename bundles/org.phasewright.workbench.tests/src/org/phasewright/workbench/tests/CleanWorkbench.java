package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.phasewright.workbench.Feeders;

/** Closes what a test opened, and fails it if anything reached the error log. */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private static final int PATIENCE_MILLIS = 240_000;

    private final Runnable watchdog = this::closeUnansweredDialogs;
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> logged.add(status);

    @Override
    public void beforeEach(ExtensionContext context) {
        logged.clear();
        Platform.addLogListener(listener);
        Feeders.shell().forceActive();
        Display.getCurrent().timerExec(PATIENCE_MILLIS, watchdog);
    }

    /** A dialog that no test expects would otherwise hang the run. */
    private void closeUnansweredDialogs() {
        for (Shell dialog : Feeders.shell().getShells()) {
            if (dialog.isVisible()) {
                logged.add(Status.error("Nobody answered the dialog " + dialog.getText()));
                dialog.close();
            }
        }
        Display.getCurrent().timerExec(PATIENCE_MILLIS / 60, watchdog);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Display.getCurrent().timerExec(-1, watchdog);
        Feeders.page().closeAllEditors(false);
        User.settle();
        Platform.removeLogListener(listener);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.getException() == null
                                || !Guest.FATAL_NAME.equals(
                                        status.getException().getMessage()))
                        .toList());
    }
}
