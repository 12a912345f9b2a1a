package org.phasewright.study.moves;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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

    /** What becomes of it where a plan also moves the laterals that it hangs on, as in "Ends on a once spur m2 has moved." */
    public Optional<String> sequel(List<Move> plan) {
        List<Move> outer = plan.stream()
                .filter(other -> other.part.renamed().contains(bus()))
                .sorted(Comparator.comparingInt(other -> other.part.renamed().size()))
                .toList();
        String end = to;
        for (Move each : outer) {
            end = Reconnection.rename(end, each.permutation);
        }
        return end.equals(to)
                ? Optional.empty()
                : Optional.of("Ends on " + end + " once "
                        + outer.stream()
                                .map(each -> PartFinder.label(each.part))
                                .collect(Collectors.joining(" and ")) + (outer.size() == 1 ? " has" : " have")
                        + " moved.");
    }
}
