package org.phasewright.workbench.commands;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.moves.MoveDialog;
import org.phasewright.editor.tables.LibraryPicks;
import org.phasewright.editor.widgets.Editable;
import org.phasewright.model.Element;
import org.phasewright.model.Protection;
import org.phasewright.workbench.Feeders;
import org.phasewright.workbench.Perspective;
import org.phasewright.workbench.views.OutlineView;

/** The Edit menu. */
public final class EditHandler extends MenuHandler {
    @Override
    void run(String name, ExecutionEvent event) {
        switch (name) {
            case "undo" ->
                Optional.of(document().stack()).filter(CommandStack::canUndo).ifPresent(CommandStack::undo);
            case "redo" ->
                Optional.of(document().stack()).filter(CommandStack::canRedo).ifPresent(CommandStack::redo);
            case "cut" -> edit(Text::cut, Editable::cut);
            case "copy" -> edit(Text::copy, Editable::copy);
            case "paste" -> edit(Text::paste, Editable::paste);
            case "delete" -> edit(text -> text.insert(""), Editable::delete);
            case "selectAll" -> edit(Text::selectAll, Editable::selectAll);
            case "find" -> ((OutlineView) Feeders.activateView(Perspective.OUTLINE)).find();
            case "library" ->
                LibraryPicks.pickFor(Feeders.shell(), document(), document().selection());
            case "move" -> {
                if (new MoveDialog(
                                        Feeders.shell(),
                                        document(),
                                        moved(document().selection().get(0)),
                                        "")
                                .open()
                        == Window.OK) {
                    Feeders.activateView(Perspective.KEPT);
                }
            }
            default -> throw unknown(name);
        }
    }

    /** A fuse stands for the lateral that it protects. */
    private static Element moved(EObject selected) {
        return selected instanceof Protection device ? device.getLink() : (Element) selected;
    }

    /** Acts on what has the focus, or else on the diagram. */
    private static void edit(Consumer<Text> onText, Consumer<Editable> work) {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus instanceof Text text) {
            onText.accept(text);
        } else {
            Editable.of(focus)
                    .or(() -> Feeders.active().map(FeederEditor::diagram))
                    .ifPresent(work);
        }
    }
}
