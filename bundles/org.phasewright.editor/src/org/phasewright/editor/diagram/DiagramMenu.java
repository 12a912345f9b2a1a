package org.phasewright.editor.diagram;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.document.QuickFix;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Element;
import org.phasewright.model.Link;
import org.phasewright.model.Movable;
import org.phasewright.model.MoveRule;
import org.phasewright.model.Placed;
import org.phasewright.model.Switch;
import org.phasewright.model.elements.Elements;

/** The diagram's context menu. */
final class DiagramMenu {
    private DiagramMenu() {}

    static void fill(IMenuManager menu, DiagramPage page, Document document) {
        List<EObject> selection = document.selection();
        BiConsumer<String, Runnable> add = (label, action) -> menu.add(Ui.action(label, action));
        menu.add(new Separator("study"));
        menu.add(new Separator());
        if (selection.size() == 1 && selection.get(0) instanceof Element element) {
            document.validation()
                    .of(element)
                    .forEach(problem -> QuickFix.of(document, problem)
                            .ifPresent(fix -> add.accept("Fix: " + Ui.literal(fix.label()), fix.action())));
            add.accept("Rename\tF2", () -> page.rename(element));
            if (element instanceof Switch line) {
                add.accept(
                        line.isClosed() ? "Open Switch" : "Close Switch",
                        () -> document.edit("Operate switch", () -> line.setClosed(!line.isClosed())));
            }
        }
        List<Link> links = Untyped.list(selection, Link.class);
        if (!links.isEmpty()) {
            MenuManager protection = new MenuManager("Add Protection");
            Palette.PROTECTION.forEach(
                    type -> protection.add(Ui.action(Elements.kind(type), () -> Edits.protect(document, type, links))));
            menu.add(protection);
        }
        List<Movable> movable = Untyped.list(selection, Movable.class);
        if (!movable.isEmpty()) {
            menu.add(new Separator());
            MoveRule.VALUES.forEach(rule -> menu.add(ruleAction(document, movable, rule)));
        }
        menu.add(new Separator());
        if (!selection.isEmpty()) {
            add.accept("Cut", page::cut);
            add.accept("Copy", page::copy);
        }
        add.accept("Paste", page::paste);
        add.accept(selection.isEmpty() ? "Select All" : "Delete", selection.isEmpty() ? page::selectAll : page::delete);
        menu.add(new Separator());
        if (Untyped.list(selection, Placed.class).size() > 1) {
            add.accept("Align in a Row", () -> Edits.align(document, true));
            add.accept("Align in a Column", () -> Edits.align(document, false));
        }
        add.accept("Fit to Window", page.camera()::fit);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private static Action ruleAction(Document document, List<Movable> movable, MoveRule rule) {
        String label = switch (rule) {
            case ANY -> "May Move Any Way";
            case ROTATE -> "Keep Phase Sequence";
            case FIXED -> "Fix on Its Phases";
        };
        return Ui.check(
                label,
                movable.stream().allMatch(each -> each.getMoves() == rule),
                () -> document.edit(label, () -> movable.forEach(each -> each.setMoves(rule))));
    }
}
