package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasewright.cli.tests.Json.moves;
import static org.phasewright.cli.tests.Json.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.testing.Fixtures;

/** Small feeders on which the plan of least loss is not the one to sign. The figures are OpenDSS's. */
class PlanCasesTest {
    @TempDir
    private Path folder;

    private static Path script(String name) {
        return Fixtures.reference("plans/" + name + ".dss");
    }

    private static JsonObject balance(String name, String options) {
        return Run.balance(script(name), options).json();
    }

    private static JsonObject best(String name, String options) {
        return balance(name, options).getAsJsonObject("best");
    }

    @ParameterizedTest
    @CsvSource({
        "motor-reversed, pad abc bca, 18.2153, 12.5324",
        "floating-delta-blocks, a0 a c, 27.7128, 12.3595",
        "unstated-rating-blocks, f1 a b, 33.8323, 13.2252",
        "split-phase-leg, l2 a b, 6.8034, 6.1796",
        "one-phase-capacitor, c2 a c, 64.749, 55.7821",
        "cut-short-optimal, a0 a c, 27.0177, 11.9175"
    })
    void theOneMoveIsFoundAndProved(String name, String move, double beforeKw, double afterKw) {
        JsonObject result = balance(name, "--max-moves 1");
        JsonObject best = result.getAsJsonObject("best");
        assertEquals(List.of(move), moves(best));
        assertEquals(beforeKw, number(result, "before/loss_kw"), 1e-4 * beforeKw);
        assertEquals(afterKw, number(best, "after/loss_kw"), 1e-4 * afterKw);
        assertEquals("optimal", best.get("status").getAsString());
        Fixtures.assertContains(best.get("among").getAsString(), "the moves of");
    }

    @Test
    void theSidesOfATieMoveTogetherOrNotAtAll() {
        assertEquals(List.of("a a c"), moves(best("open-tie-crossed", "--max-moves 1")));
        assertEquals(List.of(), moves(best("open-tie-crossed", "--max-moves 1 --fix a --fix b")));
        JsonObject both = best("open-tie-crossed", "--max-moves 2 --fix a --fix b");
        assertEquals(Set.of("u1 a c", "u2 a c"), Set.copyOf(moves(both)));
        assertEquals(number(both, "moves/0/outage"), number(both, "moves/1/outage"));
    }

    @Test
    void aMotorIsReversedOnlyWithLeave() {
        JsonObject reversing = best("motor-reversed", "--max-moves 1 --may-reverse motor");
        assertTrue(reversing
                .getAsJsonArray("moves")
                .get(0)
                .getAsJsonObject()
                .get("reverses_sequence")
                .getAsBoolean());
    }

    @Test
    void threeLoadsOfAPlantMoveAsOne() {
        JsonObject result = balance("customer-loses-a-phase", "--max-moves 3 --fix tap*");
        assertEquals(1, moves(result.get("best")).size());
        JsonObject move =
                result.getAsJsonObject("best").getAsJsonArray("moves").get(0).getAsJsonObject();
        assertEquals(
                List.of(3, "abc", false),
                List.of(
                        move.getAsJsonArray("elements").size(),
                        move.get("from").getAsString(),
                        move.get("reverses_sequence").getAsBoolean()));
        assertEquals(840, number(move, "kw"), 1e-9);
        assertEquals(1, number(move, "customers"));
    }

    @Test
    void aRisingResidualCurrentIsToldAndCanBeRefused() throws IOException {
        Fixtures.assertContains(
                best("residual-current-rises", "--max-moves 1").get("notes").toString(), "from 11.8 to 129.9 A");
        JsonObject limited = balance("residual-current-rises", "--max-moves 1 --max-residual 50");
        assertTrue(number(limited, "best/after/residual_amps") <= 50);
        Fixtures.assertContains(limited.get("alternatives").toString(), "residual");
        Path order = folder.resolve("order.csv");
        balance("residual-current-rises", "--max-moves 1 --max-residual 50 --plan A1 --work-order " + order);
        Fixtures.assertContains(Files.readString(order), "The limits refuse this plan", "129.9 A");
    }

