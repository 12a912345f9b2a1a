package org.phasewright.editor.diagram;

import java.util.function.Consumer;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.phasewright.model.Element;
import org.phasewright.model.Protection;

/** A fuse, recloser or relay. It has no position of its own, so it is selected but not dragged. */
final class ProtectionPart extends AbstractGraphicalEditPart {
    private final Scene scene;
    private final Consumer<Element> rename;

    ProtectionPart(Scene scene, Protection device, Consumer<Element> rename) {
        this.scene = scene;
        this.rename = rename;
        setModel(device);
    }

    @Override
    protected IFigure createFigure() {
        return new ProtectionFigure(scene, (Protection) getModel());
    }

    @Override
    protected void createEditPolicies() {
        // The page deletes and renames it.
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new SelectEditPartTracker(this);
    }

    @Override
    protected void refreshVisuals() {
        ((ProtectionFigure) getFigure()).update();
    }

    @Override
    public void setSelected(int state) {
        super.setSelected(state);
        ((ProtectionFigure) getFigure()).setSelected(state != SELECTED_NONE);
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            rename.accept((Element) getModel());
        }
    }
}
