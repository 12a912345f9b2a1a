package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.Load;
import org.phasewright.model.MoveRule;
import org.phasewright.model.OperatingCondition;
import org.phasewright.model.elements.Elements;
import org.phasewright.study.plans.Outlook;
import org.phasewright.study.plans.Plan;
import org.phasewright.testing.Fixtures;

/** A feeder's own operating conditions. */
class ConditionsTest {
    /** Moving a load to phase c saves most, but brings that phase near the rating. */
    private static final String SCRIPT = """
            new circuit.c basekv=12.47 bus1=s
            new line.trunk bus1=s bus2=m r1=.3 x1=.6 r0=.8 x0=1.9 length=2
            new line.end bus1=m bus2=e r1=.3 x1=.6 r0=.8 x0=1.9 length=.1 normamps=50
            new load.town bus1=m.1 phases=1 kv=7.2 kw=900 pf=1
            new load.a bus1=e.1 phases=1 kv=7.2 kw=150 pf=1
            new load.b bus1=e.2 phases=1 kv=7.2 kw=175 pf=1
            new load.c bus1=e.3 phases=1 kv=7.2 kw=170 pf=1
            set normvminpu=.9 normvmaxpu=1.1
            """;

    @TempDir
    private Path folder;

    private Feeder feeder() throws IOException {
        Feeder feeder = Fixtures.read(Files.writeString(folder.resolve("f.dss"), SCRIPT));
        Fixtures.named(feeder, Load.class, "town").setMoves(MoveRule.FIXED);
        feeder.setRollSpurs(false);
        return feeder;
    }

    private static List<String> names(Plan plan) {
        return plan.outlook().conditions().stream()
                .map(Outlook.InCondition::name)
                .toList();
    }

    @Test
    void aStoredConditionRefusesWhatTheDefaultsAllowAndIsNamed() throws IOException {
        Feeder feeder = feeder();
        Plan usual = Fixtures.balance(feeder, "losses", 1).best();
        assertEquals(List.of("peak load", "light load"), names(usual));
        assertEquals(1, usual.moves().size());

        OperatingCondition cold = Elements.add(feeder, FeederFactory.eINSTANCE.createOperatingCondition());
        cold.setName("cold snap");
        cold.setLoadPercent(120);
        feeder.setDefaultConditions(false);
        Plan careful = Fixtures.balance(feeder, "losses", 1).best();
        assertEquals(List.of("peak load", "cold snap"), names(careful));
        assertEquals(List.of(), careful.moves());
        assertTrue(careful.outlook().conditions().get(1).binds());
    }
}
