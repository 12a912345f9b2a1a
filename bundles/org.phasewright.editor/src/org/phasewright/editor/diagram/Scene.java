package org.phasewright.editor.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewright.common.text.NumberText;
import org.phasewright.diagram.Annotations;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Look;
import org.phasewright.diagram.Mounts;
import org.phasewright.diagram.Routes;
import org.phasewright.diagram.Symbols;
import org.phasewright.editor.document.Document;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.Line;
import org.phasewright.model.Protection;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;
import org.phasewright.report.pictures.Colouring;

/** What all figures of one diagram share: the routes, the colours and the zoom. */
final class Scene {
    private final Document document;
    private Routes routes;
    private Mounts mounts;
    /** Working these out anew was the largest part of a frame. */
    private final Map<Element, Look> colouredLooks = new HashMap<>();

    private Colouring colouring;
    private Annotations annotations;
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

    Mounts mounts() {
        return mounts;
    }

    boolean showsSymbols() {
        return zoom >= Symbols.SYMBOLS_FROM;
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
        mounts = new Mounts(feeder(), routes);
    }

    void updateColours() {
        colouring = document.overlay().colouring();
        colouredLooks.clear();
        annotations = new Annotations(feeder(), routes, mounts, element -> look(element, false), colouring.marks());
    }

    Annotations annotations() {
        return annotations;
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
                            + NumberText.brief(Legs.kva(customer, leg.index()).re()) + " kW, "
                            + NumberText.brief(Legs.kva(customer, leg.index()).im()) + " kvar"));
        } else if (element instanceof Line line && line.getConductorType() != null) {
            lines.add(NumberText.brief(line.getLength()) + " " + line.getLengthUnit() + " of "
                    + line.getConductorType().getName());
        } else if (element instanceof Protection device) {
            lines.addAll(settings(device));
        }
        document.overlay()
                .display()
                .ifPresent(flow -> flow.of(element).forEach((label, figure) -> lines.add(label + ": " + figure)));
        document.validation()
                .of(element)
                .forEach(problem -> lines.add(problem.toString().replace(Elements.label(element) + ": ", "")));
        return String.join("\n", lines);
    }

    private static List<String> settings(Protection device) {
        List<String> lines = new ArrayList<>();
        Mounts.edge(device)
                .ifPresent(
                        edge -> lines.add("On " + Elements.noun(edge.link().eClass()) + " " + Elements.name(edge.link())
                                + ", at bus " + Elements.name(device.getEnd() > 1 ? edge.to() : edge.from())));
        List<String> currents = Property.visible(device.eClass()).stream()
                .filter(property -> property.unit().equals("A") && device.eIsSet(property.feature()))
                .map(property -> property.label() + ": " + NumberText.shortened(property.text(device)) + " A")
                .toList();
        lines.addAll(currents.isEmpty() ? List.of("No current is given, so it sets no limit") : currents);
        if (!device.isInService()) {
            lines.add("Out of service");
        }
        return lines;
    }
}
