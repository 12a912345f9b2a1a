package org.phasewright.editor.diagram;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.phasewright.api.MovePlan;
import org.phasewright.api.PhaseMove;
import org.phasewright.diagram.Extent;
import org.phasewright.diagram.Symbols;
import org.phasewright.editor.document.Document;
import org.phasewright.model.Element;
import org.phasewright.model.Placed;
import org.phasewright.model.elements.Elements;

/** Moves the camera to what the user has asked to see. */
final class Framing {
    private final Document document;
    private final Camera camera;
    private MovePlan shownPlan;

    Framing(Document document, Camera camera) {
        this.document = document;
        this.camera = camera;
    }

    /** @param at the place of the selection */
    void reveal(double[] at) {
        extent(document.surroundings()).ifPresentOrElse(this::fit, () -> {
            if (camera.zoom() < Symbols.TEXT_FROM
                    || !camera.view().holds(Extent.around(at).grown(40))) {
                camera.centre(Math.max(camera.zoom(), 0.9), at[0], at[1]);
            }
        });
    }

    /** Brings the moves of a newly chosen plan into view. */
    void showPlan() {
        MovePlan plan = document.planning().livePlan().orElse(null);
        if (plan != null && plan != shownPlan) {
            extent(plan.moves().stream().map(PhaseMove::bus).toList())
                    .filter(moves -> !camera.view().holds(moves))
                    .ifPresent(this::fit);
        }
        shownPlan = plan;
    }

    private void fit(Extent subject) {
        camera.fit(subject.grown(Math.max(120, 0.15 * Math.max(subject.width(), subject.height()))));
    }

    /** Round the symbols that elements of a studied copy stand for. */
    private Optional<Extent> extent(List<? extends Element> copies) {
        Set<String> ids = copies.stream().map(Element::getId).collect(Collectors.toSet());
        double[] points = Elements.all(document.feeder(), Placed.class).stream()
                .filter(each -> ids.contains(((Element) each).getId()))
                .flatMapToDouble(each -> DoubleStream.of(each.getX(), each.getY()))
                .toArray();
        return points.length == 0 ? Optional.empty() : Optional.of(Extent.around(points));
    }
}
