package org.phasewright.editor.diagram;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.CompoundSnapToHelper;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.SnapToGeometry;
import org.eclipse.gef.SnapToGrid;
import org.eclipse.gef.SnapToHelper;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.SnapFeedbackPolicy;
import org.eclipse.swt.graphics.Point;
import org.phasewright.diagram.Edge;
import org.phasewright.diagram.Extent;
import org.phasewright.diagram.Mount;
import org.phasewright.model.Bus;
import org.phasewright.model.Placed;
import org.phasewright.model.elements.Elements;

/** The whole diagram. */
final class FeederPart extends AbstractGraphicalEditPart {
    private final Scene scene;
    private Map<Bus, List<Edge>> leaving = Map.of();
    private Map<Bus, List<Edge>> arriving = Map.of();
    private Extent extent;

    FeederPart(Scene scene) {
        this.scene = scene;
        setModel(scene.feeder());
        index();
    }

    private void index() {
        leaving = scene.routes().edges().stream().collect(Collectors.groupingBy(Edge::from));
        arriving = scene.routes().edges().stream().collect(Collectors.groupingBy(Edge::to));
        extent = Extent.of(scene.feeder());
    }

    List<Edge> edges(Bus bus, boolean from) {
        return (from ? leaving : arriving).getOrDefault(bus, List.of());
    }

    Extent extent() {
        return extent;
    }

    /** After any edit: comparing every part with the model is quick, and can miss nothing. */
    void update() {
        index();
        Set<Object> present = new HashSet<>(getModelChildren());
        // Dropped first, since GEF would otherwise reorder every part that follows a deleted one.
        Untyped.list(getChildren(), EditPart.class).stream()
                .filter(part -> !present.contains(part.getModel()))
                .forEach(part -> {
                    part.refresh();
                    removeChild(part);
                });
        refreshChildren();
        Untyped.list(getChildren(), EditPart.class).forEach(EditPart::refresh);
        Untyped.list(getLayer(LayerConstants.CONNECTION_LAYER).getChildren(), EdgeFigure.class)
                .forEach(EdgeFigure::layout);
        extentChanged();
    }

    void extentChanged() {
        ((FreeformLayer) getFigure()).fireExtentChanged();
    }

    @Override
    protected IFigure createFigure() {
        FreeformLayer layer = new FreeformLayer() {
            /** A window's worth of room all round, so that any point can be brought under the pointer. */
            @Override
            public Rectangle getFreeformExtent() {
                Point window = getViewer().getControl().getSize();
                Extent room = extent.grown(Math.max(window.x, window.y) / scene.zoom());
                return new Rectangle((int) room.x(), (int) room.y(), (int) room.width(), (int) room.height());
            }
        };
        layer.setLayoutManager(new FreeformLayout());
        return layer;
    }

    @Override
    protected List<EObject> getModelChildren() {
        return Stream.<EObject>concat(
                        Elements.all(scene.feeder(), Placed.class).stream(),
                        scene.mounts().all().stream().map(Mount::device))
                .toList();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new PlacementPolicy(scene));
        installEditPolicy("snap feedback", new SnapFeedbackPolicy());
    }

    @Override
    @SuppressWarnings("rawtypes") // GEF 3.2 declares this without type parameters.
    public Object getAdapter(Class type) {
        return type == SnapToHelper.class
                ? new CompoundSnapToHelper(new SnapToHelper[] {new SnapToGeometry(this), new SnapToGrid(this)})
                : super.getAdapter(type);
    }
}
