package org.phasewright.study.conditions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasewright.model.Customer;
import org.phasewright.model.Generator;
import org.phasewright.model.GeneratorKind;
import org.phasewright.model.PvSystem;
import org.phasewright.model.elements.Timeline;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.StepControl;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Moment;
import org.phasewright.study.generation.Output;

/**
 * A year for a feeder without load profiles. All loads rise and fall together between a quarter of their rating and all of
 * it. The hours are spread over that range as evenly as gives the stated loss factor, the mean of the squared load.
 *
 * @param levels the shares of the rated load at which it is solved, evenly spaced, in the order of solving
 * @param sunny whether each level is solved in the sun too
 */
public record LoadCycle(List<Double> levels, boolean sunny) {

    public static final double LOWEST = 0.25;

    /** Together these have the mean, 0.2, and the mean square, 0.12, of solar output in a sunny country. */
    public static final double SUN = 0.6;

    public static final double SUNNY_SHARE = 1.0 / 3;

    /** The loss is smooth in the load, except where capacitors switch. */
    private static final int SMOOTH_LEVELS = 4;

    private static final int SWITCHED_LEVELS = 11;

    /** Far enough for all weight to lie on one end. */
    private static final double STEEPEST = 400;

    /** Every other level is met on the way up and the rest on the way down, since a capacitor switches later than it switches back. */
    static LoadCycle of(Engine engine) {
        int count =
                engine.controls().stream().anyMatch(StepControl.class::isInstance) ? SWITCHED_LEVELS : SMOOTH_LEVELS;
        return new LoadCycle(
                IntStream.range(0, count)
                        .map(i -> 2 * i < count ? 2 * i : 2 * (count - i) - 1)
                        .mapToObj(rung -> LOWEST + (1 - LOWEST) * rung / (count - 1))
                        .toList(),
                engine.circuit().customers().stream().anyMatch(LoadCycle::isSolar));
    }

    private static boolean isSolar(Customer customer) {
        return customer instanceof PvSystem
                || customer instanceof Generator generator && generator.getKind() == GeneratorKind.PV;
    }

    /** The number of its states. */
    public int size() {
        return levels.size() * (sunny ? 2 : 1);
    }

    LoadStates states(Circuit circuit) {
        Moment rated = Moment.rated(circuit.network().ratedLoads());
        return new LoadStates(
                "the load cycle",
                i -> {
                    double sun = i < levels.size() ? 0 : SUN;
                    // Solar that is stated as a plain generator has no inverter to take the share.
                    return rated.scaled(circuit, levels.get(i % levels.size()), Optional.of(new Output(1, sun, 0, 0)))
                            .times(circuit.customers().stream()
                                    .mapToDouble(each -> isSolar(each) ? sun : 1)
                                    .toArray());
                },
                new double[size()]);
    }

    /**
     * The hours of a year in each of its states.
     *
     * @param lossHours the loss factor times the hours of a year. Under that of the lowest level, the rest of the year is idle
     */
    public double[] hours(double lossHours) {
        double factor = lossHours / Timeline.HOURS_A_YEAR;
        double low = -STEEPEST;
        double high = STEEPEST;
        for (int halving = 0; halving < 60; halving++) {
            double middle = (low + high) / 2;
            boolean tooLight = meanSquare(shares(middle)) < factor;
            low = tooLight ? middle : low;
            high = tooLight ? high : middle;
        }
        double[] shares = shares(low);
        double year = lossHours / meanSquare(shares);
        return IntStream.range(0, size())
                .mapToDouble(i -> year
                        * shares[i % levels.size()]
                        * (!sunny ? 1 : i < levels.size() ? 1 - SUNNY_SHARE : SUNNY_SHARE))
                .toArray();
    }

    /** In proportion to e^(slope · level), by the trapezoid rule. */
    private double[] shares(double slope) {
        double[] shares = levels.stream()
                .mapToDouble(level -> Math.exp(slope * level) * (level == LOWEST || level == 1 ? 0.5 : 1))
                .toArray();
        double sum = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / sum).toArray();
    }

    private double meanSquare(double[] shares) {
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * Math.pow(levels.get(i), 2))
                .sum();
    }
}
