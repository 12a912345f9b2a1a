package org.phasewright.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;

/** What is drawn over the symbols of a diagram: labels, the marks of violations, and the numbers of moves. */
public final class Annotations {
    /** Room is found anew each time the zoom has changed by this factor. */
    private static final double ZOOM_STEP = 1.2;
    /** In pixels: how far a label can reach from its element, and how close two marks may stand. */
    private static final double REACH = 400;

    private static final double MARK_PITCH = 13;

    private final Feeder feeder;
    private final Routes routes;
    private final Mounts mounts;
    private final Function<Element, Look> looks;
    private final List<Mark> marks;
    private final Map<Integer, Placement> placements = new HashMap<>();
    private Sites sites;

    /** @param marks the gravest first, since one stands for those that it would cover */
    public Annotations(Feeder feeder, Routes routes, Mounts mounts, Function<Element, Look> looks, List<Mark> marks) {
        this.feeder = feeder;
        this.routes = routes;
        this.mounts = mounts;
        this.looks = looks;
        this.marks = marks;
    }

    /** @param framed whether the view is all that will be seen, so that a label which it would cut is left out */
    public void draw(Pen pen, Extent view, boolean framed) {

        boolean labelled =
                pen.scale() >= Symbols.TEXT_FROM || !routes.isGeographic() && pen.scale() > Symbols.SYMBOLS_FROM;
        if (marks.isEmpty() && !labelled) {
            return;
        }
        Placement placement = placement(pen.scale());
        Extent near = view.grown(REACH / pen.scale());
        pen.overlay();
        drawViolations(pen, near);
        for (Sites.Site site : labelled ? sites.all() : List.<Sites.Site>of()) {
            if (site.symbol().meets(near)) {
                placement.of(site).stream()
                        .filter(spot ->
                                framed ? view.holds(spot.room()) : spot.room().meets(view))
                        .forEach(spot -> spot.label().draw(pen, spot.room(), spot.side()));
            }
        }
        for (Placement.Pin pin : placement.pins()) {
            pen.stroke(Colours.INK, 1.4 / pen.scale())
                    .line(
                            pin.room().centreX(),
                            pin.room().centreY(),
                            pin.target().centreX(),
                            pin.target().centreY());
            pen.circle(Colours.HIGHLIGHT, pin.target().centreX(), pin.target().centreY(), 3 / pen.scale());
        }
        placement
                .pins()
                .forEach(pin -> Mark.Shape.MOVE.draw(
                        pen,
                        pin.room().centreX(),
                        pin.room().centreY(),
                        Integer.toString(pin.mark().number())));
    }

    private Placement placement(double scale) {
        sites = sites == null ? new Sites(feeder, routes, mounts) : sites;
        return placements.computeIfAbsent(
                (int) Math.floor(Math.log(scale / Symbols.TEXT_FROM) / Math.log(ZOOM_STEP) + 1e-9),
                level -> new Placement(sites, looks, marks, Symbols.TEXT_FROM * Math.pow(ZOOM_STEP, level)));
    }

    /** What moves in the step whose marker lies at a point. */
    public Optional<Element> movedAt(double x, double y, double scale) {
        return marks.isEmpty()
                ? Optional.empty()
                : placement(scale).pins().stream()
                        .filter(pin -> pin.room().holds(x, y))
                        .findFirst()
                        .flatMap(pin -> sites.of(pin.mark().about()))
                        .map(Sites.Site::element);
    }

    private void drawViolations(Pen pen, Extent view) {
        Set<List<Long>> cells = new HashSet<>();
        double cell = MARK_PITCH / pen.scale();
        for (Mark mark : marks) {
            sites.of(mark.at())
                    .map(Sites.Site::marked)
                    .filter(at -> mark.shape() != Mark.Shape.MOVE && at.meets(view))
                    .filter(at ->
                            cells.add(List.of(Math.round(at.centreX() / cell), Math.round(at.centreY() / cell), (long)
                                    mark.shape().ordinal())))
                    .ifPresent(at -> mark.shape().draw(pen, at.centreX(), at.centreY(), ""));
        }
    }
}
