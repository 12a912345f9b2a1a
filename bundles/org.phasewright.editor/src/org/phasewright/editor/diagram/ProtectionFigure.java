package org.phasewright.editor.diagram;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.phasewright.diagram.Extent;
import org.phasewright.diagram.Mount;
import org.phasewright.diagram.Symbols;
import org.phasewright.model.Protection;

/** A fuse, recloser or relay. Its bounds are what can be clicked; {@link DiagramPane} has it draw itself. */
final class ProtectionFigure extends Figure {
    private final Scene scene;
    private final Protection device;
    private Mount mount;
    private boolean selected;

    ProtectionFigure(Scene scene, Protection device) {
        this.scene = scene;
        this.device = device;
    }

    void setSelected(boolean selected) {
        this.selected = selected;
    }

    void update() {
        scene.mounts().of(device).ifPresent(found -> {
            mount = found;
            Extent target = mount.target();
            setBounds(new Rectangle(
                    (int) Math.round(target.x()), (int) Math.round(target.y()), (int) target.width(), (int)
                            target.height()));
        });
    }

    @Override
    public boolean containsPoint(int x, int y) {
        return scene.showsSymbols() && super.containsPoint(x, y);
    }

    boolean reaches(Extent view) {
        return mount != null && mount.reaches(view);
    }

    void drawHalo(Symbols symbols) {
        symbols.halo(mount, scene.look(device, selected));
    }

    void drawLead(Symbols symbols) {
        symbols.lead(mount);
    }

    void draw(Symbols symbols) {
        symbols.protection(mount, scene.look(device, selected));
    }
}
