package org.phasewright.workbench.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.document.Document;
import org.phasewright.workbench.Feeders;

/** Handles one menu's commands, which it knows by the last part of their identifiers. */
abstract class MenuHandler extends AbstractHandler {
    @Override
    public final Object execute(ExecutionEvent event) {
        run(event.getCommand().getId().substring(Commands.PREFIX.length()), event);
        return null;
    }

    abstract void run(String name, ExecutionEvent event);

    /** For a command that is enabled only with a feeder. A value that is still being typed counts first. */
    static FeederEditor editor() {
        if (Display.getCurrent().getFocusControl() instanceof Text text) {
            text.notifyListeners(SWT.FocusOut, new Event());
        }
        return Feeders.active().orElseThrow();
    }

    static Document document() {
        return editor().document();
    }

    static IllegalStateException unknown(String name) {
        return new IllegalStateException("No handler knows the command " + name + ".");
    }
}
