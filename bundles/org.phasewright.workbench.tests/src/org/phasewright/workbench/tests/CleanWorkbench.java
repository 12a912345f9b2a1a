package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.phasewright.workbench.Feeders;

/** Closes what a test opened, and fails it if anything reached the error log. */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private static final int TICK_MILLIS = 2000;
    private static final int MOST_IDLE_TICKS = 15;

    private int idleTicks;

    private final Runnable watchdog = this::closeUnansweredDialogs;
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> logged.add(status);

    @Override
    public void beforeEach(ExtensionContext context) {
        logged.clear();
        Platform.addLogListener(listener);
        Feeders.shell().forceActive();
        Display.getCurrent().timerExec(TICK_MILLIS, watchdog);
    }

    /** A dialog that no test expects would otherwise hang the run. One that waits for work is left alone, however slow the machine. */
    private void closeUnansweredDialogs() {
        List<Shell> dialogs =
                Stream.of(Feeders.shell().getShells()).filter(Shell::isVisible).toList();
        boolean working = !Job.getJobManager().isIdle()
                || Thread.getAllStackTraces().keySet().stream()
                        .anyMatch(thread -> thread.getName().equals("ModalContext"));
        idleTicks = dialogs.isEmpty() || working ? 0 : idleTicks + 1;
        if (idleTicks >= MOST_IDLE_TICKS) {
            for (Shell dialog : dialogs) {
                logged.add(Status.error("Nobody answered the dialog " + dialog.getText()));
                dialog.close();
            }
        }
        Display.getCurrent().timerExec(TICK_MILLIS, watchdog);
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
