package org.phasewright.study.moves;

import org.phasewright.model.Bus;
import org.phasewright.model.Equipment;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.PlannedMove;
import org.phasewright.solver.Permutation;

/**
 * One job for a crew: what was on phase {@code from[i]} goes to phase {@code to[i]}. Phases have today's names.
 *
 * @param permutation of the phases of the part's bus
 */
public record Move(Part part, String from, String to, Permutation permutation) {
    /** The first of the part's elements. */
    public Equipment element() {
        return part.elements().get(0);
    }

    public Bus bus() {
        return part.bus();
    }

    /** The two legs of a service have no sequence. */
    public boolean reversesSequence() {
        return !permutation.keepsSequence() && !part.betweenLegs();
    }

    /** As a plan keeps it, free of the feeder's objects. */
    public PlannedMove planned() {
        PlannedMove planned = FeederFactory.eINSTANCE.createPlannedMove();
        planned.setElementId(element().getId());
        planned.setKind(element().eClass().getName());
        planned.setElement(element().getName());
        part.elements().stream().skip(1).forEach(other -> planned.getTogether().add(other.getId()));
        planned.setBus(bus().getName());
        planned.setFrom(from);
        planned.setTo(to);
        return planned;
    }
}
