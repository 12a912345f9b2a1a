package org.phasewright.workbench.commands;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.phasewright.editor.widgets.Work;
import org.phasewright.workbench.AboutDialog;
import org.phasewright.workbench.Browsing;
import org.phasewright.workbench.EditorArea;
import org.phasewright.workbench.Feeders;
import org.phasewright.workbench.Manual;
import org.phasewright.workbench.PlanningPreferences;
import org.phasewright.workbench.PluginsDialog;
import org.phasewright.workbench.StartPage;
import org.phasewright.workbench.views.DocumentView;

/** The Window and Help menus. */
public final class WindowHandler extends MenuHandler {
    @Override
    void run(String name, ExecutionEvent event) {
        switch (name) {
            case "show" -> Feeders.activateView(event.getParameter("view"));
            case "editor" ->
                Optional.ofNullable(Feeders.page().getActiveEditor()).ifPresent(Feeders.page()::activate);
            case "nextPage", "previousPage" -> {
                int pages = name.equals("nextPage") ? 1 : -1;
                if (!(Feeders.page().getActivePart() instanceof DocumentView view && view.turn(pages))) {
                    Feeders.page().activate(editor());
                    editor().turn(pages);
                }
            }
            case "maximise" ->
                Optional.ofNullable(Feeders.page().getActivePartReference()).ifPresent(Feeders.page()::toggleZoom);
            case "reset" -> {
                EditorArea.join();
                Feeders.page().resetPerspective();
            }
            case "preferences" -> PlanningPreferences.open();
            case "manual" ->
                Work.inBackground(Feeders.shell(), "Manual", Manual::write).ifPresent(Browsing::show);
            case "start" -> StartPage.open();
            case "install" -> PluginsDialog.install();
            case "plugins" -> new PluginsDialog(Feeders.shell()).open();
            case "about" -> new AboutDialog(Feeders.shell()).open();
            default -> throw unknown(name);
        }
    }
}
