package org.phasewright.editor.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.LayoutEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.phasewright.diagram.Edge;
import org.phasewright.diagram.Foot;
import org.phasewright.diagram.Layout;
import org.phasewright.editor.document.LineSplit;
import org.phasewright.editor.document.NewElements;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Line;
import org.phasewright.model.Placed;
import org.phasewright.model.elements.Elements;

/** Creates buses and shunts where the user clicks. A shunt is connected to the bus that it is put on or near, and a bus splits the line that it is put on. */
final class PlacementPolicy extends LayoutEditPolicy {
    static final int GRID = 10;
    private static final int ON_BUS = 25;
    private static final int NEAR_BUS = 110;

    private final Scene scene;

    PlacementPolicy(Scene scene) {
        this.scene = scene;
    }

    @Override
    protected EditPolicy createChildEditPolicy(EditPart child) {
        return child instanceof NodePart ? new MovePolicy(scene) : null;
    }

    @Override
    protected Command getMoveChildrenCommand(Request request) {
        return null;
    }

    @Override
    protected Command getCreateCommand(CreateRequest request) {
        EClass type = (EClass) request.getNewObjectType();
        Point at = request.getLocation().getCopy();
        getHostFigure().translateToRelative(at);
        if (FeederPackage.Literals.PROTECTION.isSuperTypeOf(type)) {
            return ProtectionPlacement.command(scene, type, at.x, at.y);
        }
        Feeder feeder = scene.feeder();
        return scene.document().command("Add " + Elements.noun(type), () -> {
            Bus bus =
                    NewElements.nearest(feeder.getBuses(), at.x, at.y, NEAR_BUS).orElse(null);
            Element element = type == FeederPackage.Literals.BUS
                    ? NewElements.add(feeder, type)
                    : NewElements.shunt(feeder, type, bus);
            // Put on the bus itself, a shunt gets no position, and so the free place beside it.
            if (element instanceof Bus || busAt(feeder, at.x, at.y).isEmpty()) {
                Layout.put(
                        (Placed) element,
                        Math.round(at.x / (double) GRID) * GRID,
                        Math.round(at.y / (double) GRID) * GRID);
            }
            if (element instanceof Bus added) {
                splitLineUnder(scene, added);
            }
            Work.later(() -> scene.document().select(List.of(element)));
        });
    }

    /** Inside a command: a bus that has been put on a line, and has no line yet, becomes a part of it. */
    static void splitLineUnder(Scene scene, Bus bus) {
        List<Edge> edges = scene.routes().edges();
        if (edges.stream().anyMatch(edge -> edge.from() == bus || edge.to() == bus)) {
            return;
        }
        edges.stream()
                .filter(edge -> edge.link().eClass() == FeederPackage.Literals.LINE)
                .map(edge ->
                        Map.entry((Line) edge.link(), Foot.on(scene.routes().of(edge), bus.getX(), bus.getY())))
                .filter(near -> near.getValue().distance() <= Math.max(GRID, 5 / scene.zoom())
                        && Math.abs(near.getValue().share() - 0.5) < 0.49)
                .min(Comparator.comparingDouble(near -> near.getValue().distance()))
                .ifPresent(near -> {
                    Layout.put(bus, near.getValue().x(), near.getValue().y());
                    LineSplit.split(
                            scene.feeder(),
                            near.getKey(),
                            bus,
                            Math.round(100 * near.getValue().share()) / 100.0);
                });
    }

    static Optional<Bus> busAt(Feeder feeder, int x, int y) {
        return NewElements.nearest(feeder.getBuses(), x, y, ON_BUS);
    }
}
