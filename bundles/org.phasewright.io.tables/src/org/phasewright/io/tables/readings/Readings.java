package org.phasewright.io.tables.readings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.common.text.Wording;
import org.phasewright.io.ReadContext;
import org.phasewright.io.files.Refusal;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Load;
import org.phasewright.model.Numbers;
import org.phasewright.model.Profile;
import org.phasewright.model.Shunt;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Names;
import org.phasewright.model.problems.Origin;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Progress;

/**
 * The readings of a feeder's meters, all on the same steps.
 *
 * @param start of the first step, in ISO 8601
 */
public record Readings(String file, String start, long stepMinutes, List<Meter> meters, boolean rateAtPeak) {
    /** Keeps the phases of a load that draws nothing at the peak, since a load has the legs that it has power on. */
    private static final double LEAST_KW = 1e-6;

    /**
     * @param kvar empty if it was not measured
     * @param filled how many of its values were missing
     */
    public record Meter(String load, Numbers kw, Numbers kvar, long filled) {}

    /**
     * Reads those of the feeder's loads, and leaves the feeder as it is.
     *
     * @throws Refusal if they cannot be used
     * @throws CancellationException if told to stop
     */
    public static Readings read(
            Path source, Feeder feeder, ReadingOptions options, Progress progress, ReadContext context)
            throws IOException {
        String file = source.toString();
        List<String> names = feeder.getLoads().stream().map(Elements::name).toList();
        RawReadings raw = gather(source, new RawReadings(names, '\0', context), options, progress, context);
        char thousands = raw.misreadMark();
        if (thousands != 0) {
            raw = new RawReadings(names, thousands, context);
            gather(source, raw, options, progress, context);
        }
        if (raw.channels().isEmpty()) {
            throw new Refusal(
                    new Origin(file, 0),
                    raw.unknown().isEmpty() || !raw.meters().isEmpty()
                            ? "There is no reading under the headings."
                            : "None of the meters is a load of the feeder. A meter has the name of its load; the file has "
                                    + Wording.some(raw.unknown()) + ", and the feeder " + Wording.some(names) + ".");
        }
        Regulariser regular = new Regulariser(file, raw, options, context);
        List<Meter> meters = regular.meters();
        if (meters.isEmpty()) {
            throw new Refusal(new Origin(file, 0), "No meter has readings of active power. Add kW or kWh.");
        }
        if (!raw.unknown().isEmpty()) {
            context.warning(
                    file,
                    0,
                    "Left out " + Wording.count(raw.unknown().size(), "unknown meter")
                            + ", for which the feeder has no load: " + Wording.some(raw.unknown()) + ".");
        }
        raw.otherUnits()
                .forEach((unit, count) ->
                        context.warning(file, 0, "Left out " + Wording.count(count, "value") + " in " + unit + "."));
        Readings readings =
                new Readings(file, regular.startText(), regular.stepMinutes(), meters, options.rateAtPeak());
        new ReadingsFit(readings, feeder, context).check();
        return readings;
    }

    private static RawReadings gather(
            Path source, RawReadings raw, ReadingOptions options, Progress progress, ReadContext context)
            throws IOException {
        List<String> others = new ArrayList<>();
        List<String> read = new ArrayList<>();
        RowStream.each(
                source, context, stream -> (raw.add(stream, options, progress) ? read : others).add(stream.file()));
        if (read.isEmpty()) {
            throw new Refusal(
                    new Origin(source.toString(), 0),
                    "No headings of readings were found. Head the columns meter, timestamp and kw or kwh; or timestamp, and a load's name for each other.");
        }
        others.forEach(sheet -> context.warning(sheet, 0, "This sheet has no headings of readings, and was not read."));
        if (raw.isFaulty()) {
            throw new Refusal(
                    new Origin(source.toString(), 0), "The readings were not used. Correct the rows that are named.");
        }
        return raw;
    }

    public int steps() {
        return meters.get(0).kw.size();
    }

    /** What all meters draw in each step. */
    public double[] totalKw() {
        double[] total = new double[steps()];
        meters.forEach(meter -> Arrays.setAll(total, step -> total[step] + meter.kw.get(step)));
        return total;
    }

    /** Counted from 0. */
    public int peakStep() {
        double[] total = totalKw();
        return IntStream.range(0, total.length)
                .reduce((a, b) -> total[b] > total[a] ? b : a)
                .orElseThrow();
    }

    /** Makes them the profiles of their loads. Earlier readings that nothing uses any longer go. */
    public void attach(Feeder feeder) {
        Map<String, Load> loads = feeder.getLoads().stream()
                .collect(Collectors.toMap(Elements::name, load -> load, (first, second) -> first));
        Set<Profile> replaced = new HashSet<>();
        for (Meter meter : meters) {
            replaced.add(loads.get(meter.load).getProfile());
            loads.get(meter.load).setProfile(null);
        }
        Elements.all(feeder, Shunt.class)
                .forEach(shunt -> shunt.eCrossReferences().forEach(replaced::remove));
        feeder.getProfiles().removeIf(profile -> replaced.contains(profile) && profile.getMeasuredFrom() != null);
        Names names = Names.of(feeder, FeederPackage.Literals.PROFILE);
        int peak = rateAtPeak ? peakStep() : 0;
        for (Meter meter : meters) {
            Profile profile = FeederFactory.eINSTANCE.createProfile();
            profile.setName(names.like(meter.load + "_meter"));
            profile.setActual(true);
            profile.setMeasuredFrom(start);
            profile.setStepMinutes(stepMinutes);
            profile.setValues(meter.kw);
            profile.setReactiveValues(meter.kvar);
            if (meter.filled > 0) {
                profile.setNote(Wording.count(meter.filled, "missing value") + " filled in.");
            }
            loads.get(meter.load).setProfile(Elements.add(feeder, profile));
            if (rateAtPeak) {
                rate(loads.get(meter.load), meter, peak);
            }
        }
    }

    private static void rate(Load load, Meter meter, int step) {
        double kw = meter.kw.get(step) == 0 ? LEAST_KW : meter.kw.get(step);
        Complex kva = new Complex(kw, meter.kvar.size() > 0 ? meter.kvar.get(step) : kw * Legs.kvarPerKw(load));
        double[] shares =
                IntStream.range(0, 3).mapToDouble(leg -> Legs.share(load, leg)).toArray();
        IntStream.range(0, 3).forEach(leg -> Legs.setKva(load, leg, kva.times(shares[leg])));
    }
}
