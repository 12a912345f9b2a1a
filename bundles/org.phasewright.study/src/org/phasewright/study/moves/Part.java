package org.phasewright.study.moves;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.phasewright.model.Bus;
import org.phasewright.model.Capacitor;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Load;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Premises;

/**
 * What a crew reconnects in one visit.
 *
 * @param elements of the feeder that was studied: a load, a generator, a capacitor, all of one premises, the units of a bank, or the
 *     link at the tap of a lateral or spur
 * @param bus where it is reconnected
 * @param betweenLegs whether it moves between the two legs of a centre-tapped service, and so stays on its supply phase
 * @param renamed the buses of a lateral, whose phases take their new names
 * @param whole all that moves: the elements, and for a lateral every bus, link and shunt behind them
 * @param customers the loads and generators that move with it
 */
public record Part(
        MoveKind type,
        List<? extends Equipment> elements,
        Bus bus,
        boolean betweenLegs,
        List<Bus> renamed,
        List<? extends Element> whole,
        List<Customer> customers) {
    /** One that carries nothing else. */
    public Part(List<? extends Equipment> elements, Bus bus, boolean betweenLegs, List<Customer> customers) {
        this(
                elements.get(0) instanceof Capacitor
                        ? MoveKind.CAPACITOR
                        : elements.get(0) instanceof Load ? MoveKind.LOAD : MoveKind.GENERATOR,
                elements,
                bus,
                betweenLegs,
                List.of(),
                elements,
                customers);
    }

    public String name() {
        if (type == MoveKind.BANK) {
            return elements.stream().map(Elements::name).collect(Collectors.joining("+"));
        }
        return elements.stream().filter(Load.class::isInstance).count() > 1
                ? ((Load) elements.get(0)).getPremises()
                : elements.get(0).getName();
    }

    /** "load", "customer", "PV system", "capacitor", "transformer", "lateral" and so on. */
    public String kind() {
        return switch (type) {
            case LOAD -> elements.size() > 1 ? "customer" : "load";
            case GENERATOR -> Elements.noun(elements.get(0).eClass());
            default -> type.id();
        };
    }

    public int customerCount() {
        return customerCount(customers);
    }

    /** The loads of one premises count once, and generators only where there is no load. */
    public static int customerCount(List<Customer> customers) {
        List<Load> loads = customers.stream()
                .filter(Load.class::isInstance)
                .map(Load.class::cast)
                .toList();
        return loads.isEmpty() ? customers.size() : Premises.customers(loads);
    }

    /** One visit moves all of its elements, so the highest of their own costs counts. */
    public OptionalDouble ownCost(Map<String, Double> byId) {
        return elements.stream()
                .map(Element::getId)
                .filter(byId::containsKey)
                .mapToDouble(byId::get)
                .max();
    }
}
