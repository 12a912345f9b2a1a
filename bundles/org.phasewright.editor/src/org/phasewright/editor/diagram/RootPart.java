package org.phasewright.editor.diagram;

import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.ScalableFreeformLayeredPane;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;

/** The root of the edit parts, with the diagram's own zoomed pane. */
final class RootPart extends ScalableFreeformRootEditPart {
    private final Scene scene;

    RootPart(Scene scene) {
        this.scene = scene;
    }

    /** GEF's constructor calls this before the scene is set. */
    @Override
    protected ScalableFreeformLayeredPane createScaledLayers() {
        DiagramPane pane = new DiagramPane(() -> scene);
        pane.add(createGridLayer(), GRID_LAYER);
        pane.add(getPrintableLayers(), PRINTABLE_LAYERS);
        pane.add(new FreeformLayer(), SCALED_FEEDBACK_LAYER);
        return pane;
    }

    DiagramPane pane() {
        return (DiagramPane) getScaledLayers();
    }
}
