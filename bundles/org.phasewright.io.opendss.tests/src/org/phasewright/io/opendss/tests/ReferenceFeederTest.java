package org.phasewright.io.opendss.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.Regulator;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.validation.Validation;
import org.phasewright.numerics.Complex;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.results.BusResult;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.testing.Fixtures;

/** The IEEE and EPRI feeders against what OpenDSS gives for them. */
class ReferenceFeederTest {
    static Stream<String> feeders() {
        return Stream.of(
                "ieee4-yy-bal",
                "ieee4-dy-bal",
                "ieee4-yd-bal",
                "ieee4-oyod-unbal",
                "ieee13",
                "ieee34",
                "ieee37",
                "ieee123",
                "ieee8500",
                "epri-ckt5",
                "epri-j1",
                "european-lv");
    }

    private static JsonObject expected(Path folder) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("expected.json")))
                .getAsJsonObject();
    }

    @ParameterizedTest
    @MethodSource("feeders")
    void frozenItGivesEveryVoltageAlsoAfterExport(String name, @TempDir Path scratch) throws Exception {
        Path folder = Fixtures.reference("opendss/" + name);
        JsonObject expected = expected(folder);
        Period period = expected.has("step") ? Period.step(expected.get("step").getAsInt()) : Period.RATED;
        Feeder feeder = Fixtures.read(folder.resolve(
                expected.get(expected.has("frozen") ? "frozen" : "master").getAsString()));
        // The published script of IEEE 34 rates six loads for the voltage between phases, and connects them to ground.
        assertEquals(
                Collections.nCopies(name.equals("ieee34") ? 6 : 0, "rated-voltage"),
                Validation.of(feeder).stream().map(Problem::rule).toList());
        FeederFiles.save(feeder, scratch.resolve("copy.feeder"));
        FeederFiles.save(Fixtures.read(scratch.resolve("copy.feeder")), scratch.resolve("copy.dss"));
        for (Feeder each : List.of(feeder, Fixtures.read(scratch.resolve("copy.dss")))) {
            Flow flow = Fixtures.flow(each, period);
            assertEquals(1, flow.loss() / expected.get("loss_kw").getAsDouble(), 1e-5);
            Map<String, BusResult> buses = flow.detail().buses().stream()
                    .collect(Collectors.toMap(bus -> bus.bus().getName(), bus -> bus));
            for (String row : Files.readAllLines(folder.resolve("expected-voltages.csv")).stream()
                    .skip(1)
                    .toList()) {
                String[] cells = row.split(",");
                Complex reference =
                        Complex.polar(Double.parseDouble(cells[2]), Math.toRadians(Double.parseDouble(cells[3])));
                BusResult.ToGround node =
                        buses.get(cells[0]).node(Integer.parseInt(cells[1])).orElseThrow();
                assertEquals(0, node.volts().minus(reference).abs() / reference.abs(), 1e-5, row);
                assertEquals(Double.parseDouble(cells[4]), node.pu(), 1e-5, row);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ieee13", "ieee34", "ieee37", "ieee123", "ieee8500", "epri-ckt5", "epri-j1"})
    void withControlsOnRegulatorsEndInBandOrAtTheirLimit(String name) throws Exception {
        Path folder = Fixtures.reference("opendss/" + name);
        Flow flow = Fixtures.flow(
                Fixtures.read(folder.resolve(expected(folder).get("master").getAsString())));
        assertEquals(1, flow.loss() / expected(folder).get("loss_kw").getAsDouble(), 5e-3);
        for (FlowDetail.ControlResult control : flow.detail().controls()) {
            if (control.equipment() instanceof Regulator regulator) {
                assertTrue(
                        Math.abs(control.relayVolts().orElseThrow() - regulator.getSetVolts())
                                        <= regulator.getBandVolts() / 2
                                || 2 * Math.abs(control.position()) == regulator.getTapCount(),
                        regulator.getName());
            }
        }
    }

    @Test
    void theEuropeanDay() {
        assertEquals(
                5.06268,
                Fixtures.flow(Fixtures.read(Fixtures.reference("opendss/european-lv/Master.dss")), Period.ALL_STEPS)
                        .loss(),
                1e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "below-vminpu",
                "delta-one-phase",
                "punctuation",
                "sequence-defaults",
                "three-phase-total",
                "unitless-linecode"
            })
    void smallScriptsGiveTheirResult(String name) throws Exception {
        Path folder = Fixtures.reference("opendss/small");
        JsonObject expected = expected(folder).getAsJsonObject(name + ".dss");
        Flow flow = Fixtures.flow(Fixtures.read(folder.resolve(name + ".dss")));
        assertEquals(expected.get("loss_kw").getAsDouble(), flow.loss(), 1e-5);
        IntStream.range(0, 3)
                .forEach(phase -> assertEquals(
                        expected.getAsJsonArray("source_kw").get(phase).getAsDouble(),
                        flow.sourceKva(phase).re(),
                        1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bad-island|buses c, e|100 kW",
                "bad-matrix-size|bad-matrix-size.dss:4|4 rows",
                "bad-missing-phase|Load d|no phase b"
            })
    void badScriptsGetTheirMessage(String name, String one, String other) {
        Path script = Fixtures.reference("opendss/small/" + name + ".dss");
        Fixtures.assertContains(
                assertThrows(
                                BadDataException.class,
                                () -> new CheckedFeeder(FeederFiles.open(script).whole()))
                        .getMessage(),
                one,
                other);
    }
}
