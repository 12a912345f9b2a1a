package org.phasewright.workbench.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.phasewright.editor.FeederEditor;
import org.phasewright.workbench.Browsing;
import org.phasewright.workbench.Exports;
import org.phasewright.workbench.Feeders;
import org.phasewright.workbench.MoveLists;
import org.phasewright.workbench.StartPage;
import org.phasewright.workbench.StoredPreferences;
import org.phasewright.workbench.data.ImportWizard;
import org.phasewright.workbench.data.ReadingsWizard;

/** The File menu. */
public final class FileHandler extends MenuHandler {
    @Override
    void run(String name, ExecutionEvent event) {
        switch (name) {
            case "new" -> Feeders.create();
            case "open" ->
                Optional.ofNullable(event.getParameter("source"))
                        .ifPresentOrElse(Feeders::open, Feeders::chooseAndOpen);
            case "openFolder" -> Feeders.chooseFolderAndOpen();
            case "importMoves" ->
                MoveLists.read(
                        document(),
                        Optional.ofNullable(event.getParameter("file")).map(Path::of));
            case "import" -> ImportWizard.open();
            case "readings" -> ReadingsWizard.open(document());
            case "templates" -> Exports.templates();
            case "save" -> document().file().save(Feeders.shell());
            case "saveAs" -> editor().doSaveAs();
            case "close" -> close(editor());
            case "export" ->
                Exports.run(
                        editor(),
                        event.getParameter("what"),
                        Optional.ofNullable(event.getParameter("file")).map(Path::of));
            case "workOrder" ->
                Exports.run(editor(), Exports.WORK_ORDER, Optional.empty()).ifPresent(Browsing::show);
            case "quit" -> PlatformUI.getWorkbench().close();
            default -> throw unknown(name);
        }
    }

    private static void close(FeederEditor editor) {
        StoredPreferences.rememberView(editor);
        if (Feeders.page().closeEditor(editor, true) && Feeders.editors().isEmpty()) {
            StartPage.open();
        }
    }
}
