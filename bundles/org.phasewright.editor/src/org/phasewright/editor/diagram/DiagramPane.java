package org.phasewright.editor.diagram;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.ScalableFreeformLayeredPane;
import org.eclipse.draw2d.geometry.Rectangle;
import org.phasewright.diagram.Extent;
import org.phasewright.diagram.Symbols;
import org.phasewright.editor.widgets.ScreenPen;

/**
 * The zoomed layers. Draw2d would save, clip and scale the graphics for each figure, which for thousands takes most of a second.
 * This draws the figures in view with one pen instead, the lines below the symbols.
 */
final class DiagramPane extends ScalableFreeformLayeredPane {
    private final Supplier<Scene> scene;
    private IFigure nodes;
    private IFigure edges;
    private boolean revealed;

    DiagramPane(Supplier<Scene> scene) {
        this.scene = scene;
    }

    /** Nothing is painted before this, so that no frame shows the diagram at a zoom that is about to change. */
    void reveal() {
        revealed = true;
        repaint();
    }

    void setContent(IFigure nodeLayer, IFigure edgeLayer) {
        nodes = nodeLayer;
        edges = edgeLayer;
    }

    @Override
    protected void paintClientArea(Graphics graphics) {
        if (!revealed) {
            return;
        }
        double scale = getScale();
        Rectangle clip = graphics.getClip(new Rectangle());
        graphics.pushState();
        ScreenPen pen = new ScreenPen(graphics, scale, 0, 0);
        draw(
                pen,
                new Extent(clip.x / scale, clip.y / scale, clip.width / scale, clip.height / scale).grown(10 / scale));
        graphics.popState();
    }

    void draw(ScreenPen pen, Extent view) {
        Symbols symbols = new Symbols(pen, scene.get().routes().isGeographic());
        List<NodeFigure> seen = Untyped.list(nodes.getChildren(), NodeFigure.class).stream()
                .filter(figure -> figure.reaches(view))
                .toList();
        List<EdgeFigure> lines = Untyped.list(edges.getChildren(), EdgeFigure.class).stream()
                .filter(figure -> figure.reaches(view))
                .toList();
        List<ProtectionFigure> devices = Untyped.list(nodes.getChildren(), ProtectionFigure.class).stream()
                .filter(figure -> figure.reaches(view))
                .toList();
        lines.forEach(figure -> figure.drawHalo(symbols));
        devices.forEach(figure -> figure.drawHalo(symbols));
        seen.forEach(figure -> figure.drawLead(symbols));
        lines.forEach(figure -> figure.draw(symbols));
        pen.flush();
        devices.forEach(figure -> figure.drawLead(symbols));
        devices.forEach(figure -> figure.draw(symbols));
        seen.forEach(figure -> figure.draw(symbols));
        pen.flush();
        scene.get().annotations().draw(pen, view, false);
    }
}
