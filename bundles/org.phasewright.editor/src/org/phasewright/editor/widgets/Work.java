package org.phasewright.editor.widgets;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.PluginException;
import org.phasewright.solver.Progress;

/** Runs work on and off the UI thread, and tells the user of its failure. */
public final class Work {
    private Work() {}

    /** Runs on the UI thread, unless the application has ended. */
    public static void later(Runnable work) {
        Display display =
                PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
        if (display != null && !display.isDisposed()) {
            display.asyncExec(work);
        }
    }

    /** Slow work that the user waits for, off the UI thread. Empty if it failed, which the user has then been told. */
    public static <T> Optional<T> inBackground(Shell shell, String title, Callable<T> work) {
        return inBackground(shell, title, progress -> work.call());
    }

    /** Work that reports progress and can be cancelled. */
    @FunctionalInterface
    public interface Task<T> {
        T run(Progress progress) throws Exception;
    }

    public static <T> Optional<T> inBackground(Shell shell, String title, Task<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                try {
                    result.set(work.run(new Progress() {
                        @Override
                        public boolean shouldStop() {
                            return monitor.isCanceled();
                        }

                        @Override
                        public void report(String task, double fraction) {
                            monitor.subTask(task + "… " + (int) (100 * fraction) + " %");
                        }
                    }));
                } catch (Exception e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            report(shell, title, e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.ofNullable(result.get());
    }

    public static void report(Shell shell, String title, Throwable failure) {
        if (failure instanceof BadDataException bad) {
            new ProblemsDialog(shell, title + " failed", bad.problems()).open();
        } else if (!(failure instanceof CancellationException)) {
            logIfUnexpected(title, failure);
            MessageDialog.openError(
                    shell, title, Ui.literal(Objects.requireNonNullElse(failure.getMessage(), failure.toString())));
        }
    }

    static void logIfUnexpected(String title, Throwable failure) {
        if (failure instanceof RuntimeException
                && !(failure instanceof InvalidInputException
                        || failure instanceof PluginException
                        || failure instanceof CancellationException)) {
            ILog.get().error(title + " failed", failure);
        }
    }

    /** Runs an edit, and tells the user why if it is refused. */
    public static void attempt(Shell shell, String title, Runnable edit) {
        try {
            edit.run();
        } catch (InvalidInputException | PluginException e) {
            MessageDialog.openInformation(shell, title, Ui.literal(e.getMessage()));
        }
    }

    /** Handles all events that are waiting. */
    public static void settle(Display display) {
        for (boolean busy = true; busy; ) {
            busy = display.readAndDispatch();
        }
    }
}
