package org.phasewright.model.elements;

import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.phasewright.model.Customer;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;

/** A customer's power factor, which is not stored but follows from its kW and kvar. */
final class PowerFactor {
    private static final double SHOWN_DIGITS = 1e4;

    private PowerFactor() {}

    static EAttribute attribute() {
        return UnstoredNumber.attribute(
                "powerFactor",
                Map.of(
                        "label",
                        "Power factor",
                        "group",
                        "Power",
                        "min",
                        "-1",
                        "max",
                        "1",
                        "description",
                        "Sets the kvar of each phase from its kW. Negative for a leading load."));
    }

    /** Null without active power. */
    static Double of(Customer customer) {
        Complex kva = Legs.totalKva(customer);
        return kva.re() == 0
                ? null
                : Math.rint(Math.abs(kva.re()) / kva.abs() * SHOWN_DIGITS)
                        / SHOWN_DIGITS
                        * (kva.re() * kva.im() < 0 ? -1 : 1);
    }

    /** The value that it shows already changes nothing, so that a pasted row keeps its own kvar. */
    static void set(Customer customer, Double factor) {
        if (factor == null || factor.equals(of(customer))) {
            return;
        }
        if (factor == 0 || Legs.totalKva(customer).re() == 0) {
            throw new InvalidInputException(
                    factor == 0
                            ? "A power factor of 0 gives no kvar. Enter the kvar itself."
                            : "Enter the kW first: the power factor sets the kvar from it.");
        }
        for (int leg = 0; leg < 3; leg++) {
            double kw = Legs.kva(customer, leg).re();
            Legs.setKva(customer, leg, new Complex(kw, Legs.kvar(kw, factor)));
        }
    }
}
