package org.phasewright.study.balance;

import java.util.List;
import org.phasewright.model.Bus;
import org.phasewright.model.Customer;
import org.phasewright.model.Equipment;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.internal.Elements;
import org.phasewright.solver.Permutation;

/**
 * One job for a crew: what was on phase {@code from[i]} goes to phase {@code to[i]}.
 *
 * @param element of the feeder that was studied: a load, a generator, or the link at a lateral's tap
 * @param bus where it is reconnected
 * @param permutation of that bus's phases
 * @param renamed the buses of a lateral, whose phases take their new names
 */
public record Move(
        Equipment element,
        Bus bus,
        String from,
        String to,
        Permutation permutation,
        boolean reversesSequence,
        List<Bus> renamed) {
    /** "load", "generator", "transformer" or "lateral". */
    public String kind() {
        boolean own = element instanceof Customer || element.eClass() == FeederPackage.Literals.TRANSFORMER;
        return own ? Elements.noun(element.eClass()) : "lateral";
    }

    /** This move as a crew sees it once another has been made, which may have renamed the phases here. */
    Move after(Move earlier) {
        if (!earlier.renamed.contains(bus)) {
            return this;
        }
        return new Move(
                element,
                bus,
                Reconnection.rename(from, earlier.permutation),
                Reconnection.rename(to, earlier.permutation),
                permutation,
                reversesSequence,
                renamed);
    }
}
