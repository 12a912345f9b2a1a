package org.phasewright.io.opendss.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasewright.model.Numbers;
import org.phasewright.model.Profile;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.internal.Figures;

/** Builds profiles from load shapes. Of an element's yearly, daily and duty shapes, that of the script's mode is taken, or else the first. */
final class ProfileBuilder {
    private final Draft draft;
    private final Map<List<Object>, Profile> built = new HashMap<>();
    private final Set<DssObject> used = new HashSet<>();

    ProfileBuilder(Draft draft) {
        this.draft = draft;
    }

    private DssObject shape(DssObject object) {
        List<String> order = switch (draft.script.options.text("mode")) {
            case "daily" -> List.of("daily");
            case "yearly" -> List.of("yearly", "daily");
            case "duty" -> List.of("duty", "daily");
            default -> List.of("yearly", "daily", "duty");
        };
        return order.stream()
                .map(object::reference)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Null if the element has no shape. */
    Profile of(DssObject object, Complex ratedKva, double loadScale) {
        DssObject shape = shape(object);
        if (shape == null) {
            return null;
        }
        if (!shape.flag("useactual")) {
            return built.computeIfAbsent(
                    List.of(shape),
                    key -> create(shape, ShapeClass.values(shape, "mult"), ShapeClass.values(shape, "qmult")));
        }
        // A shape in actual kW becomes multipliers of this element's rating.
        boolean followsFactor = object.flag("pfGiven") || !object.type().name().equals("load");
        return built.computeIfAbsent(List.of(shape, ratedKva, loadScale, followsFactor), key -> {
            double[] kw = ShapeClass.values(shape, "mult");
            double[] reactive = shape.has("qmult")
                    ? shares(ShapeClass.values(shape, "qmult"), ratedKva.im() * loadScale)
                    : new double[followsFactor ? 0 : kw.length];
            return create(shape, shares(kw, ratedKva.re() * loadScale), reactive);
        });
    }

    Profile of(DssObject pv, Inverter inverter) {
        DssObject shape = shape(pv);
        if (shape == null) {
            return null;
        }
        List<Complex> outputs = Arrays.stream(ShapeClass.values(shape, "mult"))
                .mapToObj(inverter::output)
                .toList();
        Numbers active = Numbers.of(shares(
                outputs.stream().mapToDouble(Complex::re).toArray(),
                inverter.output(1).re()));
        Numbers reactive = inverter.output(1).im() == 0
                ? Numbers.EMPTY
                : Numbers.of(shares(
                        outputs.stream().mapToDouble(Complex::im).toArray(),
                        inverter.output(1).im()));
        return built.computeIfAbsent(
                List.of(shape, active, reactive),
                key -> create(
                        shape, active.stream().toArray(), reactive.stream().toArray()));
    }

    private static double[] shares(double[] values, double rated) {
        if (rated == 0 && Arrays.stream(values).anyMatch(value -> value != 0)) {
            throw new IllegalArgumentException("its rated power is zero, but its shape's is not. Give it a rating.");
        }
        return Arrays.stream(values)
                .map(value -> rated == 0 ? 0 : value / rated)
                .toArray();
    }

    private Profile create(DssObject shape, double[] active, double[] reactive) {
        double hours = shape.number("interval") != 0 ? shape.number("interval") : evenInterval(shape);
        if (used.add(shape) && shape.number("npts", 0) > active.length) {
            draft.script.warning(shape + " has " + active.length + " values, fewer than its npts. Those are used.");
        }
        Profile profile = draft.add(Draft.FACTORY.createProfile(), shape.name(), shape.origin());
        profile.setStepMinutes(Figures.tidy(hours * 60));
        profile.setValues(Numbers.of(active));
        profile.setReactiveValues(Numbers.of(reactive));
        return profile;
    }

    private static double evenInterval(DssObject shape) {
        double[] hours = ShapeClass.values(shape, "hour");
        if (hours.length == 0
                || hours[0] <= 0
                || IntStream.range(0, hours.length)
                        .anyMatch(i -> Math.abs(hours[i] - (i + 1) * hours[0]) > 1e-6 * hours[i])) {
            throw DssClass.unsupported(shape + ", whose times are not 1, 2, 3… times one interval,");
        }
        return hours[0];
    }

    void noteUnused() {
        draft.script.all("loadshape").stream()
                .filter(shape -> !used.contains(shape))
                .forEach(shape -> draft.script.skip("unused loadshape"));
    }
}
