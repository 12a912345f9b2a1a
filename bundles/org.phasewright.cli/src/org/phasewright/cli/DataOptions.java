package org.phasewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phasewright.api.LoadAllocation;
import org.phasewright.api.MeterReadings;
import org.phasewright.api.ReadingsOptions;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Origin;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.solver.Progress;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that bring a utility's own data to a feeder: a mapping, meter readings and measured currents. */
final class DataOptions {
    @Mixin
    private FormatOptions format;

    @Option(
            names = "--readings",
            paramLabel = "FILE",
            description = "Meter readings, which become the loads' profiles.")
    private Path readings;

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "day-first, month-first or year-first, where the readings do not tell.")
    private String dates;

    @Option(
            names = "--gaps",
            paramLabel = "RULE",
            description = "For missing readings: estimate (the default), zero or refuse.")
    private String gaps;

    @Option(
            names = "--readings-unit",
            paramLabel = "UNIT",
            description = "Of readings whose heading has none, such as kwh. Default: kw.")
    private String unit;

    @Option(
            names = "--rate-at-peak",
            description = "Give metered loads the rated power that they draw when the meters draw most.")
    private boolean rateAtPeak;

    @Option(
            names = "--head-amps",
            paramLabel = "A,B,C",
            description = "Scale the loads until the head carries these currents.")
    private String headAmps;

    /** @throws InvalidInputException if an option is wrongly given */
    void check(boolean ranking) {
        if (readings == null && (dates != null || gaps != null || unit != null || rateAtPeak)) {
            throw new InvalidInputException("--dates, --gaps, --readings-unit and --rate-at-peak go with --readings.");
        }
        if (ranking && (readings != null || headAmps != null)) {
            throw new InvalidInputException(
                    "--readings and --head-amps take one feeder at a time, without --list or --results.");
        }
        readingOptions();
        amps();
    }

    private ReadingsOptions readingOptions() {
        ReadingsOptions options = new ReadingsOptions().rateAtPeak(rateAtPeak);
        Flags.set("--dates", dates, options::dates);
        Flags.set("--gaps", gaps, options::gaps);
        Flags.set("--readings-unit", unit, options::unit);
        return options;
    }

    Optional<List<Double>> amps() {
        return Optional.ofNullable(headAmps).map(typed -> {
            try {
                List<Double> amps = Arrays.stream(typed.split(",", -1))
                        .map(text -> text.strip().matches("\\d+\\.?\\d*") ? Double.parseDouble(text) : Double.NaN)
                        .toList();
                LoadAllocation.check(amps);
                return amps;
            } catch (InvalidInputException e) {
                throw new InvalidInputException("--head-amps " + typed + ": " + e.getMessage(), e);
            }
        });
    }

    /** Null if there are none. */
    Path readings() {
        return readings;
    }

    FormatOptions format() {
        return format;
    }

    /** Returns all that there is to tell of them. */
    List<Problem> addReadings(Feeder feeder, boolean rated, Progress progress) throws BadDataException {
        List<Problem> remarks = new ArrayList<>(
                MeterReadings.read(readings, feeder, readingOptions(), progress).addTo(feeder));
        if (rated && !rateAtPeak) {
            remarks.add(
                    Problem.at(
                            new Origin(readings.toString(), 0),
                            Severity.WARNING,
                            "readings",
                            "These results take the loads at their rated power, not at their readings. Add --all-steps, --step or --rate-at-peak."));
        }
        return remarks;
    }
}
