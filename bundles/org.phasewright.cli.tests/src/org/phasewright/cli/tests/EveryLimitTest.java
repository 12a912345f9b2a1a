package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes each plan on the script itself and measures every limit in every condition. Nothing here knows how plans are judged. */
class EveryLimitTest {
    private static final int SEEDS = 16;

    /** The manual's margin for a current that is past its rating today. */
    private static final double MARGIN = 0.01;

    private static final double BAND = 2.0 / 120;
    private static final double ROUNDING = 1e-3;

    @TempDir
    private Path folder;

    private final Set<String> kindsMoved = new TreeSet<>();
    private final Set<String> boundBy = new TreeSet<>();

    private List<Voltmeter> measure(EquippedScript script) throws IOException {
        List<Voltmeter> all = new ArrayList<>();
        for (EquippedScript.Condition condition : EquippedScript.CONDITIONS) {
            all.add(Voltmeter.on(Files.writeString(folder.resolve("measured.dss"), script.text(condition, ""))));
        }
        return all;
    }

    /** By condition and wire. */
    private static double[][] amps(EquippedScript.Ammeter meter, List<Voltmeter> volts) {
        return IntStream.range(0, volts.size())
                .mapToObj(i -> meter.amps().apply(volts.get(i), EquippedScript.CONDITIONS.get(i)))
                .toArray(double[][]::new);
    }

    private static DoubleSummaryStatistics voltages(EquippedScript script, List<Voltmeter> volts) {
        return volts.stream()
                .flatMapToDouble(each -> script.supplies.stream().mapToDouble(each::pu))
                .summaryStatistics();
    }

    @Test
    void noPlanMakesALimitWorseInAnyCondition() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            check(seed);
        }
        assertTrue(
                kindsMoved.containsAll(Set.of("load", "lateral", "spur", "bank", "transformer")), kindsMoved::toString);
        assertEquals(Set.of("rated loads", "peak without generation", "light load with full generation"), boundBy);
    }

    private void check(int seed) throws IOException {
        EquippedScript script = new EquippedScript(seed);
        List<Voltmeter> today = measure(script);
        List<double[][]> ampsToday =
                script.ammeters.stream().map(meter -> amps(meter, today)).toList();
        // Most limits lie a little above today's current, and now and then a rating lies below it.
        double[] limits = IntStream.range(0, ampsToday.size())
                .mapToDouble(i -> Stream.of(ampsToday.get(i))
                                .flatMapToDouble(Arrays::stream)
                                .max()
                                .orElseThrow()
                        * (script.ammeters.get(i).setting().apply(1).startsWith("edit") && script.random.nextInt(8) == 0
                                ? 0.9
                                : script.between(1.04, 1.6)))
                .toArray();
        double room = script.regulated ? 0.02 : 0.004;
        double least = voltages(script, today).getMin() - room;
        double most = voltages(script, today).getMax() + room;
        String settings = IntStream.range(0, limits.length)
                        .mapToObj(i -> script.ammeters.get(i).setting().apply(limits[i]) + "\n")
                        .collect(Collectors.joining())
                + "set normvminpu=" + least + " normvmaxpu=" + most + "\n";
        JsonObject result = Run.balance(
                        Files.writeString(
                                folder.resolve("limited.dss"), script.text(EquippedScript.CONDITIONS.get(0), settings)),
                        "--max-moves 3 --objective " + (seed % 4 == 2 ? "residual-current" : "losses"))
                .json();
        for (JsonObject plan : Json.list(result, "plans")) {
            EquippedScript rewired = new EquippedScript(seed);
            Json.list(plan, "moves").forEach(rewired::make);
            Json.list(plan, "moves").forEach(move -> kindsMoved.add(Json.text(move, "kind")));
            Json.list(plan, "conditions").stream()
                    .filter(each -> each.get("binds").getAsBoolean())
                    .forEach(each -> boundBy.add(Json.text(each, "name")));
            List<Voltmeter> after = measure(rewired);
            String where = ", seed " + seed + ", " + Json.moves(plan);
            for (int i = 0; i < limits.length; i++) {
                checkCurrents(
                        ampsToday.get(i),
                        amps(rewired.ammeters.get(i), after),
                        limits[i],
                        script.regulated,
                        script.ammeters.get(i).name() + where);
            }
            // A service that the script does not measure may be past a limit today, which gives the others a margin.
            double margin = script.regulated ? BAND / 2 : 0.002;
            assertTrue(
                    voltages(rewired, after).getMin() >= least - margin
                            && voltages(rewired, after).getMax() <= most + margin,
                    "voltage" + where);
            for (int i = 0; i < after.size(); i++) {
                for (String bus : script.motorBuses) {
                    // Taps that rest at opposite ends of their bands unbalance the phases on their own.
                    assertTrue(
                            after.get(i).unbalancePercent(bus)
                                    <= Math.max(2, today.get(i).unbalancePercent(bus))
                                            + (script.regulated ? 100 * BAND / 3 : 0.011),
                            bus + where);
                }
            }
        }
    }

    private static void checkCurrents(
            double[][] before, double[][] after, double limit, boolean regulated, String where) {
        for (int condition = 0; condition < before.length; condition++) {
            for (int wire = 0; wire < before[condition].length; wire++) {
                double was = before[condition][wire];
                double allowed = was < (1 - MARGIN - BAND) * limit
                        ? limit
                        : Math.max(was, limit) * (1 + (regulated ? BAND : 0)) + MARGIN * limit;
                assertTrue(
                        after[condition][wire] <= allowed * (1 + ROUNDING),
                        where + ": from " + was + " to " + after[condition][wire] + " of " + limit + " A");
            }
        }
    }
}
