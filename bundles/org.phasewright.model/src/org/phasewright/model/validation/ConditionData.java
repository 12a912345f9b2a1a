package org.phasewright.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Feeder;
import org.phasewright.model.OperatingCondition;
import org.phasewright.model.Profile;
import org.phasewright.model.elements.Profiles;
import org.phasewright.model.rules.Findings;

/** Operating conditions lie within the profiles, and give their shares in per cent. */
final class ConditionData implements Rule {
    /** A share up to this was probably meant as a multiplier. */
    private static final double HIGHEST_MULTIPLIER = 1.5;

    @Override
    public void check(Inspection inspection, Findings findings) {
        Feeder feeder = inspection.feeder();
        checkShare(feeder, "light load", feeder.getLightLoadPercent(), findings);
        // A faulty profile has its own message, and no length to go by.
        boolean timed =
                inspection.sound(Profile.class).size() == feeder.getProfiles().size();
        for (OperatingCondition condition : inspection.sound(OperatingCondition.class)) {
            checkShare(condition, "load", condition.getLoadPercent(), findings);
            checkShare(condition, "generation", condition.getGenerationPercent(), findings);
            if (condition.isSetStep() && timed) {
                checkStep(condition, Profiles.steps(feeder), findings);
            }
        }
    }

    private static void checkShare(EObject owner, String what, double percent, Findings findings) {
        if (percent > 0 && percent <= HIGHEST_MULTIPLIER) {
            findings.warning(
                    owner,
                    "its " + what + " is only " + NumberText.brief(percent) + " %. If that is a multiplier, write "
                            + NumberText.brief(100 * percent) + ".");
        }
    }

    private static void checkStep(OperatingCondition condition, long steps, Findings findings) {
        String at = "it is at step " + condition.getStep() + ", but ";
        if (steps == 0) {
            findings.error(
                    condition,
                    at + "nothing in service follows a profile. Add profiles or readings, or empty the step.");
        } else if (condition.getStep() > steps) {
            findings.error(
                    condition, at + "the profiles have " + Wording.count(steps, "step") + ". Choose one of those.");
        }
    }
}
