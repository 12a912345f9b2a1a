package org.phasewright.workbench;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.Ui;

/** The one window: its size and title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private Menus menus;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        menus = new Menus(configurer);
        return menus;
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setInitialSize(new Point(Math.min(1560, screen.width), Math.min(1000, screen.height - 30)));
        configurer.setTitle("Phasewright");
        configurer.setShowPerspectiveBar(false);
        configurer.setShowStatusLine(false);
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        ActiveEditor.follow(window.getActivePage(), window.getShell(), (editor, change) -> {
            menus.update();
            if (change == null || change == Document.Change.MODEL || change == Document.Change.FILE) {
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
        Ui.later(() -> PlatformUI.getWorkbench().close());
        return false;
    }
}
