package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasewright.model.Battery;
import org.phasewright.model.CapacitorControl;
import org.phasewright.model.Feeder;
import org.phasewright.model.Generator;
import org.phasewright.model.InverterPriority;
import org.phasewright.model.Numbers;
import org.phasewright.model.PvSystem;
import org.phasewright.model.elements.Period;
import org.phasewright.numerics.Complex;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.testing.Fixtures;

/** Inverters under random settings, against the limits that they must keep and the energy that they must account for. */
class GenerationTest {
    private final Feeder feeder = Fixtures.everyElement();

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    private static FlowDetail.GeneratorResult result(Flow flow, Generator generator) {
        return flow.detail().generators().stream()
                .filter(each -> each.generator().getName().equals(generator.getName()))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anInverterKeepsWithinItsRatingAndItsSun(int seed) {
        Random random = new Random(seed);
        PvSystem farm = Fixtures.named(feeder, PvSystem.class, "farm");
        farm.setKva(random.nextDouble(250, 600));
        farm.setIrradiance(random.nextDouble(0.3, 1.2));
        farm.setPriority(InverterPriority.VALUES.get(seed % InverterPriority.VALUES.size()));
        double knee = random.nextDouble(0.96, 1.04);
        farm.getControl().setVoltVarCurve(Numbers.of(knee - 0.01, 1, knee + 0.01, -1));
        farm.getControl().setVoltWattCurve(Numbers.of(knee, 1, knee + 0.03, 0.2));

        feeder.getRegulators().get(0).setControlled(false);
        feeder.getCapacitors().get(0).setControl(CapacitorControl.NONE);
        Flow flow = Fixtures.flow(feeder);
        assertFalse(flow.warnings().toString().contains("hunt"), flow.warnings()::toString);
        Complex kva = result(flow, farm).kva();
        assertTrue(kva.abs() <= farm.getKva() + 1e-3, kva::toString);
        assertTrue(kva.re() >= -1e-6 && kva.re() <= 400 * farm.getIrradiance() + 1e-3, kva::toString);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aBatterysChargeFollowsItsPowerAndStopsIt(int seed) {
        Random random = new Random(seed);
        Battery battery = feeder.getBatteries().get(0);
        battery.setCapacityKwh(random.nextDouble(200, 900));
        battery.setStoredPercent(random.nextDouble(20, 100));
        battery.setIdlingPercent(0);
        battery.getProfile().setValues(Numbers.of(random.doubles(4, -1, 1).toArray()));

        double kwh = battery.getCapacityKwh() * battery.getStoredPercent() / 100;
        double reserve = 0.2 * battery.getCapacityKwh();
        for (int step = 1; step <= 4; step++) {
            FlowDetail.GeneratorResult given = result(Fixtures.flow(feeder, Period.step(step)), battery);
            double kw = given.kva().re();
            boolean spent = kwh <= reserve + 1e-6;
            boolean full = kwh >= battery.getCapacityKwh() - 1e-6;
            assertFalse(spent && kw > 1e-3 || full && kw < -1e-3, "step " + step);
            kwh = Math.min(battery.getCapacityKwh(), Math.max(reserve, kwh - 6 * (kw > 0 ? kw / 0.9 : kw * 0.9)));
            assertEquals(
                    100 * kwh / battery.getCapacityKwh(), given.storedPercent().orElseThrow(), 0.01, "step " + step);
        }
    }
}
