package org.phasewright.study.balance;

import java.util.List;
import java.util.Optional;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.flow.Breaches;
import org.phasewright.study.flow.Envelope;
import org.phasewright.study.flow.Reading;
import org.phasewright.study.flow.State;

/**
 * All that the flows of one network showed in some load states.
 *
 * @param loss the weighted sum
 * @param breaches with the play of the regulators' bands, if the taps stood in mid-band
 * @param only the state, if there is just one
 */
record Run(
        double loss,
        Envelope envelope,
        Breaches breaches,
        List<Reading> readings,
        List<List<Control.Position>> positions,
        Optional<State> only) {}
