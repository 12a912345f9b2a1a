package org.phasewright.editor.diagram;

import java.util.Arrays;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.phasewright.diagram.Edge;
import org.phasewright.diagram.Extent;
import org.phasewright.diagram.Foot;
import org.phasewright.diagram.Routes;
import org.phasewright.diagram.Symbols;

/** A link. It follows its route, except while one end is being dragged. */
final class EdgeFigure extends PolylineConnection {
    private final Scene scene;
    private final Edge edge;
    private double[] route = {0, 0, 0, 0};
    private Extent reach = new Extent(0, 0, 0, 0);
    private boolean selected;

    EdgeFigure(Scene scene, Edge edge) {
        this.scene = scene;
        this.edge = edge;
    }

    Edge edge() {
        return edge;
    }

    void setSelected(boolean selected) {
        this.selected = selected;
    }

    @Override
    public void layout() {
        if (getSourceAnchor() == null || getTargetAnchor() == null || edge.from() == null || edge.to() == null) {
            return;
        }
        double[] next;
        if (getSourceAnchor() instanceof BusAnchor from
                && from.bus() == edge.from()
                && getTargetAnchor() instanceof BusAnchor to
                && to.bus() == edge.to()) {
            next = scene.routes().of(edge);
        } else {
            Point start = locate(getSourceAnchor());
            Point end = locate(getTargetAnchor());
            next = scene.routes().between(start.x, start.y, end.x, end.y);
        }
        if (!Arrays.equals(next, route)) {
            route = next;
            reach = Extent.around(route).grown(Symbols.REACH);
            setPoints(new PointList(Arrays.stream(route)
                    .mapToInt(value -> (int) Math.round(value))
                    .toArray()));
            if (getParent() != null && selected) {
                getParent().repaint();
            }
        }
    }

    private Point locate(ConnectionAnchor anchor) {
        Point point = anchor.getReferencePoint().getCopy();
        translateToRelative(point);
        return point;
    }

    /** Within a few pixels of the line, but not where a bus or protection is to be hit. */
    @Override
    public boolean containsPoint(int x, int y) {
        double slack = Math.max(6, 4 / scene.zoom());
        if (!reach.meets(new Extent(x - slack, y - slack, 2 * slack, 2 * slack))
                || Math.hypot(x - route[0], y - route[1]) < 8 + slack
                || Math.hypot(x - route[route.length - 2], y - route[route.length - 1]) < 8 + slack) {
            return false;
        }
        return Foot.on(route, x, y).distance() <= slack
                && !(scene.showsSymbols()
                        && scene.mounts().all().stream()
                                .anyMatch(mount -> mount.target().holds(x, y)));
    }

    boolean reaches(Extent view) {
        return reach.meets(view);
    }

    double[] middle() {
        return Routes.middle(route);
    }

    void drawHalo(Symbols symbols) {
        symbols.halo(route, scene.look(edge.link(), selected));
    }

    void draw(Symbols symbols) {
        symbols.link(edge.link(), route, scene.look(edge.link(), selected));
    }
}
