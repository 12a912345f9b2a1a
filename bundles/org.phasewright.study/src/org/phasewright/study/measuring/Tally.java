package org.phasewright.study.measuring;

import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.phasewright.study.circuit.Contraction;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.State;

/** What is kept of the steps that one thread has solved. Tallies merge to the same result however the steps were shared out. */
public final class Tally {
    public final Envelope envelope;
    public final Optional<RunWatch> runs;
    public final NeutralWatch neutrals;
    public final DeviceWatch devices;
    /** The steps in which controls hunt; 0 for rated loads. */
    public final SortedSet<Integer> unsettled = new TreeSet<>();

    public int iterations;
    /** The state of the highest loss. */
    public State peak;

    public int peakIndex;

    public Tally(Engine engine, Optional<Contraction> contraction) {
        envelope = new Envelope(engine.limits());
        runs = contraction.map(RunWatch::new);
        neutrals = new NeutralWatch(engine.limits());
        devices = new DeviceWatch(engine.circuit());
    }

    public void see(State state, int index, int step) {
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
                : state.totals().lossKva().re() - peak.totals().lossKva().re();
        if (more > 0 || more == 0 && index < peakIndex) {
            peak = state;
            peakIndex = index;
        }
    }

    public Tally merge(Tally other) {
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
