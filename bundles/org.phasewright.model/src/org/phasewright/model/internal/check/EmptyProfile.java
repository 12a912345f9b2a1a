package org.phasewright.model.internal.check;

import org.phasewright.model.Profile;
import org.phasewright.model.rules.Findings;

/** A profile has values, and as many reactive ones if it has any. */
final class EmptyProfile implements Rule {
    @Override
    public void check(Inspection inspection, Findings findings) {
        for (Profile profile : inspection.sound(Profile.class)) {
            int count = profile.getValues().size();
            int reactive = profile.getReactiveValues().size();
            if (count == 0 || reactive != 0 && reactive != count) {
                findings.error(
                        profile,
                        "it has " + count + " values and " + reactive
                                + " reactive values. Give one at least, and no or as many reactive ones.");
            }
        }
    }
}
