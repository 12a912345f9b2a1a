package org.phasewright.study.flow;

import java.util.List;
import java.util.Objects;
import org.phasewright.model.Customer;
import org.phasewright.model.Feeder;
import org.phasewright.model.Profile;
import org.phasewright.model.internal.Elements;

/** The time steps of a feeder: as short as its finest profile's, and as many as fill its longest. */
public record Timeline(int steps, double stepHours) {
    private static final int MOST_STEPS = 40_000_000;

    /** No steps if no load or generator has a profile. */
    public static Timeline of(Feeder feeder) {
        List<Profile> used = Elements.all(feeder, Customer.class).stream()
                .filter(Customer::isInService)
                .map(Customer::getProfile)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<Profile> varying =
                used.stream().filter(profile -> profile.getValues().size() > 1).toList();
        List<Profile> timed = varying.isEmpty() ? used : varying;
        double minutes =
                timed.stream().mapToDouble(Profile::getStepMinutes).min().orElse(60);
        double span = timed.stream()
                .mapToDouble(profile ->
                        profile.getStepMinutes() * profile.getValues().size())
                .max()
                .orElse(0);
        return new Timeline((int) Math.min(MOST_STEPS, Math.round(span / minutes)), minutes / 60);
    }
}
