package org.phasewright.study.balance;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.phasewright.model.Bus;
import org.phasewright.model.Consumer;
import org.phasewright.model.Customer;
import org.phasewright.model.Equipment;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Load;
import org.phasewright.model.internal.Elements;

/**
 * What a crew reconnects in one visit.
 *
 * @param elements of the feeder that was studied: a load, a generator, a capacitor, the loads of one premises, or the link at a
 *     lateral's tap
 * @param bus where it is reconnected
 * @param betweenLegs whether it moves between the two legs of a centre-tapped service, and so stays on its supply phase
 * @param renamed the buses of a lateral, whose phases take their new names
 * @param customers the loads and generators that move with it
 */
public record Part(
        List<? extends Equipment> elements, Bus bus, boolean betweenLegs, List<Bus> renamed, List<Customer> customers) {
    private boolean isPremises() {
        return elements.size() > 1;
    }

    public String name() {
        return isPremises()
                ? ((Load) elements.get(0)).getPremises()
                : elements.get(0).getName();
    }

    /** "load", "customer", "generator", "capacitor", "transformer", "lateral" and so on. */
    public String kind() {
        Equipment element = elements.get(0);
        boolean own = element instanceof Consumer || element.eClass() == FeederPackage.Literals.TRANSFORMER;
        return isPremises() ? "customer" : own ? Elements.noun(element.eClass()) : "lateral";
    }

    /** The loads of one premises count once, and generators only where there is no load. */
    public int customerCount() {
        Map<Object, Integer> counts = new HashMap<>();
        for (Customer customer : customers) {
            if (customer instanceof Load load) {
                counts.merge(premises(load), load.getCustomers(), Math::max);
            }
        }
        return counts.isEmpty()
                ? customers.size()
                : counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Equal for the customers that move together. */
    static Object premises(Customer customer) {
        return customer instanceof Load load
                        && load.getPremises() != null
                        && !load.getPremises().isBlank()
                ? List.of(load.getBus(), load.getPremises().strip().toLowerCase(Locale.ROOT))
                : customer;
    }
}
