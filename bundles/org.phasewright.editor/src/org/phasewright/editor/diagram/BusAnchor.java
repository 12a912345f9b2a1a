package org.phasewright.editor.diagram;

import org.eclipse.draw2d.AnchorListener;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.phasewright.model.Bus;

/** The centre of a bus. It listens to nothing: GEF's own anchors would each listen to the layers, and make every zoom slow. */
record BusAnchor(Bus bus, IFigure figure) implements ConnectionAnchor {
    @Override
    public Point getReferencePoint() {
        Point centre = new Point(bus.getX(), bus.getY());
        figure.translateToAbsolute(centre);
        return centre;
    }

    @Override
    public Point getLocation(Point reference) {
        return getReferencePoint();
    }

    @Override
    public IFigure getOwner() {
        return figure;
    }

    @Override
    public void addAnchorListener(AnchorListener listener) {
        // The edge is laid out again after every edit.
    }

    @Override
    public void removeAnchorListener(AnchorListener listener) {
        // None was added.
    }
}
