package org.phasewright.report.pictures;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.diagram.Colours;
import org.phasewright.model.Feeder;
import org.phasewright.report.Notation;

/**
 * Colours for an amount. The bounds follow from the limits and never from the results, so a colour means the same on every feeder.
 *
 * @param colours one more than the bounds
 * @param limits the places among the bounds of those that are limits
 */
public record ColourScale(
        List<Double> bounds, List<String> labels, List<Integer> colours, Set<Integer> limits, String unit) {
    /** That of EN 50160 and IEC 61000-2-2, for a feeder that states none. */
    public static final double USUAL_UNBALANCE_PERCENT = 2;

    private static final double NEAR_PU = 0.02;
    private static final double FAR_PU = 0.03;
    private static final List<Integer> RISING =
            List.of(Colours.CALM, Colours.BUSY, Colours.NEAR, Colours.PAST, Colours.FAR_PAST);

    private static ColourScale of(
            List<Double> bounds,
            DoubleFunction<String> label,
            List<Integer> colours,
            Set<Integer> limits,
            String unit) {
        return new ColourScale(bounds, bounds.stream().map(label::apply).toList(), colours, limits, unit);
    }

    /** How near to a limit a voltage counts as close to it. */
    public static double nearPu(Feeder feeder) {
        return Math.min(NEAR_PU, (feeder.getMaxVoltagePu() - feeder.getMinVoltagePu()) / 4);
    }

    public static ColourScale voltage(Feeder feeder, Notation notation) {
        double low = feeder.getMinVoltagePu();
        double high = feeder.getMaxVoltagePu();
        return of(
                List.of(low - FAR_PU, low, low + nearPu(feeder), high - nearPu(feeder), high, high + FAR_PU),
                pu -> NumberText.brief(Double.parseDouble(notation.voltage(pu))),
                List.of(
                        Colours.FAR_PAST,
                        Colours.PAST,
                        Colours.NEAR,
                        Colours.CALM,
                        Colours.NEAR_HIGH,
                        Colours.PAST_HIGH,
                        Colours.FAR_PAST_HIGH),
                Set.of(1, 4),
                notation.voltageUnit());
    }

    static ColourScale loading() {
        return of(List.of(50.0, 80.0, 100.0, 120.0), NumberText::brief, RISING, Set.of(2), "% of rating");
    }

    static ColourScale unbalance(Feeder feeder) {
        boolean stated = feeder.isSetMaxUnbalancePercent();
        double limit = stated ? feeder.getMaxUnbalancePercent() : USUAL_UNBALANCE_PERCENT;
        return of(
                Stream.of(0.5, 0.8, 1.0, 1.5).map(share -> share * limit).toList(),
                NumberText::brief,
                RISING,
                Set.of(2),
                stated ? "%" : "%, the usual limit");
    }

    /** No colour of a violation, since a current is none. */
    static ColourScale current() {
        return of(
                List.of(10.0, 30.0, 100.0, 300.0),
                NumberText::brief,
                List.of(Colours.CALM, Colours.BUSY, Colours.NEAR_HIGH, Colours.PAST_HIGH, Colours.FAR_PAST_HIGH),
                Set.of(),
                "A");
    }

    /** A value at a limit is within it. */
    public int colour(double value) {
        int middle = limits.size() == 2 ? bounds.size() / 2 : 0;
        return colours.get((int) IntStream.range(0, bounds.size())
                .filter(i -> i < middle ? value >= bounds.get(i) : value > bounds.get(i))
                .count());
    }
}
