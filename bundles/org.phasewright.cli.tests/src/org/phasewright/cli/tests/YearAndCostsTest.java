package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasewright.cli.tests.Json.list;
import static org.phasewright.cli.tests.Json.moves;
import static org.phasewright.cli.tests.Json.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.testing.Fixtures;

/** What plans earn over a year, what they cost, and that they do not depend on the limit on moves. */
class YearAndCostsTest {
    /** Moving the lane saves most, and moving a load nearly as much. */
    private static final String LANE = """
            new circuit.c basekv=12.47 pu=1.03 bus1=s mvasc3=200 mvasc1=210
            new line.trunk bus1=s bus2=m r1=.3 x1=.6 r0=.8 x0=1.9 length=5
            new line.lane bus1=m.1 bus2=far.1 phases=1 r1=1 x1=1 r0=1 x0=1 length=.2
            new load.farm bus1=far.1 phases=1 kv=7.2 kw=400
            new load.mill bus1=m.1 phases=1 kv=7.2 kw=250
            new load.shop bus1=m.1 phases=1 kv=7.2 kw=200
            new load.hall bus1=m.2 phases=1 kv=7.2 kw=400
            set normvminpu=.9 normvmaxpu=1.1
            """;

    @TempDir
    private Path folder;

    private static JsonObject balance(String script, String options) {
        return Run.balance(Fixtures.reference("opendss/" + script + ".dss"), options)
                .json();
    }

    private Path script() throws IOException {
        return Files.writeString(folder.resolve("lane.dss"), LANE);
    }

    /** OpenDSS, with the plan's edits: the mean of three runs of twelve days, scaled to a loss factor of 0.3. */
    @ParameterizedTest
    @CsvSource({"ieee13/IEEE13Nodeckt, 4, 19003", "ieee34/ieee34Mod1, 5, 3643", "ieee123/IEEE123Master, 4, 7056"})
    void theYearlySavingIsThatOfDaysOfLoad(String script, int moves, double kwh) {
        assertEquals(kwh, number(balance(script, "--max-moves " + moves), "best/yearly_saving_kwh"), 0.1 * kwh);
    }

    @Test
    void luckDoesNotRefuseTheTwoGoodMovesOfIeee8500() {
        JsonObject best = balance("ieee8500/Master", "--max-moves 2").getAsJsonObject("recommended");
        assertEquals(Set.of("LN5804798-2 b c", "LN5774470-3 a b"), Set.copyOf(moves(best)));
        assertEquals(47061, number(best, "yearly_saving_kwh"), 4700);
        assertNotEquals(number(best, "moves/0/outage"), number(best, "moves/1/outage"));
    }

    @Test
    void aHigherLimitOnMovesOnlyMakesTheCurveLonger() {
        Function<Integer, List<List<String>>> curve =
                most -> list(balance("ieee34/ieee34Mod1", "--max-moves " + most), "plans").stream()
                        .map(Json::moves)
                        .toList();
        List<List<String>> longest = curve.apply(6);
        assertEquals(longest.subList(0, 4), curve.apply(4));
        assertEquals(longest.subList(0, 5), curve.apply(5));
    }

    /** With constant-current loads, the loss follows the square of the load. */
    @ParameterizedTest
    @ValueSource(ints = {300, 1500, 2628, 6000, 8760})
    void theLoadCycleHonoursTheLossHours(int hours) throws IOException {
        Path script = Files.writeString(
                folder.resolve("square.dss"), LANE + "batchedit load..* model=5 vminpu=.7 vmaxpu=1.3\n");
        JsonObject best = Run.balance(script, "--max-moves 1 --loss-hours " + hours)
                .json()
                .getAsJsonObject("best");
        assertEquals(hours, number(best, "yearly_saving_kwh") / number(best, "saving_kw"), 0.01 * hours);
    }

    @Test
    void aDearKindOfMoveGivesWayToACheaperOne() throws IOException {
        JsonObject result = Run.balance(script(), "--max-moves 1 --move-cost 300 --move-cost lateral=50000")
                .json();
        assertEquals(List.of("lane a c"), moves(result.get("best")));
        assertEquals(50000, number(result, "best/cost"));
        assertEquals(List.of("mill a c"), moves(result.get("recommended")));
        assertEquals(300, number(result, "recommended/cost"));
        assertEquals(result.get("cheaper"), result.get("recommended"));
        assertTrue(Run.balance(script(), "--max-moves 1").json().get("cheaper").isJsonNull());
    }

    @Test
    void anElementsOwnCostComesBeforeThatOfItsKind() throws IOException {
        Path tables = folder.resolve("tables");
        assertEquals(0, Run.run("convert", script(), tables).status());
        Files.writeString(tables.resolve("move_costs.csv"), "element,cost\nlane,40000\nmill,9000\n");
        JsonObject result =
                Run.balance(tables, "--max-moves 1 --move-cost lateral=10").json();
        assertEquals(40000, number(result, "best/cost"));
        assertEquals(List.of("shop a c"), moves(result.get("recommended")));
    }

    @ParameterizedTest
    @CsvSource({"pole=5, no kind of move named pole", "load=-1, 0 or more", "load=, 0 or more"})
    void aBadCostIsRefused(String cost, String told) throws IOException {
        Run run = Run.run("balance", script(), "--move-cost", cost);
        assertNotEquals(0, run.status());
        Fixtures.assertContains(run.err(), told);
    }

    @ParameterizedTest
    @ValueSource(strings = {"losses", "violations", "unbalance"})
    void theAnswerFitsOneScreen(String objective) {
        List<String> lines = Run.run(
                        "balance", Fixtures.reference("opendss/ieee13/IEEE13Nodeckt.dss"), "--objective", objective)
                .out()
                .lines()
                .toList();
        assertTrue(lines.get(0).startsWith("The feeder has 2 violations"), lines.get(0));
        assertTrue(
                lines.size() <= 40 && lines.stream().allMatch(line -> line.length() <= 120),
                () -> String.join("\n", lines));
    }
}
