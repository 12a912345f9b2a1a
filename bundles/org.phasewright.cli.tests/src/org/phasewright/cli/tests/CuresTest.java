package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.testing.Fixtures;

class CuresTest {
    /** 55 A and 28 A on phase a of a line rated for 70, and 14 A on b. */
    private static final String LOPSIDED = """
        new circuit.c basekv=12.47 bus1=s
        new line.trunk bus1=s bus2=m length=3 normamps=70
        new load.big bus1=m.1 phases=1 kv=7.2 kw=400 pf=1
        new load.mid bus1=m.1 phases=1 kv=7.2 kw=200 pf=1
        new load.small bus1=m.2 phases=1 kv=7.2 kw=100 pf=1
        set voltagebases=[12.47]
        calcv
        """;

    @TempDir
    private Path folder;

    private Run balance(String more, String options) throws IOException {
        Files.writeString(folder.resolve("f.dss"), LOPSIDED.replace("set volt", more + "\nset volt"));
        return Run.in(folder, "balance @f.dss " + options);
    }

    @Test
    void ofMovesThatCureTheOneOfLeastLossIsRecommended() throws IOException {
        JsonObject result = balance("", "--objective violations --json").json();
        assertEquals(1, result.getAsJsonArray("plans").size());
        JsonObject plan = result.getAsJsonObject("recommended");
        assertEquals(
                "c",
                plan.getAsJsonArray("moves").get(0).getAsJsonObject().get("to").getAsString());
        assertEquals(600 / 7.2 / 70 - 1, plan.get("value_before").getAsDouble(), 0.01);
        assertEquals(0, plan.get("value").getAsDouble());
    }

    @Test
    void theResidualCurrentIsThePhasorSum() throws IOException {
        JsonObject best =
                balance("", "--objective residual-current --json").json().getAsJsonObject("best");
        // One load on each phase: the size of 400 + 200·a + 100·a² is √70000 kW.
        assertEquals(Math.sqrt(70000) / 7.2, best.get("value").getAsDouble(), 0.3);
        assertEquals(best.get("value"), best.getAsJsonObject("after").get("residual_amps"));
    }

    @Test
    void whatNoMoveCanCureIsNamed() throws IOException {
        String service =
                "new line.drop bus1=s.3 bus2=h.3 phases=1 normamps=10\nnew load.house bus1=h.3 phases=1 kv=7.2 kw=100";
        Fixtures.assertContains(
                balance(service, "--objective violations").out(), "Moves cannot cure Line drop", "no other phase");
        JsonArray uncured =
                balance(service, "--objective violations --json").json().getAsJsonArray("uncured");
        assertEquals(1, uncured.size());
        assertEquals("drop", uncured.get(0).getAsJsonObject().get("element").getAsString());
    }

    @Test
    void whatTheMovesAllowedDoNotCureIsNotCalledIncurable() throws IOException {
        String out = balance("", "--objective violations --fix big --fix mid").out();
        Fixtures.assertContains(out, "No plan was found that cures all", "Line trunk");
        assertFalse(out.contains("cannot cure"), out);
    }

    /** Each phase is overloaded, but solar on the phase of the load would cancel it. */
    @Test
    void currentsThatCouldCancelAreNotCalledIncurable() throws IOException {
        String more = """
    new generator.sun bus1=m.2 phases=1 kv=7.2 kw=700 pf=1
    new load.third bus1=m.3 phases=1 kv=7.2 kw=600 pf=1""";
        String out = balance(more, "--objective violations --fix *").out();
        Fixtures.assertContains(out, "No plan was found that cures all");
        assertFalse(out.contains("cannot cure"), out);
        assertEquals(
                0,
                balance(more, "--objective violations --conditions studied --json")
                        .json()
                        .getAsJsonArray("uncured")
                        .size());
    }

    @Test
    void norIsOneOfThreeSinglePhaseLinks() throws IOException {
        String more = """
    new line.ja bus1=s.1 bus2=j.1 phases=1 normamps=20
    new line.jb bus1=s.2 bus2=j.2 phases=1 normamps=20
    new line.jc bus1=s.3 bus2=j.3 phases=1 normamps=20
    new load.j1 bus1=j.1 phases=1 kv=7.2 kw=100
    new load.j2 bus1=j.1 phases=1 kv=7.2 kw=100""";
        String out = balance(more, "--objective violations --fix j*").out();
        Fixtures.assertContains(out, "The best leaves Line ja");
        assertFalse(out.contains("cannot cure"), out);
    }

