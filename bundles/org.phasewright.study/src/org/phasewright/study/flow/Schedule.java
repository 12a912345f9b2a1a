package org.phasewright.study.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.phasewright.model.Customer;
import org.phasewright.model.Profile;
import org.phasewright.model.internal.BadDataException;
import org.phasewright.solver.LoadState;
import org.phasewright.study.circuit.Circuit;

/** The load states of one period, numbered from 0. */
public final class Schedule {
    private final Period period;
    private final Timeline timeline;
    private final LoadState rated;
    private final List<Profile> profiles;
    private final int[] profileOfLeg;

    public Schedule(Circuit circuit, Period period) throws BadDataException {
        this.period = period;
        timeline = Timeline.of(circuit.feeder());
        rated = circuit.network().ratedLoads();
        profiles = circuit.customers().stream()
                .map(Customer::getProfile)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Map<Profile, Integer> index = new HashMap<>();
        profiles.forEach(profile -> index.put(profile, index.size()));
        profileOfLeg = circuit.customers().stream()
                .mapToInt(customer -> index.getOrDefault(customer.getProfile(), profiles.size()))
                .toArray();
        if (!period.equals(Period.RATED) && timeline.steps() == 0) {
            throw new BadDataException(
                    null,
                    "no-profile",
                    "No load has a profile, so the feeder has no time steps. Study it at rated loads.");
        }
        if (period.step() > timeline.steps()) {
            throw new BadDataException(
                    null,
                    "no-such-step",
                    "There is no step " + period.step() + ": the feeder's profiles have " + timeline.steps() + ".");
        }
    }

    public Period period() {
        return period;
    }

    public int size() {
        return period.allSteps() ? timeline.steps() : 1;
    }

    /** What a state's kW are multiplied by to give the period's loss: hours over a profile, and otherwise 1. */
    public double weight() {
        return period.allSteps() ? timeline.stepHours() : 1;
    }

    public int step(int index) {
        return period.allSteps() ? index + 1 : period.step();
    }

    /** NaN at rated loads. */
    public double hourOfDay(int index) {
        return step(index) == 0 ? Double.NaN : step(index) * timeline.stepHours() % 24;
    }

    public LoadState loads(int index) {
        return step(index) == 0 ? rated : scaled(factors(step(index)));
    }

    public LoadState meanLoads() {
        if (!period.allSteps()) {
            return loads(0);
        }
        double[] mean = new double[2 * profiles.size() + 2];
        for (int step = 1; step <= size(); step++) {
            double[] factors = factors(step);
            for (int i = 0; i < mean.length; i++) {
                mean[i] += factors[i];
            }
        }
        return scaled(Arrays.stream(mean).map(sum -> sum / size()).toArray());
    }

    private double[] factors(int step) {
        double[] factors = new double[2 * profiles.size() + 2];
        Arrays.fill(factors, 1);
        for (int i = 0; i < profiles.size(); i++) {
            Profile profile = profiles.get(i);
            // A value holds for the interval that ends at its time.
            int at = (int) ((long) Math.ceil(step * timeline.stepHours() * 60 / profile.getStepMinutes() - 1e-7) - 1);
            at = Math.floorMod(at, profile.getValues().size());
            factors[2 * i] = profile.getValues().get(at);
            factors[2 * i + 1] = profile.getReactiveValues().size() == 0
                    ? factors[2 * i]
                    : profile.getReactiveValues().get(at);
        }
        return factors;
    }

    private LoadState scaled(double[] factors) {
        double[] va = new double[2 * profileOfLeg.length];
        for (int leg = 0; leg < profileOfLeg.length; leg++) {
            va[2 * leg] = rated.watts(leg) * factors[2 * profileOfLeg[leg]];
            va[2 * leg + 1] = rated.vars(leg) * factors[2 * profileOfLeg[leg] + 1];
        }
        return new LoadState(va);
    }
}
