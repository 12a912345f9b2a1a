package org.phasewright.editor.diagram;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.phasewright.diagram.Extent;
import org.phasewright.diagram.Symbols;
import org.phasewright.model.Bus;
import org.phasewright.model.Placed;
import org.phasewright.model.Shunt;

/** A bus or a shunt. Its bounds are what can be clicked; {@link DiagramPane} has it draw itself, with its lead. */
final class NodeFigure extends Figure {
    private final Scene scene;
    private final Placed placed;
    private Extent reach;
    private double[] lead = {};
    private boolean selected;

    NodeFigure(Scene scene, Placed placed) {
        this.scene = scene;
        this.placed = placed;
    }

    Placed placed() {
        return placed;
    }

    void setSelected(boolean selected) {
        this.selected = selected;
    }

    void update() {
        int halfWidth = placed instanceof Bus ? 10 : 20;
        int halfHeight = placed instanceof Bus && scene.routes().isGeographic() ? 10 : 20;
        setBounds(new Rectangle(placed.getX() - halfWidth, placed.getY() - halfHeight, 2 * halfWidth, 2 * halfHeight));
        lead = placed instanceof Shunt shunt ? scene.routes().lead(shunt) : lead;
        reach = Extent.around(lead.length > 0 ? lead : new double[] {placed.getX(), placed.getY()})
                .grown(Symbols.REACH);
    }

    /** Far out, a symbol is still a few pixels to aim at. */
    @Override
    public boolean containsPoint(int x, int y) {
        return super.containsPoint(x, y)
                || Math.abs(x - placed.getX()) + Math.abs(y - placed.getY()) < 4 / scene.zoom();
    }

    boolean reaches(Extent view) {
        return reach != null && reach.meets(view);
    }

    void drawLead(Symbols symbols) {
        if (placed instanceof Shunt shunt) {
            symbols.lead(shunt, lead, scene.look(shunt, false));
        }
    }

    void draw(Symbols symbols) {
        if (placed instanceof Bus bus) {
            symbols.bus(bus, scene.look(bus, selected));
        } else {
            symbols.shunt((Shunt) placed, scene.look((Shunt) placed, selected));
        }
    }
}
