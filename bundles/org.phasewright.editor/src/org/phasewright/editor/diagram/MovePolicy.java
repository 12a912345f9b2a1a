package org.phasewright.editor.diagram;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.RoundedRectangle;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.Handle;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.phasewright.diagram.Colours;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.model.Bus;
import org.phasewright.model.Placed;
import org.phasewright.model.Shunt;

/** Drags symbols. A shunt that is dropped on a bus is connected to it. */
final class MovePolicy extends NonResizableEditPolicy {
    private final Scene scene;

    MovePolicy(Scene scene) {
        this.scene = scene;
    }

    /** The figure shows its own selection. */
    @Override
    protected List<Handle> createSelectionHandles() {
        return List.of();
    }

    @Override
    protected void showFocus() {
        // As above.
    }

    @Override
    protected IFigure createDragSourceFeedbackFigure() {
        RoundedRectangle ghost = new RoundedRectangle();
        ghost.setFill(false);
        ghost.setLineWidth(2);
        ghost.setForegroundColor(Theme.colour(Colours.ACCENT));
        ghost.setBounds(getInitialFeedbackBounds());
        addFeedback(ghost);
        return ghost;
    }

    /** GEF asks each dragged part. The first answers for all, which makes the drag one step. */
    @Override
    protected Command getMoveCommand(ChangeBoundsRequest request) {
        if (request.getEditParts().get(0) != getHost()) {
            return null;
        }
        List<Placed> moved = Untyped.list(Untyped.elements(request.getEditParts()), Placed.class);
        Point delta = request.getMoveDelta();
        int[] shift = {shift(moved.get(0).getX(), delta.x), shift(moved.get(0).getY(), delta.y)};
        return scene.document().command("Move", () -> {
            Edits.move(scene.feeder(), moved, each -> shift);
            if (moved.size() == 1 && moved.get(0) instanceof Bus bus) {
                PlacementPolicy.splitLineUnder(scene, bus);
            } else if (moved.size() == 1 && moved.get(0) instanceof Shunt shunt) {
                PlacementPolicy.busAt(scene.feeder(), shunt.getX(), shunt.getY())
                        .ifPresent(bus -> {
                            shunt.setBus(bus);
                            shunt.unsetX();
                            shunt.unsetY();
                        });
            }
        });
    }

    /** Zoomed out, a snapped position is only right to a pixel; this makes it exact. */
    private int shift(int from, int pixels) {
        double to = from + pixels / scene.zoom();
        double snapped = Math.rint(to / PlacementPolicy.GRID) * PlacementPolicy.GRID;
        return pixels == 0 ? 0 : (int) Math.round(Math.abs(snapped - to) <= 1 / scene.zoom() ? snapped : to) - from;
    }
}
