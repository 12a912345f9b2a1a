package org.phasewright.io.opendss.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.io.Opened;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.model.validation.Validation;
import org.phasewright.numerics.Complex;
import org.phasewright.study.results.BusResult;
import org.phasewright.study.results.Flow;
import org.phasewright.testing.Fixtures;

/** Scripts that are easily misread, and other people's models, against what OpenDSS gives for them. */
class ForeignScriptTest {
    private static final double EXACT = 1e-4;
    /** OpenDSS stops near an inverter's curve, and not on it. */
    private static final double UNDER_INVERTER_CONTROL = 5e-3;

    private static JsonObject expected(Path folder) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("expected.json")))
                .getAsJsonObject();
    }

    private static double tolerance(Feeder feeder) {
        return feeder.getInverterControls().isEmpty() ? EXACT : UNDER_INVERTER_CONTROL;
    }

    @TestFactory
    Stream<DynamicTest> edgeScriptsMeetTheirExpectation() throws IOException {
        Path folder = Fixtures.reference("opendss/edge");
        return expected(folder).entrySet().stream()
                .map(entry -> DynamicTest.dynamicTest(
                        entry.getKey(),
                        () -> check(
                                folder.resolve(entry.getKey()), entry.getValue().getAsJsonObject())));
    }

    /** The cells of its row in known-differences.txt. */
    private static Optional<String[]> knownDifference(Path script) {
        return Fixtures.sure(() -> Files.readAllLines(
                        Fixtures.checkout().resolve("bundles/org.phasewright.io.opendss.tests/known-differences.txt")))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" \\| "))
                .filter(row -> script.endsWith(row[0]))
                .findFirst();
    }

    private static void check(Path script, JsonObject expected) throws BadDataException {
        Opened opened = FeederFiles.open(script);
        String outcome = expected.get("expect").getAsString();
        if (outcome.equals("error")) {
            assertTrue(opened.problems().stream()
                    .anyMatch(problem -> problem.severity() == Severity.ERROR
                            && problem.origin().line() > 0));
            return;
        }
        Feeder feeder = opened.whole();
        if (outcome.equals("islands")) {
            assertTrue(Problem.anyError(Validation.of(feeder)));
            feeder.setSkipUnsupplied(true);
        }
        List<Problem> warnings = Stream.concat(opened.problems().stream(), Validation.of(feeder).stream())
                .filter(problem -> problem.severity() == Severity.WARNING)
                .toList();
        boolean overTime = expected.has("mode");
        double loss = Fixtures.flow(feeder, overTime ? Period.ALL_STEPS : Period.RATED)
                .loss();
        Optional<String[]> known = knownDifference(script);
        assertTrue(known.isEmpty() || outcome.equals("same-or-warning"), "it must give what OpenDSS gives");
        assertEquals(
                1,
                loss
                        / known.map(row -> Double.parseDouble(row[1]))
                                .orElse(expected.get(overTime ? "loss_kwh" : "loss_kw")
                                        .getAsDouble()),
                tolerance(feeder));
        known.ifPresent(row -> assertTrue(
                warnings.stream()
                        .anyMatch(warning -> warning.origin() != null
                                && warning.origin().line() == Integer.parseInt(row[2])
                                && warning.message().startsWith(row[3])
                                && warning.message().contains("OpenDSS")),
                warnings::toString));
        if (outcome.matches("quiet|warning|islands")) {
            assertEquals(outcome.equals("quiet"), warnings.isEmpty(), warnings::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "iowa240",
                "smart-ds-p7udt173",
                "enwl-four-wire",
                "melbourne-lv28",
                "hawaii-secondary",
                "ieee-nev"
            })
    void fieldModelsGiveTheLossAndVoltagesAlsoAfterExport(String name, @TempDir Path scratch) throws Exception {
        Path folder = Fixtures.reference("field/" + name);
        JsonObject expected = expected(folder);
        Feeder read = Fixtures.read(folder.resolve(expected.get("master").getAsString()));
        FeederFiles.save(read, scratch.resolve("copy.dss"));
        for (Feeder feeder : List.of(read, Fixtures.read(scratch.resolve("copy.dss")))) {
            Flow flow = Fixtures.flow(feeder);
            assertEquals(1, flow.loss() / expected.get("loss_kw").getAsDouble(), tolerance(feeder));
            Map<String, BusResult> buses = flow.detail().buses().stream()
                    .collect(Collectors.toMap(bus -> bus.bus().getName(), bus -> bus));
            for (String row : Files.readAllLines(folder.resolve("expected-voltages.csv")).stream()
                    .skip(1)
                    .toList()) {
                String[] cells = row.split(",");
                BusResult bus = buses.get(cells[0]);
                Complex reference =
                        Complex.polar(Double.parseDouble(cells[2]), Math.toRadians(Double.parseDouble(cells[3])));
                Complex volts =
                        bus.node(Integer.parseInt(cells[1])).orElseThrow().volts();
                assertEquals(0, volts.minus(reference).abs() / (1000 * bus.baseKv()), tolerance(feeder), row);
            }
        }
    }
}
