package org.phasewright.io.opendss.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.io.Opened;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.Load;
import org.phasewright.model.Protection;
import org.phasewright.model.TrippingDevice;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Premises;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;
import org.phasewright.testing.Fixtures;

/** What a script says, or implies, of protection and of who is one customer. */
class ProtectionAndHousesTest {
    private static final String FEEDER = """
            new circuit.t basekv=12.47 bus1=a
            new line.l bus1=a bus2=b length=2
            new load.d bus1=b.1 phases=1 kv=7.2 kw=72 pf=1
            new transformer.t phases=1 windings=3 buses=[b.2 x.1.0 x.0.2] kvs=[7.2 .12 .12] kvas=[50 50 50]
            new tcc_curve.inamps npts=2 c_array=[140 900] t_array=[100 .1]
            """;

    @TempDir
    private Path folder;

    private Opened open(String more) {
        return FeederFiles.open(
                Fixtures.sure(() -> Files.writeString(folder.resolve("master.dss"), FEEDER + more.replace(";", "\n"))));
    }

    private Feeder read(String more) {
        return Fixtures.sure(open(more)::whole);
    }

    private static String settings(Feeder feeder) {
        Protection device = Elements.all(feeder, Protection.class).get(0);
        DoubleFunction<String> amps = value -> value == 0 ? "-" : Long.toString(Math.round(value));
        return device.getLink().getName() + device.getEnd() + " "
                + (device instanceof TrippingDevice tripping
                        ? amps.apply(tripping.getPhasePickupAmps()) + " " + amps.apply(tripping.getGroundPickupAmps())
                        : amps.apply(device.getAmps()))
                + (device.isInService() ? "" : " off");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new fuse.f monitoredobj=line.l ratedcurrent=65|l1 65
            new fuse.f line.l 2|l2 -
            new fuse.f monitoredobj=line.l fusecurve=inamps|l1 140
            new fuse.f monitoredobj=transformer.t ratedcurrent=10 enabled=no|t1 10 off
            new recloser.r monitoredobj=line.l phasetrip=280 groundfast=a groundtrip=70|l1 280 70
            new recloser.r monitoredobj=line.l phasetrip=280|l1 280 -
            new relay.r monitoredobj=line.l phasecurve=very_inv phasetrip=600 phaseinst=400|l1 400 -
            new relay.r monitoredobj=line.l monitoredterm=2 groundcurve=mod_inv groundtrip=120|l2 - 120
            """)
    void aDevicesLimitsAreReadAndWritten(String command, String expected) throws Exception {
        Feeder feeder = read(command);
        assertEquals(expected, settings(feeder));
        FeederFiles.save(feeder, folder.resolve("out.dss"));
        assertEquals(expected, settings(Fixtures.read(folder.resolve("out.dss"))));
    }

    @Test
    void aRelayOfAnotherTypeIsReported() {
        String relay = "new relay.r monitoredobj=line.l type=voltage kvbase=12.47";
        assertEquals(List.of(), read(relay).getRelays());
        Fixtures.assertContains(open(relay).problems().toString(), "only overcurrent relays are kept");
    }

    @Test
    void aTerminalThatDoesNotExistIsRefused() {
        Opened opened = open("new fuse.f monitoredobj=line.l monitoredterm=3 ratedcurrent=65");
        assertFalse(opened.isWhole());
        Fixtures.assertContains(opened.problems().toString(), "master.dss:6", "has 2 terminals");
    }

    @Test
    void aFlowGivesWhatEachDeviceSees() {
        Flow flow = Fixtures.flow(read("new recloser.r monitoredobj=line.l phasetrip=280 groundfast=a groundtrip=8"));
        assertEquals(10, flow.devices().get(0).residualAmps(), 0.05);
        assertEquals(
                List.of(Violation.Kind.GROUND_TRIP),
                flow.violations().stream().map(Violation::kind).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h7_1 bus1=x.1 kw=2|h7_2 bus1=x.2 kw=2|true
            uc7_m1 bus1=x.1 kw=2 model=2|uc7_m2 bus1=x.1 kw=2 model=3|true
            house7 bus1=x.1 kw=2|ev_7 bus1=x.1 kw=7|true
            h7_1 bus1=x.1 kw=2|h7_2 bus1=x.2 kw=3|false
            flat_1 bus1=x.1 kw=2|flat_2 bus1=x.1 kw=2|false
            a1 bus1=x.1 kw=2|a2 bus1=x.2 kw=2|false
            bakery bus1=x.1 kw=2|seven bus1=x.1 kw=7|false
            """)
    void halvesAndChargersAreJoinedButNeighboursAreNot(String one, String other, boolean joined) {
        List<Load> loads = read("new load." + one + " phases=1 kv=.12;new load." + other + " phases=1 kv=.12")
                .getLoads();
        assertEquals(joined, Premises.of(loads.get(1)).equals(Premises.of(loads.get(2))));
    }
}
