package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.io.tables.sheets.Workbooks;
import org.phasewright.testing.Fixtures;

/** balance --moves. */
class ListedMovesTest extends OnAStreet {
    private static double value(Run run) {
        return run.json().getAsJsonObject("best").get("value").getAsDouble();
    }

    private static List<String> moves(JsonObject plan) {
        return plan.getAsJsonArray("moves").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(move -> move.get("element") + " " + move.get("from") + " " + move.get("to"))
                .toList();
    }

    private void assertAssessedAsProposed(Path feeder, String options) {
        Path order = folder.resolve("order.csv");
        JsonObject proposed = Run.balance(feeder, options + " --max-moves 3 --work-order " + order)
                .json()
                .getAsJsonObject("best");
        JsonObject result = Run.balance(feeder, options + " --moves " + order).json();
        JsonObject assessed = result.getAsJsonObject("best");
        assertEquals(1, result.getAsJsonArray("plans").size());
        assertEquals(moves(proposed), moves(assessed));
        for (String key : List.of("value", "yearly_saving_kwh", "cost")) {
            assertEquals(
                    proposed.get(key).getAsDouble(),
                    assessed.get(key).getAsDouble(),
                    1e-6 * Math.abs(proposed.get(key).getAsDouble()),
                    key);
        }
        assertEquals(
                List.of("listed", false),
                List.of(
                        assessed.get("status").getAsString(),
                        assessed.get("refused").getAsBoolean()));
    }

    @ParameterizedTest
    @CsvSource({"bus35, ''", "bus15, --objective reactive", "town, ''", "town, --all-steps --objective violations"})
    void aWorkOrderGivesBackItsPlan(String example, String options) {
        assertAssessedAsProposed(Fixtures.examplePath(example), options);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void soDoesThatOfAFeederWithEveryKindOfEquipment(int seed) throws Exception {
        assertAssessedAsProposed(Files.writeString(folder.resolve("random.dss"), EquippedScript.of(seed)), "");
    }

    @Test
    void movesGiveWhatTheSameScriptGivesWhenRewiredByHand() throws Exception {
        Files.writeString(
                folder.resolve("rewired.dss"),
                STREET.replace("mid.1 bus2=end.1", "mid.3 bus2=end.3")
                        .replace("end.1", "end.3")
                        .replace("far.1", "far.3")
                        .replace("mid.1.2", "mid.3.1"));
        assertEquals(
                Run.in(folder, "flow @rewired.dss --json").json().get("loss_kw").getAsDouble(),
                value(assess("Line.SIDE,A,L3;pump,1-2,ca", " --json")),
                1e-8);
    }

    @Test
    void aPlanThatTheLimitsRefuseIsStillThePlan() throws Exception {
        JsonObject result =
                assess("mill,a,b", " --json --work-order @order.csv").json();
        JsonObject plan = result.getAsJsonObject("best");
        assertTrue(
                plan.get("refused").getAsBoolean() && result.get("recommended").isJsonNull());
        assertEquals(
                "overload",
                plan.getAsJsonArray("worsens")
                        .get(0)
                        .getAsJsonObject()
                        .get("violation")
                        .getAsString());
        Fixtures.assertContains(Files.readString(folder.resolve("order.csv")), "The limits refuse this plan");
        Fixtures.assertContains(assess("mill,a,b", "").out().replace('\n', ' '), "The limits refuse it", "Line main");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mill,a,c;barn,a,b||moves.csv:3|no such element",
                "mill,b,c||moves.csv:2|load mill is on a.",
                "mill,b,a||mill|is on a already",
                "mill,a,a||mill|changes nothing",
                "mill,a,bc||mill|equally many",
                "mill,a,x||mill|equally many",
                "mill,a,||moves.csv:2|column to is empty",
                "mill,a,b;mill,a,c||moves.csv:3|listed twice",
                "more,a,b||more|hangs on lateral side",
                "Load.side,a,b||side|hangs on lateral side",
                "main,abc,bca||main|all of the load",
                "mill,AN,x||mill|from a to x",
                "''||moves.csv:1|has no move",
                "mill,a,c|' --fix mill'|mill|being fixed"
            })
    void aMoveThatDoesNotFitIsNamedWithItsLineAndReason(String rows, String options, String place, String reason)
            throws Exception {
        Run run = assess(rows, Objects.toString(options, ""));
        assertEquals(List.of(1, ""), List.of(run.status(), run.out()), run::err);
        Fixtures.assertContains(run.err(), place, reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "new line.sw bus1=head.1 bus2=far_open.1 phases=1 switch=yes|at an open tie",
                "new transformer.spare phases=1 buses=[head.1 far.1] kvs=[6.35 6.35] kvas=[99 99] enabled=no|at an open tie",
                "new capacitor.c bus1=head kv=11 kvar=50;new capcontrol.c capacitor=c element=line.more type=kvar on=90 off=-90|control that measures elsewhere"
            })
    void aLateralThatSomethingElseDependsOnStays(String more, String reason) throws Exception {
        Files.writeString(folder.resolve("street.dss"), STREET + more.replace(';', '\n'));
        Fixtures.assertContains(assess("Line.side,a,c", "").err(), "does not fit", reason);
    }