    @Test
    void aSourceThatDeliversMoreIsTold() {
        JsonObject best = best("source-power-rises", "--max-moves 1");
        assertEquals(34.9, number(best, "source_change_kw"), 0.05);
        Fixtures.assertContains(best.get("notes").toString(), "34.9 kW more", "falls by 11.2");
    }

    @Test
    void anUngroundedServiceIsJudgedBetweenItsLines() {
        JsonObject result = balance("floating-delta-blocks", "--max-moves 1");
        assertEquals(0.9325, number(result, "before/min_voltage_pu"), 1e-4);
        assertEquals(0.960, number(result, "best/after/min_voltage_pu"), 1e-3);
    }

    @Test
    void aFourWireServiceIsJudgedToItsNeutral() {
        JsonObject flow = Run.run("flow", script("four-wire-voltage-to-neutral"), "--json", "--details")
                .json();
        assertEquals(1, number(flow, "violation_count"));
        assertEquals(0.926, number(flow, "min_voltage_pu"), 1e-3);
        assertEquals(
                "a",
                flow.getAsJsonArray("violations")
                        .get(0)
                        .getAsJsonObject()
                        .get("phase")
                        .getAsString());
        // One load: all its current returns on the neutral, and is the residual at the head.
        double amps = 7000 / (number(flow, "min_voltage_pu") * 400 / Math.sqrt(3));
        assertEquals(amps, number(flow, "max_neutral_amps"), 0.01);
        assertEquals(amps, number(flow, "residual_amps"), 0.01);
    }

    @Test
    void aFloatingNeutralIsWarnedOf() {
        Run run = Run.run("flow", script("floating-neutral"), "--json");
        Fixtures.assertContains(run.err(), "warning", "neutral");
        assertEquals(0.808, number(run.json(), "min_voltage_pu"), 1e-3);
        assertEquals(1.160, number(run.json(), "max_voltage_pu"), 1e-3);
    }

    @Test
    void aSearchThatWasCutShortProvesAndAdvisesNothing() {
        Run run = Run.run("balance", script("cut-short-optimal"), "--max-moves", 3, "--time-limit", "1e-9");
        Fixtures.assertContains(run.out(), "cut short");
        assertFalse(run.out().contains("optimal ") || run.out().contains("Recommended: no move"), run::out);
        assertEquals(
                "best-found",
                best("cut-short-optimal", "--max-moves 3 --time-limit 1e-9")
                        .get("status")
                        .getAsString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"miqp", "ojalgo"})
    void anOverloadIsCuredByOneMove(String balancer) {
        JsonObject result = balance("overload-not-cured", "--objective violations --balancer " + balancer);
        // Phase b cures as well, with 14.4258 kW of loss.
        assertEquals(1, moves(result.get("best")).size());
        assertTrue(moves(result.get("best")).get(0).matches("n[12] a c"));
        assertEquals(14.3153, number(result, "best/after/loss_kw"), 1e-4);
        assertEquals(result.get("best"), result.get("recommended"));
        assertEquals(1, number(result, "before/violation_count"));
        assertEquals(0, number(result, "best/after/violation_count"));
        assertEquals(0, number(result, "best/value"));
    }

    @Test
    void theSearchDoesNotStallAtALimit() {
        JsonObject result = balance("search-stalls-at-limit", "--max-moves 5");
        assertTrue(number(result, "plans/3/saving_kw") > 37.626, result.get("plans")::toString);
        assertTrue(number(result, "plans/4/saving_kw") > 37.825, result.get("plans")::toString);
    }

    @Test
    void noCrewIsSentForMilliwatts() throws IOException {
        Path order = folder.resolve("order.csv");
        assertTrue(balance("move-for-no-saving", "--max-moves 1")
                .get("recommended")
                .isJsonNull());
        Run run = Run.run("balance", script("move-for-no-saving"), "--plan", "recommended", "--work-order", order);
        assertTrue(run.out().startsWith("Recommended: no move."), run::out);
        assertEquals(1, Files.readAllLines(order).size());
        assertFalse(balance("move-for-no-saving", "--max-moves 1 --move-cost 0")
                .get("recommended")
                .isJsonNull());
    }
}
