package org.phasewright.model.elements;

import java.util.List;
import org.phasewright.model.Feeder;
import org.phasewright.model.Profile;

/** The time steps of a feeder: as short as its finest profile's, and as many as fill its longest. */
public record Timeline(int steps, double stepHours) {
    public static final double HOURS_A_YEAR = 8760;

    private static final int MOST_STEPS = 40_000_000;

    /** No steps if nothing follows a profile. */
    public static Timeline of(Feeder feeder) {
        List<Profile> used = Profiles.used(feeder);
        List<Profile> varying =
                used.stream().filter(profile -> profile.getValues().size() > 1).toList();
        List<Profile> timed = varying.isEmpty() ? used : varying;
        double minutes =
                timed.stream().mapToDouble(Profile::getStepMinutes).min().orElse(60);
        double span = timed.stream().mapToDouble(Profiles::spanMinutes).max().orElse(0);
        return new Timeline((int) Math.min(MOST_STEPS, Math.round(span / minutes)), minutes / 60);
    }
}
