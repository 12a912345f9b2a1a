package org.phasewright.workbench;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.editor.widgets.Work;
import org.phasewright.workbench.commands.Commands;

/** The one window: its size, and what follows the feeder in front. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setInitialSize(new Point(Math.min(1560, screen.width), Math.min(1000, screen.height - 28)));
        configurer.setTitle("Phasewright");
        configurer.setShowPerspectiveBar(false);
        configurer.setShowStatusLine(false);
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        Ui.selectFieldsOnTab(window.getShell().getDisplay());
        ActiveEditor.follow(window.getActivePage(), window.getShell(), (editor, change) -> {
            Commands.refresh(editor);
            if (editor != null && (change == null || change == Document.Change.FILE)) {
                editor.document().file().showFolder();
            }
            if (change == null
                    || change == Document.Change.MODEL
                    || change == Document.Change.RESULTS
                    || change == Document.Change.FILE) {
                getWindowConfigurer()
                        .setTitle(
                                editor == null
                                        ? "Phasewright"
                                        : (editor.isDirty() ? "*" : "")
                                                + editor.document().file().title() + " – Phasewright");
            }
        });
    }

    /** Closing the window is quitting, so that the open feeders are remembered. */
    @Override
    public boolean preWindowShellClose() {
        Work.later(() -> PlatformUI.getWorkbench().close());
        return false;
    }
}
