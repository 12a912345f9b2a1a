package org.phasewright.diagram;

import java.util.List;
import java.util.function.Function;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.Shunt;
import org.phasewright.model.internal.Elements;

/** Draws a whole feeder. */
public final class Drawing {
    private Drawing() {}

    public static void draw(Pen pen, Feeder feeder, Function<Element, Look> looks) {
        Routes routes = new Routes(feeder);
        Symbols symbols = new Symbols(pen, routes.isGeographic());
        List<Shunt> shunts = Elements.all(feeder, Shunt.class);
        shunts.forEach(shunt -> symbols.lead(shunt, routes.lead(shunt), looks.apply(shunt)));
        routes.edges().forEach(edge -> symbols.link(edge.link(), routes.of(edge), looks.apply(edge.link())));
        feeder.getBuses().forEach(bus -> symbols.bus(bus, looks.apply(bus)));
        shunts.forEach(shunt -> symbols.shunt(shunt, looks.apply(shunt)));
    }

    /** @param scale at which it is meant to be seen */
    public static String svg(Feeder feeder, Function<Element, Look> looks, double scale) {
        SvgPen pen = new SvgPen(Extent.of(feeder).grown(8 / scale), scale);
        draw(pen, feeder, looks);
        return pen.text();
    }
}
