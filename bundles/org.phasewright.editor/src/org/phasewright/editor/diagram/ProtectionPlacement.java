package org.phasewright.editor.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.commands.Command;
import org.phasewright.diagram.Edge;
import org.phasewright.diagram.Foot;
import org.phasewright.diagram.Routes;
import org.phasewright.editor.document.NewElements;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.Protection;
import org.phasewright.model.elements.Attachments;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.topology.Topology;

/** Puts a fuse, recloser or relay on the link that is clicked, at the end that the click is nearer to. */
final class ProtectionPlacement {
    /** How far from a link a click may be, and how far from its middle a click still means neither end. */
    private static final double ON_LINK = 12;

    private static final double MIDDLE = 15;

    private ProtectionPlacement() {}

    /** Null away from any link, which GEF shows in the pointer. */
    static Command command(Scene scene, EClass type, int x, int y) {
        double slack = Math.max(ON_LINK, 5 / scene.zoom());
        return scene.routes().edges().stream()
                .map(edge -> Map.entry(edge, Foot.on(scene.routes().of(edge), x, y)))
                .filter(near -> near.getValue().distance() <= slack)
                .min(Comparator.comparingDouble(near -> near.getValue().distance()))
                .map(near -> scene.document().command("Add " + Elements.noun(type), () -> {
                    Protection device = NewElements.protection(
                            scene.feeder(), type, near.getKey().link(), end(scene, near.getKey(), near.getValue()));
                    Work.later(() -> scene.document().select(List.of(device)));
                }))
                .orElse(null);
    }

    /** A click on the middle, where the symbol of a switch or transformer is, means the end towards the source. */
    private static int end(Scene scene, Edge edge, Foot click) {
        double[] route = scene.routes().of(edge);
        double[] middle = Routes.middle(route);
        if (Math.hypot(click.x() - middle[0], click.y() - middle[1]) <= MIDDLE) {
            return Attachments.supplyEnd(new Topology(scene.feeder()), edge.link());
        }
        return click.share() < Foot.on(route, middle[0], middle[1]).share() ? 1 : edge.end() + 1;
    }
}
