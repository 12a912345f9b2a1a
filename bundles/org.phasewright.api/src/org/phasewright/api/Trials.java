package org.phasewright.api;

import java.util.List;
import java.util.OptionalDouble;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.report.plans.RobustnessReport;
import org.phasewright.study.robustness.Variants;

/** What a plan gives where loads and phase records are not as the data say. */
public final class Trials {
    private final MovePlan plan;
    private final RobustnessReport report;

    Trials(MovePlan plan, RobustnessReport report) {
        this.plan = plan;
        this.report = report;
    }

    /** The trials that have a solution. */
    public int count() {
        return report.found().trials().size();
    }

    /** Those in which the plan lowers its objective. */
    public int gaining() {
        return (int) report.found().gaining();
    }

    /**
     * The loss saved, in the unit of {@link MovePlan#saving}. Empty if no trial has a solution.
     *
     * @param share of the trials that save less, from 0 to 1: 0.5 gives the median
     */
    public OptionalDouble saving(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new InvalidInputException("The share must be from 0 to 1.");
        }
        return count() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(report.found().quantile(Variants.Outcome::saving, share));
    }

    /** The moves whose phase a crew should confirm, those first on which most of the gain depends. */
    public List<PhaseMove> checkFirst() {
        return report.found().checks().stream()
                .map(check -> plan.moves().get(check.step() - 1))
                .toList();
    }

    /** All that in a few sentences. */
    public String verdict() {
        return report.verdict();
    }

    /** How the trials were made. */
    public List<String> notes() {
        return List.copyOf(report.notes());
    }

    RobustnessReport report() {
        return report;
    }
}
