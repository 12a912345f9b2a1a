package org.phasewright.study.flow;

import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.phasewright.study.circuit.Contraction;

/** What is kept of the steps that one thread has solved. Tallies merge to the same result however the steps were shared out. */
final class Tally {
    final Envelope envelope;
    final Optional<RunWatch> runs;
    final NeutralWatch neutrals;
    final DeviceWatch devices;
    /** The steps in which controls hunt; 0 for rated loads. */
    final SortedSet<Integer> unsettled = new TreeSet<>();

    int iterations;
    /** The state of the highest loss. */
    State peak;

    int peakIndex;

    Tally(Engine engine, Optional<Contraction> contraction) {
        envelope = new Envelope(engine.limits());
        runs = contraction.map(RunWatch::new);
        neutrals = new NeutralWatch(engine.limits());
        devices = new DeviceWatch(engine.circuit());
    }

    void see(State state, int index, int step) {
        runs.ifPresent(watch -> watch.see(state.voltages(), step));
        neutrals.see(state);
        devices.see(state);
        iterations += state.iterations();
        if (!state.settled()) {
            unsettled.add(step);
        }
        keepIfPeak(state, index);
    }

    private void keepIfPeak(State state, int index) {
        double more = peak == null
                ? 1
                : state.reading().lossKva().re() - peak.reading().lossKva().re();
        if (more > 0 || more == 0 && index < peakIndex) {
            peak = state;
            peakIndex = index;
        }
    }

    Tally merge(Tally other) {
        envelope.merge(other.envelope);
        runs.ifPresent(watch -> watch.merge(other.runs.orElseThrow()));
        neutrals.merge(other.neutrals);
        devices.merge(other.devices);
        unsettled.addAll(other.unsettled);
        iterations += other.iterations;
        keepIfPeak(other.peak, other.peakIndex);
        return this;
    }
}
