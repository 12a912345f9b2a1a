package org.example.solvers;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.FlowResult;
import org.phasewright.solver.Leg;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.PreparedFlow;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Voltages;

/** Sums currents towards the source and passes voltages outwards, until they settle. */
record Sweeps(Network network, RadialOrder order, double tolerance, int maxSweeps) implements PreparedFlow {
    @Override
    public FlowResult solve(LoadState loads, Optional<Voltages> start, Progress progress) {
        Complex[] volts = zeros();
        network.supplies().forEach(supply -> volts[supply.node()] = supply.volts());
        Complex[] noCurrent = zeros();
        order.sections.forEach(section -> section.sweepForward(volts, noCurrent));
        for (int sweep = 1; sweep <= maxSweeps; sweep++) {
            if (progress.shouldStop()) {
                return FlowResult.unsolved(FlowResult.Status.CANCELLED, sweep, "It was stopped.");
            }
            Complex[] before = volts.clone();
            Complex[] drawn = drawn(loads, voltages(volts));
            for (int i = order.sections.size() - 1; i >= 0; i--) {
                order.sections.get(i).sweepBack(volts, drawn);
            }
            order.sections.forEach(section -> section.sweepForward(volts, drawn));
            if (IntStream.range(0, volts.length)
                    .allMatch(node -> volts[node].minus(before[node]).abs()
                            <= tolerance * network.nodes().get(node).baseVolts())) {
                return FlowResult.converged(sweep, voltages(volts));
            }
        }
        return FlowResult.unsolved(
                FlowResult.Status.ITERATION_LIMIT,
                maxSweeps,
                "The voltages had not settled after " + maxSweeps + " sweeps.");
    }

    private Complex[] drawn(LoadState loads, Voltages voltages) {
        Complex[] drawn = zeros();
        for (int i = 0; i < loads.size(); i++) {
            Leg leg = network.legs().get(i);
            Complex amps = leg.current(loads.at(i), voltages.at(leg.from()).minus(voltages.at(leg.to())));
            add(drawn, leg.from(), amps);
            add(drawn, leg.to(), amps.times(-1));
        }
        for (Primitive shunt : order.shunts) {
            for (int terminal = 0; terminal < shunt.size(); terminal++) {
                add(drawn, shunt.node(terminal), shunt.current(terminal, voltages));
            }
        }
        return drawn;
    }

    private static void add(Complex[] drawn, int node, Complex amps) {
        if (node != Node.GROUND) {
            drawn[node] = drawn[node].plus(amps);
        }
    }

    private Complex[] zeros() {
        return Collections.nCopies(network.nodes().size(), Complex.ZERO).toArray(Complex[]::new);
    }

    private static Voltages voltages(Complex[] volts) {
        return new Voltages(Arrays.stream(volts)
                .flatMapToDouble(value -> DoubleStream.of(value.re(), value.im()))
                .toArray());
    }
}
