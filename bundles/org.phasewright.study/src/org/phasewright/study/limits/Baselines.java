package org.phasewright.study.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.study.conditions.LoadStates;
import org.phasewright.study.flow.Engine;

/**
 * The load states in which a search solves its plans.
 *
 * @param studied the studied states, with real taps
 * @param judged those in which the limits must hold, with taps in mid-band: first the studied states, then each operating condition
 * @param valued whichever form of the studied states gives the objective
 * @param notes on the conditions in which nothing could be checked
 */
public record Baselines(Baseline studied, List<Baseline> judged, Baseline valued, List<String> notes) {
    /** @param byRealTaps whether the objective is of the taps as they come to rest, as a cure must be */
    public static Baselines of(
            Engine engine, LoadStates studiedStates, List<LoadStates> conditions, Taps midBand, boolean byRealTaps)
            throws NoSolutionException {
        Baseline studied = Baseline.of(engine, studiedStates, Taps.REAL);
        List<Baseline> judged = new ArrayList<>();
        judged.add(
                midBand.areCentred()
                        ? Baseline.of(engine, studiedStates, byRealTaps ? midBand.roughly() : midBand)
                        : studied);
        List<String> notes = new ArrayList<>();
        for (LoadStates condition : conditions) {
            try {
                judged.add(Baseline.of(engine, condition, midBand.roughly()));
            } catch (NoSolutionException e) {
                notes.add("Even without a move, the power flow has no solution in the condition \"" + condition.name()
                        + "\", so no plan could be checked in it.");
            }
        }
        return new Baselines(studied, List.copyOf(judged), byRealTaps ? studied : judged.get(0), notes);
    }

    public boolean areRegulated() {
        return judged.get(0) != studied;
    }

    public List<Baseline> conditions() {
        return judged.subList(1, judged.size());
    }

    /** Each once, the valued first. */
    public List<Baseline> searched() {
        return valued == judged.get(0)
                ? judged
                : Stream.concat(Stream.of(valued), judged.stream()).toList();
    }
}
