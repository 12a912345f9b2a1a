package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasewright.cli.tests.Json.list;
import static org.phasewright.cli.tests.Json.number;
import static org.phasewright.cli.tests.Json.text;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a feeder meets that its rated state and its main transformer do not show. */
class StationAndNightTest {
    private static final String STATION = """
            new circuit.c basekv=69 pu=1.02 bus1=high mvasc3=900 mvasc1=900
            new transformer.sub buses=[high low] kvs=[69 12.47] kvas=[5000 5000] conns=[delta wye]
            new line.east bus1=bar bus2=e length=3 units=km
            new line.west bus1=bar bus2=w length=3 units=km
            new load.farm bus1=e.1 phases=1 kv=7.2 kw=450 pf=1
            new load.mill bus1=w.2 phases=1 kv=7.2 kw=450 pf=1
            new load.shop bus1=w.3 phases=1 kv=7.2 kw=440 pf=1
            """;

    private static final String STREET = """
            new circuit.c basekv=12.47 pu=1.02 bus1=s
            new line.t bus1=s bus2=m r1=.4 x1=.4 r0=.9 x0=1.3 length=6 units=km
            new load.jones bus1=m.1 phases=1 kv=7.2 kw=250 pf=1
            new load.smith bus1=m.1 phases=1 kv=7.2 kw=200 pf=1
            new load.brown bus1=m.2 phases=1 kv=7.2 kw=250 pf=1
            set normvminpu=.9
            """;

    @TempDir
    private Path folder;

    private Path script(String text) throws IOException {
        return Files.writeString(folder.resolve("f.dss"), text.replace(";", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new line.main bus1=low bus2=bar switch=y|east west
            new transformer.reg buses=[low bar] kvs=[12.47 12.47] kvas=[5000 5000] xhl=.01|east west
            new line.main bus1=low bus2=bar switch=y;new load.own bus1=bar kv=12.47 kw=5|east west
            new line.main bus1=low bus2=bar length=5 units=m;new load.own bus1=high kv=69 kw=5|east west
            new line.trunk bus1=low bus2=bar length=2 units=km|sub
            """)
    void feedersThatLeaveAStationHaveTheirOwnHeads(String more, String heads) throws IOException {
        JsonObject flow = Run.run("flow", script(STATION + more), "--json").json();
        assertEquals(
                heads,
                list(flow, "heads").stream().map(head -> text(head, "element")).collect(Collectors.joining(" ")));
    }

    @Test
    void oneCustomersProfileIsEnoughToRefuseAPlan() throws IOException {
        Path script = script(STREET
                + "new loadshape.night npts=4 interval=6 mult=[4 1 1 1];new load.depot bus1=m.3 phases=1 kv=7.2 kw=100 pf=1 daily=night;"
                + "new fuse.f monitoredobj=line.t ratedcurrent=70");
        Path moved = folder.resolve("moved.feeder");
        Run.balance(script, "--output " + moved);
        assertTrue(number(Run.run("flow", moved, "--all-steps", "--json").json(), "devices/0/loading_pu") <= 1);
        Run.balance(script, "--conditions studied --output " + moved);
        assertTrue(number(Run.run("flow", moved, "--all-steps", "--json").json(), "devices/0/loading_pu") > 1);
    }

    @Test
    void whatIsNamedAfterAHouseMovesWithIt() throws IOException {
        JsonObject result = Run.balance(
                        script(STREET
                                + "new load.jones_ev2 bus1=m.1 phases=1 kv=7.2 kw=45;new storage.powerwall_jones bus1=m.1 phases=1 kv=7.2 kwrated=50;"
                                + "new pvsystem.pv_jones_1 bus1=m.1 phases=1 kv=7.2 pmpp=60 kva=60"),
                        "--fix smith --max-moves 1")
                .json();
        assertEquals(
                4, Json.at(result, "best/moves/0/elements").getAsJsonArray().size());
    }

    @Test
    void ofEquallySmallCuresTheCheaperIsRecommended() throws IOException {
        Path script = script(STREET.replace("jones bus1=m.1", "jones bus1=j.1").replace("kw=200", "kw=150")
                + "new line.lane bus1=m.1 bus2=j.1 phases=1 length=.1;edit line.t normamps=45");
        for (String dear : List.of("lateral", "load")) {
            JsonObject result = Run.balance(script, "--objective violations --move-cost " + dear + "=80000")
                    .json();
            assertEquals(
                    List.of(500.0, 0.0),
                    List.of(number(result, "recommended/cost"), number(result, "recommended/value")));
        }
    }

    @Test
    void theAnswerLeadsWithAMotorThatSuffersToday() throws IOException {
        String out = Run.run(
                        "balance",
                        script(STREET + "new load.pump bus1=m kv=12.47 conn=delta kw=20"),
                        "--max-motor-unbalance",
                        0.1)
                .out();
        assertTrue(out.startsWith("Motors at Bus m meet"), out);
    }
}
