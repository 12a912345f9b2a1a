package org.phasewright.study.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phasewright.model.Customer;
import org.phasewright.model.Load;
import org.phasewright.solver.LoadState;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.Responses;
import org.phasewright.study.generation.Fleet;
import org.phasewright.study.generation.Output;

/**
 * One load state as the feeder states it, before inverters and machines have had their say.
 *
 * @param step 0 for rated loads
 * @param supplyScales multiply the voltage of each of the network's supplies; empty if they stay
 * @param output empty if plants give what the feeder states
 */
public record Moment(int step, double stepHours, LoadState loads, List<Double> supplyScales, Optional<Output> output) {
    public static Moment rated(LoadState loads) {
        return new Moment(0, 1, loads, List.of(), Optional.empty());
    }

    /** NaN at rated loads. */
    double hourOfDay() {
        return step == 0 ? Double.NaN : step * stepHours % 24;
    }

    Moment with(LoadState others) {
        return new Moment(step, stepHours, others, supplyScales, output);
    }

    /** With every load at a share of its power, as a load scale does it, and plants at the given output. */
    public Moment scaled(Circuit circuit, double loadShare, Optional<Output> plants) {
        double machines = plants.map(Output::machines).orElse(1.0);
        double[] va = Fleet.parts(loads);
        for (int leg = 0; leg < loads.size(); leg++) {
            Customer customer = circuit.customers().get(leg);
            double share = customer instanceof Load load ? load.isScaled() ? loadShare : 1 : machines;
            va[2 * leg] *= share;
            va[2 * leg + 1] *= customer instanceof Load && Responses.hasFixedReactive(customer) ? 1 : share;
        }
        return new Moment(step, stepHours, new LoadState(va), supplyScales, plants);
    }

    /** With the power of each leg multiplied by its own factor. */
    public Moment times(double[] byLeg) {
        double[] va = Fleet.parts(loads);
        Arrays.setAll(va, i -> va[i] * byLeg[i / 2]);
        return with(new LoadState(va));
    }
}
