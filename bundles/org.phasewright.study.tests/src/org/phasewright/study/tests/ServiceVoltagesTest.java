package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.ServiceVoltages;
import org.phasewright.study.results.Flow;
import org.phasewright.testing.Fixtures;

/** Which voltage a customer meets, on services whose voltages to ground would mislead. */
class ServiceVoltagesTest {
    private static final String CENTRE_TAPPED =
            "new transformer.light phases=1 windings=3 buses=[s.1.2 x.1.0 x.0.2] kvs=[12.47 .12 .12] kvas=[50 50 50] xhl=2 xht=2 xlt=1.4\n";

    private static final String HIGH_LEG =
            CENTRE_TAPPED + "new transformer.power phases=1 buses=[s.2.3 x.2.3] kvs=[12.47 .24]\n";

    @TempDir
    private Path folder;

    static Stream<Arguments> services() {
        return Stream.of(
                Arguments.of("a b c", "new transformer.t buses=[s x] conns=[delta wye] kvs=[12.47 .48]"),
                Arguments.of("ab bc ca", "new transformer.t buses=[s x] conns=[delta delta] kvs=[12.47 .48]"),
                Arguments.of("ab bc ca", "new transformer.t buses=[s x.1.2.0] conns=[delta delta] kvs=[12.47 .48]"),
                Arguments.of("a b", CENTRE_TAPPED),
                Arguments.of("ab bc ca", HIGH_LEG),
                Arguments.of("ab bc ca a b", HIGH_LEG + "new load.house bus1=x.1 phases=1 kv=.12 kw=.01"));
    }

    /** Without load, each is at its rated voltage, though a high leg has 208 V to ground and a grounded corner none. */
    @ParameterizedTest
    @MethodSource("services")
    void anIdleServiceIsAtOnePerUnit(String measured, String service) throws Exception {
        Feeder feeder = Fixtures.read(Files.writeString(
                folder.resolve("service.dss"),
                "new circuit.c basekv=12.47 bus1=s\n" + service
                        + "\nset voltagebases=[12.47 .48 .24 .208]\ncalcvoltagebases\n"));
        assertEquals(measured, measured(feeder, Fixtures.named(feeder, Bus.class, "x")));
        Flow flow = Fixtures.flow(feeder);
        assertEquals(1, flow.extremes().minPu(), 2e-3);
        assertEquals(1, flow.extremes().maxPu(), 2e-3);
    }

    @Test
    void anIdealSourceGroundsItsFeeder() throws Exception {
        Feeder feeder = Fixtures.example("bus15");
        assertEquals("a b c", measured(feeder, feeder.getBuses().get(3)));
    }

    private static String measured(Feeder feeder, Bus bus) throws BadDataException {
        Circuit circuit = new CheckedFeeder(feeder).circuit();
        return new ServiceVoltages(circuit)
                .all().stream()
                        .filter(service -> service.bus().getId().equals(bus.getId()))
                        .map(ServiceVoltages.Service::name)
                        .collect(Collectors.joining(" "));
    }
}
