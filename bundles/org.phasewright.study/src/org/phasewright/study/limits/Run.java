package org.phasewright.study.limits;

import java.util.List;
import java.util.Optional;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.flow.State;
import org.phasewright.study.measuring.Envelope;
import org.phasewright.study.results.Breaches;
import org.phasewright.study.results.StateTotals;

/**
 * All that the flows of one network showed in some load states.
 *
 * @param loss the weighted sum
 * @param breaches with the play of the regulators' bands, if the taps stood in mid-band
 * @param only the state, if there is just one
 */
public record Run(
        double loss,
        Envelope envelope,
        Breaches breaches,
        List<StateTotals> totalsByState,
        List<List<Control.Position>> positions,
        Optional<State> only) {}
