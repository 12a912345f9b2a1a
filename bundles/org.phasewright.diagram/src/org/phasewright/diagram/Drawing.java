package org.phasewright.diagram;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.Shunt;
import org.phasewright.model.elements.Elements;

/** Draws a feeder, or a part of it. */
public final class Drawing {
    /** In pixels, for the labels and markers at its edge. */
    private static final double MARGIN = 36;

    private final Feeder feeder;
    private final Routes routes;
    private final Mounts mounts;
    private final Function<Element, Look> looks;
    private final Annotations annotations;

    public Drawing(Feeder feeder, Function<Element, Look> looks, List<Mark> marks) {
        this.feeder = feeder;
        this.looks = looks;
        routes = new Routes(feeder);
        mounts = new Mounts(feeder, routes);
        annotations = new Annotations(feeder, routes, mounts, looks, marks);
    }

    /** All of it, at the scale at which it is meant to be seen. */
    public Extent whole(double scale) {
        return Extent.of(feeder).grown(MARGIN / scale);
    }

    /** The largest scale, up to full size, at which all of it fits so many pixels. */
    public double scaleToFit(double width, double height) {
        return Math.min(1, Extent.of(feeder).scaleToFit(width - 2 * MARGIN, height - 2 * MARGIN));
    }

    public void draw(Pen pen, Extent view) {
        Symbols symbols = new Symbols(pen, routes.isGeographic());
        Extent near = view.grown(Symbols.REACH);
        Predicate<double[]> seen =
                points -> points.length > 0 && Extent.around(points).meets(near);
        List<Shunt> shunts = Elements.all(feeder, Shunt.class).stream()
                .filter(shunt -> near.holds(shunt.getX(), shunt.getY()) || seen.test(routes.lead(shunt)))
                .toList();
        List<Edge> edges = routes.edges().stream()
                .filter(edge -> seen.test(routes.of(edge)))
                .toList();
        List<Mount> devices =
                mounts.all().stream().filter(mount -> mount.reaches(view)).toList();
        edges.forEach(edge -> symbols.halo(routes.of(edge), looks.apply(edge.link())));
        devices.forEach(mount -> symbols.halo(mount, looks.apply(mount.device())));
        shunts.forEach(shunt -> symbols.lead(shunt, routes.lead(shunt), looks.apply(shunt)));
        edges.forEach(edge -> symbols.link(edge.link(), routes.of(edge), looks.apply(edge.link())));
        devices.forEach(symbols::lead);
        devices.forEach(mount -> symbols.protection(mount, looks.apply(mount.device())));
        feeder.getBuses().stream()
                .filter(bus -> near.holds(bus.getX(), bus.getY()))
                .forEach(bus -> symbols.bus(bus, looks.apply(bus)));
        shunts.forEach(shunt -> symbols.shunt(shunt, looks.apply(shunt)));
        annotations.draw(pen, view, true);
    }

    public String svg(Extent view, double scale) {
        SvgPen pen = new SvgPen(view, scale);
        draw(pen, view);
        return pen.text();
    }
}
