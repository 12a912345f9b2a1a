package org.phasewright.study.robustness;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.phasewright.study.moves.Move;
import org.phasewright.study.robustness.Variants.Outcome;

/**
 * What a plan gives where the feeder is not as its data say. Savings are in the unit of the study's loss, unless a level has its own.
 *
 * @param trials those that have a solution both before and after
 * @param unsolved how many have none
 * @param sampledSteps the steps on which trials over a profile were solved; 0 if on all, or if there is no profile
 * @param checks the moves, those first whose saving depends most on their phase record
 */
public record Robustness(
        Uncertainty uncertainty,
        List<Level> levels,
        List<Outcome> trials,
        int unsolved,
        int sampledSteps,
        Optional<Holdout> holdout,
        List<Check> checks,
        List<String> notes) {

    /** @param outcome in kW; empty if the flow has no solution */
    public record Level(String id, String label, Optional<Outcome> outcome) {}

    /**
     * A plan made on the first part of the profiles, tried on the rest.
     *
     * @param sharedMoves those that the chosen plan has too
     * @param chosenOnSecond what the chosen plan, which has seen both parts, saves on the second
     */
    public record Holdout(
            int firstSteps,
            int secondSteps,
            int moves,
            int sharedMoves,
            double savingOnFirst,
            Outcome onSecond,
            double chosenOnSecond) {}

    /**
     * @param step in the work order, from 1
     * @param ifWrong the least that the plan gives if this part is not on its recorded phase
     * @param share of the plan's gain that would then be lost
     */
    public record Check(int step, Move move, Outcome ifWrong, double share) {}

    /** @param share from 0 to 1. There must be a trial */
    public double quantile(ToDoubleFunction<Outcome> figure, double share) {
        double[] sorted = trials.stream().mapToDouble(figure).sorted().toArray();
        double at = share * (sorted.length - 1);
        return sorted[(int) at] + (at - (int) at) * (sorted[(int) Math.ceil(at)] - sorted[(int) at]);
    }

    /** The trials in which the plan lowers its objective. */
    public long gaining() {
        return trials.stream()
                .filter(trial -> trial.valueAfter() < trial.valueBefore())
                .count();
    }
}
