package org.phasewright.editor.document;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.phasewright.api.frontend.PhaseRepair;
import org.phasewright.model.Bus;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Shunt;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Names;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.topology.Topology;

/** The obvious remedy for a problem. */
public record QuickFix(String label, Runnable action) {
    public static Optional<QuickFix> of(Document document, Problem problem) {
        if (!document.holds(problem.element())) {
            return Optional.empty();
        }
        Feeder feeder = document.feeder();
        EObject element = problem.element();
        BiFunction<String, Runnable, Optional<QuickFix>> edit =
                (label, change) -> Optional.of(new QuickFix(label, () -> document.edit(label, change)));
        return switch (problem.rule()) {
            case "no-source" ->
                feeder.getBuses().stream()
                        .findFirst()
                        .flatMap(bus -> edit.apply(
                                "Add a source at bus " + bus.getName(),
                                () -> NewElements.shunt(feeder, FeederPackage.Literals.SOURCE, bus)));
            case "naming" -> edit.apply("Give it a free name", () -> rename(feeder, (Element) element));
            case "duplicate-line" ->
                Optional.of(new QuickFix("Delete this line", () -> Edits.delete(document, List.of(element))));
            case "dangling-reference" ->
                element instanceof Shunt shunt
                        ? NewElements.nearest(feeder.getBuses(), shunt.getX(), shunt.getY(), Double.MAX_VALUE)
                                .flatMap(bus ->
                                        edit.apply("Connect it to bus " + bus.getName(), () -> shunt.setBus(bus)))
                        : Optional.empty();
            case "unsupplied-bus" ->
                element instanceof Bus bus && !feeder.isSkipUnsupplied()
                        ? nearestSupplied(feeder, bus)
                                .flatMap(near -> edit.apply(
                                        "Add a line from bus " + near.getName(),
                                        () -> NewElements.link(feeder, FeederPackage.Literals.LINE, near, bus)))
                                .or(() -> edit.apply(
                                        "Leave out what no source reaches", () -> feeder.setSkipUnsupplied(true)))
                        : Optional.empty();
            case "missing-phase" ->
                element instanceof Customer customer
                        ? PhaseRepair.of(feeder, customer)
                                .flatMap(repair -> edit.apply("Move it to phase " + repair.phases(), repair.change()))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** Only for a bus on its own: which bus of a whole island lacks its line is not to be guessed. */
    private static Optional<Bus> nearestSupplied(Feeder feeder, Bus bus) {
        Topology topology = new Topology(feeder);
        return NewElements.nearest(
                        topology.supplied().stream().map(Topology.Place::bus).toList(),
                        bus.getX(),
                        bus.getY(),
                        Double.MAX_VALUE)
                .filter(near -> !topology.at(bus).isAttached());
    }

    private static void rename(Feeder feeder, Element element) {
        Names names = Names.of(feeder, element.eClass());
        element.setName(
                Elements.name(element).isBlank()
                        ? names.numbered(element.eClass().getName().toLowerCase(Locale.ROOT))
                        : names.like(element.getName()));
    }
}
