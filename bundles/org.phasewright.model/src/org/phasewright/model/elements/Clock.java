package org.phasewright.model.elements;

import java.util.Locale;

/**
 * A step of the profiles with its time.
 *
 * @param step 0 for rated loads
 * @param hours from the start of the profiles to the end of the step
 * @param condition the name of the operating condition; empty in the studied state
 */
public record Clock(int step, double hours, String condition) {
    public Clock(int step, double hours) {
        this(step, hours, "");
    }

    /** Ends a sentence, with its own leading space; empty at rated loads. */
    public String inWords() {
        return !condition.isEmpty() ? " in the condition \"" + condition + "\"" : step == 0 ? "" : " in " + this;
    }

    /** "09:26", or "day 3, 14:00"; empty at rated loads. */
    public String time() {
        long minutes = Math.round(60 * hours);
        long day = Math.max(0, minutes - 1) / 1440;
        String clock = String.format(Locale.ROOT, "%02d:%02d", minutes / 60 - 24 * day, minutes % 60);
        return step == 0 ? "" : day == 0 ? clock : "day " + (day + 1) + ", " + clock;
    }

    @Override
    public String toString() {
        return !condition.isEmpty() ? condition : step == 0 ? "rated loads" : "step " + step + " (" + time() + ")";
    }
}
