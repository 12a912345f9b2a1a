package org.phasewright.workbench;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.phasewright.editor.widgets.Ui;

/** Opens pages in the user's web browser, which also prints them. */
public final class Browsing {
    private Browsing() {}

    public static void show(Path page) {
        if (!Program.launch(page.toAbsolutePath().toString())) {
            MessageDialog.openInformation(
                    Feeders.shell(),
                    "No Browser",
                    "No program is set to open web pages. Open this file in a browser to read or print it:\n\n"
                            + Ui.literal(page.toAbsolutePath().toString()));
        }
    }
}
