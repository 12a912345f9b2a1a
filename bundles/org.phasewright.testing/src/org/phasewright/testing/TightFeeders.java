package org.phasewright.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.phasewright.model.Feeder;
import org.phasewright.model.Load;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.results.Flow;

/** Seeded feeders whose limits bind. */
public final class TightFeeders {
    private TightFeeders() {}

    /** Rates about half of the lines a little above what they carry, and puts the lowest allowed voltage just under the lowest. */
    public static Feeder tighten(Feeder feeder, long seed, Function<Feeder, Flow> solver) {
        Random random = new Random(seed);
        Flow flow = solver.apply(feeder);
        feeder.getLines().stream()
                .filter(line -> random.nextBoolean())
                .forEach(line -> line.setAmps((1.005 + 0.03 * random.nextDouble())
                                * Collections.max(flow.detail()
                                        .of(line)
                                        .orElseThrow()
                                        .amps()
                                        .values())
                        + 0.01));
        feeder.setMinVoltagePu(flow.extremes().minPu() - 5e-4);
        return feeder;
    }

    /** A tight feeder in which some loads have then changed phase, so that as many moves cure it, or fewer. */
    public static Feeder curable(int buses, int displaced, long seed, Function<Feeder, Flow> solver) {
        Feeder feeder = tighten(new RandomFeeders(seed).radial(buses), seed, solver);
        List<Load> loads = new ArrayList<>(feeder.getLoads());
        Collections.shuffle(loads, new Random(seed));
        loads.stream()
                .filter(load -> Legs.kva(load, 0).isZero())
                .limit(displaced)
                .forEach(load -> {
                    Complex kva = Legs.totalKva(load);
                    IntStream.range(0, 3).forEach(leg -> Legs.setKva(load, leg, leg == 0 ? kva : Complex.ZERO));
                });
        return feeder;
    }
}
