package org.phasewright.study.plans;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.phasewright.model.Feeder;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Objective;
import org.phasewright.study.limits.Worsening;
import org.phasewright.study.moves.Move;
import org.phasewright.study.results.Flow;

/**
 * A verified plan.
 *
 * @param steps in the order of work
 * @param bound a proved lower bound on the value
 * @param modelBound an estimate of the same from the balancer's model, never above the value
 * @param after the power flow of the feeder with the moves made
 * @param tapSaving the part of the saving that goes if taps and capacitor steps are held where they are today; empty if the
 *     flow then has no solution
 * @param worsens what the rule on each phase would refuse, in any condition
 */
public record Plan(
        Objective objective,
        Assignment assignment,
        List<Step> steps,
        double value,
        OptionalDouble bound,
        OptionalDouble modelBound,
        Flow after,
        OptionalDouble tapSaving,
        List<Worsening> worsens,
        Outlook outlook,
        List<String> notes) {
    public static Plan unchanged(Objective objective, int units, Flow before, Outlook outlook) {
        return new Plan(
                objective,
                Assignment.unchanged(units),
                List.of(),
                Measures.of(objective, before).orElseThrow(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                before,
                OptionalDouble.of(0),
                List.of(),
                outlook,
                List.of());
    }

    /** In the order of work. */
    public List<Move> moves() {
        return steps.stream().map(Step::move).toList();
    }

    public boolean isOptimal() {
        return bound.isPresent() && value <= bound.getAsDouble() + 1e-7 * Math.abs(value) + 1e-20;
    }

    public String status() {
        return isOptimal() ? "optimal" : "best-found";
    }

    /** The feeder with the moves made. */
    public Feeder feeder() {
        return after.detail().feeder();
    }

    Plan cautioning(String note) {
        return new Plan(
                objective,
                assignment,
                steps,
                value,
                bound,
                modelBound,
                after,
                tapSaving,
                worsens,
                outlook,
                Stream.concat(Stream.of(note), notes.stream()).toList());
    }
}
