package org.phasewright.workbench;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MArea;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;

/** Eclipse stores how the editors were split, but not the editors, which would leave empty panes at the next start. */
public final class EditorArea {
    private static final String PRIMARY = "org.eclipse.e4.primaryDataStack";

    private EditorArea() {}

    /** Gathers all editors in one pane. */
    public static void join() {
        IWorkbenchWindow window = Feeders.page().getWorkbenchWindow();
        EModelService models = window.getService(EModelService.class);
        for (MUIElement shared : window.getService(MWindow.class).getSharedElements()) {
            if (shared instanceof MArea area) {
                join(models, area);
            }
        }
    }

    private static void join(EModelService models, MArea area) {
        List<MPartStack> panes = models.findElements(area, null, MPartStack.class);
        MPartStack kept = panes.stream()
                .max(Comparator.comparing(pane -> PRIMARY.equals(pane.getElementId())))
                .orElseThrow();
        IEditorPart active = Feeders.page().getActiveEditor();
        kept.setToBeRendered(true);
        for (MPartStack pane : panes) {
            if (pane != kept) {
                List.copyOf(pane.getChildren()).forEach(part -> models.move(part, kept));
                if (pane.getParent() != null) {
                    pane.setToBeRendered(false);
                    models.deleteModelElement(pane);
                }
            }
        }
        Optional.ofNullable(active).ifPresent(Feeders.page()::activate);
    }
}
