package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasewright.cli.tests.Json.list;
import static org.phasewright.cli.tests.Json.moves;
import static org.phasewright.cli.tests.Json.number;
import static org.phasewright.cli.tests.Json.text;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.testing.Fixtures;

/** Small feeders on which a plan that looks good in one state harms something, or a claim is false. The figures are OpenDSS's. */
class HazardsTest {
    @TempDir
    private Path folder;

    private static Path script(String name) {
        return Fixtures.reference("hazards/" + name + ".dss");
    }

    private static JsonObject balance(String name, String options) {
        return Run.balance(script(name), options).json();
    }

    private static JsonObject flow(Path feeder) {
        return Run.run("flow", feeder, "--json", "--details").json();
    }

    private static void assertNoPlanOverloads(JsonObject result) {
        list(result, "plans").stream()
                .flatMap(plan -> list(plan, "conditions").stream())
                .forEach(condition -> assertTrue(number(condition, "after/max_loading_pu") <= 1, condition::toString));
    }

    @Test
    void noPlanOverloadsTheWyeWindingBehindADelta() {
        JsonObject result = balance("dyn-winding-overload-made", "");
        assertEquals(373 / 397.0, number(result, "best/conditions/0/before/max_loading_pu"), 0.005);
        assertNoPlanOverloads(result);
        assertEquals(2, number(result, "alternatives/0/worsens/0/winding"));
    }

    @ParameterizedTest
    @CsvSource({"dyn-winding-overload-hidden, 595, 397", "centre-tap-half-overload, 179, 114.6"})
    void aWindingsOverloadIsFoundAndCured(String name, double amps, double normalAmps) {
        JsonObject found = flow(script(name));
        assertEquals(amps / normalAmps, number(found, "violations/0/value_pu"), 0.005);
        assertEquals(2, number(found, "violations/0/winding"));
        assertEquals(0, number(balance(name, "--objective violations"), "recommended/after/violation_count"));
    }

    @Test
    void aPlanThatTripsARecloserIsNotEvenAnAlternative() {
        JsonObject result = balance("recloser-ground-trip", "--max-moves 1");
        assertEquals(5, number(result, "before/devices/0/residual_amps"), 0.6);
        assertTrue(number(result, "best/after/devices/0/residual_amps") < 70);
        assertEquals(List.of(), list(result, "alternatives"));
        Fixtures.assertContains(Json.at(result, "best/notes").toString(), "Recloser r at 103.0 A", "ground pickup");
    }

    @Test
    void ofTwoFeedersTheHigherResidualIsLowered() {
        JsonObject result = balance("two-feeders-one-bank", "--objective residual-current --max-moves 2");
        ToDoubleFunction<String> higher = flow -> Math.max(
                number(result, flow + "/devices/0/residual_amps"), number(result, flow + "/devices/1/residual_amps"));
        assertEquals(higher.applyAsDouble("before"), number(result, "best/value_before"), 1e-6);
        assertEquals(higher.applyAsDouble("best/after"), number(result, "best/value"), 1e-6);
        assertEquals(62, number(result, "best/value"), 1);
    }

    @Test
    void aPlanHoldsAfterSunsetAndPromisesWhatTheDayGives() {
        JsonObject result = balance("night-after-solar-shapes", "--max-moves 2");
        assertNoPlanOverloads(result);
        Fixtures.assertContains(result.get("notes").toString(), "has profiles");
        for (JsonObject plan : list(result, "plans")) {
            Path moved = folder.resolve("moved.feeder");
            balance("night-after-solar-shapes", "--max-moves 2 --plan " + text(plan, "id") + " --output " + moved);
            JsonObject day = Run.run("flow", moved, "--all-steps", "--json").json();
            assertEquals(0, number(day, "violation_count"));
            assertEquals(465 - number(day, "loss_kwh"), number(plan, "yearly_saving_kwh") / 365, 0.6);
        }
        assertTrue(number(result, "recommended/yearly_saving_kwh") > 0);
    }

    @Test
    void theStudiedStateAloneCanBeAskedFor() {
        JsonObject result = balance("night-after-solar-shapes", "--max-moves 2 --conditions studied");
        assertEquals(1, list(result, "best/conditions").size());
        assertEquals(465 - 558, number(result, "best/yearly_saving_kwh") / 365, 1.5);
        assertTrue(result.get("recommended").isJsonNull());
    }

    @Test
    void aTippedTapEarnsNothing() {
        JsonObject result = balance("dead-band-luck", "--max-moves 1");
        assertTrue(result.get("recommended").isJsonNull());
        assertTrue(number(result, "best/yearly_saving_kwh") < 300);
    }

    @Test
    void anOverloadOnOnePhaseIsNoLicenceForAnother() {
        JsonObject result = balance("each-second-phase", "--fix plant --fix dairy");
        assertEquals(List.of(), moves(result.get("best")));
        assertEquals("b", text(result, "alternatives/0/worsens/0/phase"));
        assertEquals(1.18, number(result, "alternatives/0/worsens/0/value_pu"), 0.01);
    }

    @Test
    void aMotorStaysUnderTwoPercentUnlessItsLimitIsRaised() {
        String unbalance = "best/after/max_voltage_unbalance_percent";
        assertTrue(number(balance("unbalance-delta-primary", ""), unbalance) < 2);
        assertEquals(3.61, number(balance("unbalance-delta-primary", "--max-motor-unbalance 5"), unbalance), 0.02);
    }

    @ParameterizedTest
    @CsvSource({"pv-parted-from-house, house[256]", "customer-in-two-halves, uc.*"})
    void onePremisesMovesAsOneUntilItIsParted(String name, String shared) {
        Function<String, Boolean> parts = options -> list(balance(name, "--max-moves 3" + options), "plans").stream()
                .flatMap(plan -> list(plan, "moves").stream())
                .anyMatch(move -> text(move, "element").matches(shared)
                        && move.getAsJsonArray("elements").size() == 1);
        assertFalse(parts.apply(""));
        assertTrue(parts.apply(" --part *"));
    }

    @Test
    void theAnswerLeadsWithTheOverloadAndItsCure() {
        String lead = Run.run("balance", script("no-move-but-overloaded"))
                .out()
                .split("\\R\\R")[0]
                .replaceAll("\\s+", " ");
        Fixtures.assertContains(lead, "The feeder has 1 violation", "of its rating", "cure");
    }

    @ParameterizedTest
    @CsvSource({"open-wye-banks, bank, 18.60", "three-phase-spur, spur, 15.50"})
    void banksAndSpursMove(String name, String kind, double lossKw) {
        JsonObject result = balance(name, "--max-moves 2");
        assertEquals(
                List.of(kind, kind),
                list(result, "best/moves").stream()
                        .map(move -> text(move, "kind"))
                        .toList());
        assertEquals(lossKw, number(result, "best/after/loss_kw"), 0.01);
    }

    @Test
    void tooFewMovesAreNotCalledHopeless() {
        JsonObject one = balance("cannot-cure-false", "--objective violations --max-moves 1");
        assertFalse(one.get("notes").toString().contains("cannot cure"), one.get("notes")::toString);
        Path cured = folder.resolve("cured.feeder");
        balance("cannot-cure-false", "--objective violations --max-moves 2 --limits overall --output " + cured);
        assertEquals(
                1.0475,
                list(flow(cured), "buses").stream()
                        .filter(bus -> text(bus, "bus").equals("w"))
                        .mapToDouble(bus -> Math.max(number(bus, "voltage_pu/a"), number(bus, "voltage_pu/b")))
                        .max()
                        .orElseThrow(),
                2e-4);
    }
}
