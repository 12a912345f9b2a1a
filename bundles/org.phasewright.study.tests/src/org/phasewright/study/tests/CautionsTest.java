package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewright.model.Feeder;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.results.Flow;
import org.phasewright.testing.Fixtures;

/** What a crew or a planner would object to, though no limit forbids it. */
class CautionsTest {
    private static final String TRUNK = """
            new circuit.c basekv=12.47 bus1=s
            new line.trunk bus1=s bus2=m r1=.3 x1=.6 r0=.8 x0=1.9 c1=0 c0=0 length=3
            """;
    private static final String OPEN_BANK = TRUNK + """
            new transformer.light phases=1 windings=3 buses=[m.1 x.1.0 x.0.2] kvs=[7.2 .12 .12] kvas=[100 100 100] xhl=2 xht=2 xlt=1.4
            new transformer.power phases=1 buses=[m.2 x.2.3] kvs=[7.2 .24] kvas=[100 100] xhl=2
            new load.motor bus1=x conn=delta kv=.24 kw=60
            new load.house bus1=x.1.2 phases=1 conn=delta kv=.24 kw=30
            """;

    @TempDir
    private Path folder;

    private Feeder read(String script) throws IOException {
        return Fixtures.read(Files.writeString(folder.resolve("case.dss"), script));
    }

    @Test
    void anOpenWyeBankLoadsTwoPhasesAndIsNoSubstation() throws IOException {
        Flow flow = Fixtures.flow(read(OPEN_BANK + "new load.lamp bus1=x.1 phases=1 kv=.12 kw=1"));
        assertEquals(0, flow.load().onPhase(2).abs(), 1e-9);
        assertTrue(flow.residualAmps() < 20);
    }

    @Test
    void aHouseStaysOffTheHighLeg() throws IOException {
        Feeder feeder =
                read(OPEN_BANK + "new transformer.third phases=1 buses=[m.3 x.3.1] kvs=[7.2 .24] kvas=[100 100] xhl=2\n"
                        + "new load.barn bus1=x.1.2 phases=1 conn=delta kv=.24 kw=31");
        assertEquals(List.of(), Fixtures.balance(feeder, "losses", 2).best().moves());
    }

    @Test
    void threeEqualLoadsAreOneCustomerBesideAHouse() throws IOException {
        Feeder feeder = read(TRUNK
                + IntStream.rangeClosed(1, 3)
                        .mapToObj(
                                phase -> "new load.n10%d bus1=m.%d phases=1 kv=7.2 kw=90\n".formatted(phase + 3, phase))
                        .collect(Collectors.joining())
                + "new load.house bus1=m.1 phases=1 kv=7.2 kw=3");
        assertEquals(
                List.of(true, true, true, false),
                feeder.getLoads().stream()
                        .map(load -> load.getPremises() != null)
                        .toList());
    }

    @Test
    void aViolationMayNotSpreadToOtherPhases() throws IOException {
        Feeder feeder = read(TRUNK + """
                new load.a1 bus1=m.1 phases=1 kv=7.2 kw=900 vminpu=.7
                new load.a2 bus1=m.1 phases=1 kv=7.2 kw=900 vminpu=.7
                new load.b bus1=m.2 phases=1 kv=7.2 kw=900 vminpu=.7
                set normvminpu=.97
                """);
        Balance balance = Fixtures.balance(feeder, "losses", 1);
        assertEquals(List.of(), balance.best().moves());
        Fixtures.assertContains(balance.alternatives().get(0).notes().toString(), "Bus m at 0.9", "on phase c");
    }
}