    @Test
    void aMoveAcrossAnOpenTieNeedsTheOtherSide() throws Exception {
        Files.writeString(folder.resolve("street.dss"), STREET + """
        new line.back bus1=head.1 bus2=lane.1 phases=1 r1=1 x1=1 r0=1 x0=1 c1=0 c0=0
        new load.lane bus1=lane.1 phases=1 kv=6.35 kw=10 pf=1
        new line.tie bus1=lane.1 bus2=far.1 phases=1 switch=yes enabled=no
        """);
        Fixtures.assertContains(assess("Line.side,a,c", "").err(), "at an open tie");
        assertEquals(
                2,
                moves(assess("Line.side,a,c;back,a,c", " --json").json().getAsJsonObject("best"))
                        .size());
    }

    @Test
    void theListIsNotOverwritten() throws Exception {
        assertEquals(2, assess("mill,a,c", " --work-order @moves.csv").status());
    }

    @Test
    void aListedLineIsRolledThoughBalancingWouldNotTakeItForASpur() throws Exception {
        addHall();
        Fixtures.assertContains(assess("main,abc,bca", " --no-roll-spurs").out(), "main     spur");
        Fixtures.assertContains(assess("main,abc,acb", "").err(), "reverse the phase sequence", "bca or cab");
    }

    @Test
    void aMoveInsideARolledSpurSaysWhereItEnds() throws Exception {
        addHall();
        Fixtures.assertContains(
                assess("main,abc,bca;mill,a,c", " --output @out.dss").out().replaceAll("\\s+", " "),
                "Ends on a once spur main has moved");
        Fixtures.assertContains(
                Files.readString(folder.resolve("out.dss"))
                        .lines()
                        .filter(line -> line.contains(".mill "))
                        .findFirst()
                        .orElseThrow(),
                "mid.1");
    }

    @Test
    void aListMayBeWordedOtherwiseButMustNotContradictTheFeeder() throws Exception {
        Path list = Files.writeString(
                folder.resolve("moves.csv"), "Spring work\nElement name,Old phase,New phase,Bus\nmill,AN,CN,head\n");
        Fixtures.assertContains(
                Run.in(folder, "balance @street.dss --moves @moves.csv").err(),
                "moves.csv:3",
                "is at bus mid, not at head");
        Files.writeString(list, "load,phase\nmill,c\n");
        Fixtures.assertContains(
                Run.in(folder, "balance @street.dss --moves @moves.csv").err(),
                "needs the headings element, from and to");
    }

    @Test
    void theLoadsOfOnePremisesMoveAloneOnlyWhenParted() throws Exception {
        Files.writeString(folder.resolve("street.dss"), STREET + """
                new load.shopa bus1=mid.1 phases=1 kv=6.35 kw=30 pf=1
                new load.shopb bus1=mid.2 phases=1 kv=6.35 kw=10 pf=1
                new load.shopc bus1=mid.3 phases=1 kv=6.35 kw=20 pf=1
                new load.barn bus1=mid.1 phases=1 kv=6.35 kw=20 pf=1 enabled=no
                """);
        Fixtures.assertContains(assess("shopa,a,c;barn,a,b", "").err(), "move together", "--part", "out of service");
        assertEquals(
                List.of("\"shopa\" \"a\" \"c\""),
                moves(assess("shopa,a,c", " --part shopa --json").json().getAsJsonObject("best")));
    }

    @Test
    void movesAndReadingsMayComeFromWorkbooks() throws Exception {
        Files.write(
                folder.resolve("moves.xlsx"),
                Workbooks.write(
                        Map.of(TableKind.LINES, List.of(List.of("Element", "From", "To"), List.of("mill", 1, 3)))));
        Files.write(
                folder.resolve("meters.xlsx"),
                Workbooks.write(Map.of(
                        TableKind.LINES,
                        List.of(
                                List.of("time", "mill"),
                                List.of("2026-01-01 00:00", 100),
                                List.of("2026-01-01 01:00", 300)))));
        Files.writeString(folder.resolve("meters.csv"), "time,mill\n2026-01-01 00:00,100\n2026-01-01 01:00,300\n");
        String options = " --all-steps --json --readings-unit kW --readings @meters.";
        assertEquals(
                value(assess("mill,a,c", options + "csv")),
                value(Run.in(folder, "balance @street.dss --moves @moves.xlsx" + options + "xlsx")),
                1e-9);
    }

    @Test
    void listedMovesKeepTheirOrderUnlessItWouldPassALimit() throws Exception {
        for (List<String> rows : List.of(
                List.of("pump,ab,ca", "Line.side,a,c"),
                List.of("Line.side,a,c", "pump,ab,ca"),
                List.of("mill,a,b", "farm,b,c"))) {
            String first = moves(
                            assess(String.join(";", rows), " --json").json().getAsJsonObject("best"))
                    .get(0);
            Fixtures.assertContains(
                    first, rows.contains("mill,a,b") ? "farm" : rows.get(0).replaceAll("^Line.|,.*", ""));
        }
    }
}
