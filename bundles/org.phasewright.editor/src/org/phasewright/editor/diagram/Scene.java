package org.phasewright.editor.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Look;
import org.phasewright.diagram.Routes;
import org.phasewright.editor.document.Document;
import org.phasewright.model.Bus;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.Line;
import org.phasewright.model.Link;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Elements;
import org.phasewright.model.internal.Legs;
import org.phasewright.model.internal.Problem;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.report.Colouring;
import org.phasewright.study.flow.BusResult;
import org.phasewright.study.flow.Flow;
import org.phasewright.study.flow.FlowDetail;

/** What all figures of one diagram share: the routes, the colours and the zoom. */
final class Scene {
    private final Document document;
    private Routes routes;
    /** Working these out anew was the largest part of a frame. */
    private final Map<Element, Look> colouredLooks = new HashMap<>();

    private Colouring colouring;
    private double zoom = 1;

    Scene(Document document) {
        this.document = document;
        updateRoutes();
        updateColours();
    }

    Document document() {
        return document;
    }

    Feeder feeder() {
        return document.feeder();
    }

    Routes routes() {
        return routes;
    }

    Colouring colouring() {
        return colouring;
    }

    double zoom() {
        return zoom;
    }

    void setZoom(double zoom) {
        this.zoom = zoom;
    }

    void updateRoutes() {
        routes = new Routes(feeder());
    }

    void updateColours() {
        colouring = document.results().colouring();
        colouredLooks.clear();
    }

    Look look(Element element, boolean selected) {
        Look look = colouredLooks.computeIfAbsent(element, colouring.looks());
        List<Problem> problems = document.validation().of(element);
        look = problems.isEmpty() ? look : look.withBadge(problems.get(0).severity());
        return selected ? look.withHalo(Colours.SELECTED) : look;
    }

    /** The text of an element's tooltip. */
    String describe(Element element) {
        List<String> lines = new ArrayList<>(List.of(Elements.label(element)));
        if (element instanceof Customer customer) {
            Legs.of(customer)
                    .forEach(leg -> lines.add(Conductors.format(Conductors.phases(new int[] {leg.from(), leg.to()}))
                            + ":  "
                            + Figures.brief(Legs.kva(customer, leg.index()).re()) + " kW, "
                            + Figures.brief(Legs.kva(customer, leg.index()).im()) + " kvar"));
        } else if (element instanceof Line line && line.getConductorType() != null) {
            lines.add(Figures.brief(line.getLength()) + " " + line.getLengthUnit() + " of "
                    + line.getConductorType().getName());
        }
        document.results()
                .flow()
                .filter(flow -> !document.results().isFlowStale())
                .map(Flow::detail)
                .ifPresent(detail -> {
                    if (element instanceof Bus bus) {
                        detail.of(bus).ifPresent(result -> describe(result, lines));
                    }
                    if (element instanceof Link link) {
                        detail.of(link).ifPresent(result -> describe(result, lines));
                    }
                });
        document.validation()
                .of(element)
                .forEach(problem -> lines.add(problem.toString().replace(Elements.label(element) + ": ", "")));
        return String.join("\n", lines);
    }

    private static void describe(BusResult bus, List<String> lines) {
        bus.nodes()
                .forEach(node -> lines.add(Conductors.name(node.conductor()) + ":  " + Figures.fixed(node.pu(), 4)
                        + " pu, " + Figures.fixed(node.volts().abs(), 1) + " V ∠ "
                        + Figures.fixed(Math.toDegrees(node.volts().angle()), 1) + "°"));
        bus.unbalancePercent().ifPresent(percent -> lines.add("Unbalance " + Figures.fixed(percent, 2) + " %"));
    }

    private static void describe(FlowDetail.LinkResult link, List<String> lines) {
        link.amps().forEach((conductor, amps) -> lines.add(conductor + ":  " + Figures.fixed(amps, 1) + " A"));
        link.loading().ifPresent(share -> lines.add("Loading " + Figures.fixed(100 * share, 1) + " %"));
        lines.add("Loss " + Figures.fixed(link.lossKva().re(), 4) + " kW");
    }
}
