package org.phasewright.io.opendss.builders;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.opendss.classes.ShapeClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.Numbers;
import org.phasewright.model.Profile;
import org.phasewright.model.problems.InvalidInputException;

/** Gives a profile the times of its shape. */
final class ShapeTimes {
    /** Of a step. Files give the hours of minutes to a few digits only. */
    private static final double ROUNDING = 0.01;

    /** Uneven times are studied in steps that meet them all, unless that takes this many times as many. */
    private static final int MOST_REFINEMENT = 12;

    private ShapeTimes() {}

    static void set(Profile profile, DssObject shape, Draft draft) {
        double[] hours = ShapeClass.values(shape, "hour");
        int count = profile.getValues().size();
        if (shape.has("interval") && shape.number("interval") != 0
                || hours.length == 0 && shape.number("interval") != 0
                || count == 1) {
            profile.setStepMinutes(shape.number("interval") == 0 ? 60 : NumberText.tidy(shape.number("interval") * 60));
            return;
        }
        if (hours.length != count
                || IntStream.range(1, count).anyMatch(i -> hours[i] <= hours[i - 1])
                || hours[0] < 0) {
            throw new InvalidInputException(
                    shape
                            + " needs an hour for each of its values, each later than the last. Correct it, or give it an interval.");
        }
        if (!shape.has("interval") && IntStream.range(0, count).anyMatch(i -> hours[i] != i + 1)) {
            draft.warn(
                    shape,
                    "its hours are used. OpenDSS ignores them, and takes one value an hour, unless it has interval=0. Add that.");
        }
        double step = step(hours);
        profile.setStepMinutes(NumberText.tidy(step * 60));
        profile.setHours(Numbers.of(hours));
    }

    private static double step(double[] hours) {
        double shortest = IntStream.range(0, hours.length)
                .mapToDouble(i -> hours[i] - (i == 0 ? 0 : hours[i - 1]))
                .filter(gap -> gap > 0)
                .min()
                .orElseThrow();
        double last = hours[hours.length - 1];
        double even = last / (hours[0] == 0 ? hours.length - 1 : hours.length);
        return DoubleStream.concat(
                        DoubleStream.of(even),
                        IntStream.rangeClosed(1, MOST_REFINEMENT).mapToDouble(parts -> shortest / parts))
                .filter(step -> Arrays.stream(hours)
                        .allMatch(hour -> Math.abs(hour / step - Math.rint(hour / step)) <= ROUNDING))
                .findFirst()
                .orElse(Math.max(shortest, even / MOST_REFINEMENT));
    }
}