    /** One move leaves the losses high and the mean voltage low, which six mend. */
    @ParameterizedTest
    @CsvSource({"70, 0.7", "400, 0.955"})
    void norIsWhatOnlyTheUnbalanceMakesLookSo(int amps, double minPu) throws IOException {
        writeRow(9, 10, amps);
        String command = "balance @f.dss --objective violations --max-voltage 1.2 --min-voltage " + minPu;
        String out = Run.in(folder, command + " --max-moves 1").out();
        Fixtures.assertContains(out, "It leaves 1 violation");
        assertFalse(out.contains("cannot cure"), out);
        assertEquals(
                0,
                Run.in(folder, command + " --json")
                        .json()
                        .getAsJsonArray("uncured")
                        .size());
    }

    @Test
    void whatBalanceCannotRelieveIsCalledIncurable() throws IOException {
        writeRow(9, 10, 50);
        Fixtures.assertContains(
                Run.in(folder, "balance @f.dss --objective violations --min-voltage 0.98 --limits overall --details")
                        .out(),
                "even balanced it would carry at least",
                "even the best phase at bus m");
    }

    /** Loads of 150 kW on phase a at the end of one line. */
    private void writeRow(int loads, double km, int amps) throws IOException {
        Files.writeString(
                folder.resolve("f.dss"),
                "new circuit.c basekv=12.47 bus1=s mvasc3=200 mvasc1=210\n"
                        + "new line.l bus1=s bus2=m r1=0.3 x1=0.4 r0=0.7 x0=1.3 c1=0 c0=0 units=km length=" + km
                        + " normamps=" + amps + "\n"
                        + IntStream.range(0, loads)
                                .mapToObj(i -> "new load.d" + i
                                        + " bus1=m.1 phases=1 kv=7.2 pf=0.95 vminpu=0.5 vmaxpu=1.5 kw=150\n")
                                .collect(Collectors.joining())
                        + "set voltagebases=[12.47]\ncalcv\n");
    }

    /** With n of 60 equal loads left on phase a and the rest halved, the residual is (3n − 60) / 2 of one load's 21.9 A. */
    @Test
    void theFewestMovesThatMeetALimitAreFoundBetweenThePointsOfTheCurve() throws IOException {
        writeRow(60, 0.01, 4000);
        JsonObject result = Run.in(
                        folder,
                        "balance @f.dss --objective residual-current --max-residual 500 --min-voltage 0.5 --max-voltage 1.5 --json")
                .json();
        assertEquals(
                26,
                result.getAsJsonObject("recommended").getAsJsonArray("moves").size());
        assertEquals(40, result.getAsJsonObject("best").getAsJsonArray("moves").size());
    }

    @Test
    void theFilesOfACureShowWhatItLowers() throws IOException {
        balance("", "--objective violations --report @r.html --work-order @w.csv");
        Fixtures.assertContains(
                Files.readString(folder.resolve("r.html")),
                "Size after, pu",
                "<td>Line trunk</td><td>overload</td>",
                ">cured<");
        Fixtures.assertContains(Files.readString(folder.resolve("w.csv")), ",objective,value", ",violations,0");
    }

    @Test
    void aSoundFeederHasNothingToCure() {
        Fixtures.assertContains(
                Run.in(folder, "balance example:bus15 --objective violations").out(), "nothing to cure");
    }

    @Test
    void proofAndEstimateAreToldApart() {
        List<String> rows = Run.in(folder, "balance example:bus35 --max-moves 8 --details")
                .out()
                .lines()
                .toList();
        assertTrue(rows.stream().anyMatch(row -> row.matches(" *1 +1 .*none, proved +optimal.*")), rows::toString);
        assertTrue(rows.stream().anyMatch(row -> row.matches(" *8 +8 .*perhaps .* kW +best-found.*")), rows::toString);
    }
}
