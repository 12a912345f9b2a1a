package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.testing.Fixtures;

/** The files of a plan agree with one another and with the screen. */
class PlanFilesTest {
    @TempDir
    private Path folder;

    private static double loss(JsonElement flow) {
        return flow.getAsJsonObject().get("loss_kw").getAsDouble();
    }

    private void assertEditsGiveThePromisedLoss(Path master, int moves) throws IOException {
        Path edits = folder.resolve("edits.dss");
        Run run = Run.run("balance", master, "--json", "--max-moves", moves, "--edits", edits);
        assertFalse(run.err().contains("With the edits"), run::err);
        Path both = Files.writeString(
                folder.resolve("both.dss"), "redirect \"" + master + "\"\nredirect \"" + edits + "\"\n");
        JsonObject best = run.json().getAsJsonObject("best");
        assertTrue(best.get("saving_kw").getAsDouble() > 0);
        assertEquals(1, loss(Run.run("flow", both, "--json").json()) / loss(best.get("after")), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "opendss/ieee13/IEEE13Nodeckt.dss",
                "opendss/ieee123/IEEE123Master.dss",
                "plans/split-phase-leg.dss",
                "plans/one-phase-capacitor.dss"
            })
    void theEditsAfterAScriptGiveThePromisedLoss(String master) throws IOException {
        assertEditsGiveThePromisedLoss(Fixtures.reference(master), 3);
    }

    @Test
    void soDoThoseAfterRandomScripts() throws IOException {
        for (int seed = 0; seed < 6; seed++) {
            assertEditsGiveThePromisedLoss(
                    Files.writeString(folder.resolve("random.dss"), new RandomScript(seed).text()), 6);
        }
    }

    @Test
    void theEditsForTablesFitTheirExport() throws IOException {
        Run.in(folder, "convert example:bus15 @bus15.dss");
        Fixtures.assertContains(
                Run.in(folder, "balance example:bus15 --max-moves 2 --edits @edits.dss")
                        .err(),
                "not read from a script");
        Files.writeString(folder.resolve("both.dss"), "redirect bus15.dss\nredirect edits.dss\n");
        assertEquals(110.2604, loss(Run.in(folder, "flow @both.dss --json").json()), 1e-3);
    }

    @Test
    void theWorkOrderHasTheOrderAndTheNamesOfTheJson() throws IOException {
        Files.writeString(folder.resolve("random.dss"), new RandomScript(1).text());
        JsonArray moves = Run.in(folder, "balance @random.dss --json --work-order @order.csv")
                .json()
                .getAsJsonObject("best")
                .getAsJsonArray("moves");
        List<List<String>> rows = Files.readAllLines(folder.resolve("order.csv")).stream()
                .map(row -> List.of(row.split(",", -1)))
                .toList();
        assertTrue(moves.size() > 3);
        assertEquals(moves.size() + 1, rows.size());
        for (int i = 0; i < moves.size(); i++) {
            for (String key : List.of("element", "bus", "from", "to", "outage", "customers")) {
                assertEquals(
                        moves.get(i).getAsJsonObject().get(key).getAsString(),
                        rows.get(i + 1).get(rows.get(0).indexOf(key)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"best, 109.6673", "2, 110.2604", "recommended, 110.2604", "0, 134.2472"})
    void theChosenPlanGoesIntoTheFiles(String plan, double lossKw) {
        // At this cost the third move, which saves 0.6 kW, does not pay, and the second, which saves 4.1 kW, does.
        Run.in(folder, "balance example:bus15 --max-moves 3 --move-cost 2000 --output @out.feeder --plan " + plan);
        assertEquals(lossKw, loss(Run.in(folder, "flow @out.feeder --json").json()), 1e-4);
    }

    @Test
    void limitsGivenOnTheCommandLineAreStoredWithTheFeeder() {
        for (String name : List.of("@out.feeder", "@out.xlsx")) {
            Run.in(
                    folder,
                    "balance example:bus15 --max-moves 0 --max-residual 20 --max-unbalance 0.05 --min-voltage 0.995 --output "
                            + name);
            Fixtures.assertContains(
                    Run.in(folder, "flow --json --details " + name)
                            .json()
                            .get("violations")
                            .toString(),
                    "residual",
                    "unbalance",
                    "undervoltage");
        }
    }

    @Test
    void aPatternThatFixesNothingIsRefused() {
        Run run = Run.in(folder, "balance example:bus15 --fix hospital*");
        assertNotEquals(0, run.status());
        Fixtures.assertContains(run.err(), "hospital*");
    }

    @Test
    void keepSequenceLeavesOnlyRotations() {
        String command = "balance example:bus15 --json --max-moves 3";
        Fixtures.assertContains(Run.in(folder, command).json().toString(), "\"reverses_sequence\":true");
        JsonObject kept = Run.in(folder, command + " --keep-sequence").json();
        assertFalse(kept.toString().contains("\"reverses_sequence\":true"));
        assertEquals(3, kept.getAsJsonObject("best").getAsJsonArray("moves").size());
    }

    /** OpenDSS gives nonsense if one of these is left on a node that nothing else uses. */
    @Test
    void theEditsBringControlsAndMetersAlong() throws IOException {
        Files.writeString(folder.resolve("watched.dss"), """
            new circuit.c basekv=12.47 bus1=s
            new line.trunk bus1=s bus2=m length=20
            new load.a bus1=m.1 phases=1 kv=7.2 kw=500
            new line.tap bus1=m.1 bus2=k.1 phases=1
            new transformer.reg phases=1 buses=[k.1 r.1] kvs=[7.2 7.2] xhl=.01
            new regcontrol.reg transformer=reg winding=2
            new line.spare bus1=r.1 bus2=e.1 phases=1
            new load.k bus1=r.1 phases=1 kv=7.2 kw=400
            new pvsystem.roof bus1=r.1 phases=1 kv=7.2 kva=50 pmpp=10
            new xycurve.vv npts=2 xarray=[.9 1.1] yarray=[1 -1]
            new invcontrol.smart mode=voltvar vvc_curve1=vv
            new fuse.f monitoredobj=line.tap monitoredterm=2 ratedcurrent=400
            new energymeter.m line.tap 2
            new monitor.far element=load.k
            new monitor.trunk element=line.trunk
            """);
        Run run = Run.in(folder, "balance @watched.dss --max-moves 1 --fix load.a --limits overall --edits @edits.dss");
        String edits = Files.readString(folder.resolve("edits.dss"));
        Fixtures.assertContains(
                edits,
                "Edit RegControl.reg\n",
                "Edit Fuse.f\n",
                "Edit Energymeter.m element=line.tap",
                "Edit Monitor.far",
                "Edit InvControl.smart");
        assertFalse(edits.contains("Monitor.trunk") || run.err().contains("With the edits"), run::err);
    }
}
