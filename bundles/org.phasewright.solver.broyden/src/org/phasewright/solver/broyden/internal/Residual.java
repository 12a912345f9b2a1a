package org.phasewright.solver.broyden.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.solver.Leg;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.Supply;
import org.phasewright.solver.Voltages;
import org.phasewright.solver.internal.Elimination;
import org.phasewright.solver.internal.LegCurrents;
import org.phasewright.solver.internal.LoadModel;
import org.phasewright.solver.internal.NodalSystem;

/**
 * G(V) = A⁻¹·F(V) = V − V₀ + A⁻¹·I(V) on the active nodes, where A = Y_dd and V₀ is the voltage without load. Broyden's
 * iterates on G from the identity are those on F from A, and G needs no product with Y, which would lose digits on short lines.
 *
 * <p>Arrays run over the positions of the elimination, then the held nodes, then the ground.
 */
final class Residual {
    private final Network network;
    private final NodalSystem system;
    private final Elimination order;
    private final LegCurrents legs;
    /** The legs' rated impedances, where A holds them and I(V) must give them back. */
    private final LegCurrents inMatrix;

    private final LoadState inMatrixLoads;
    private final int[] slot;
    private final double[] voltages;
    private final double[] work;
    private final double[] volts;

    /** @param withLoads whether A includes the loads' rated admittances, which anchors floating star points */
    Residual(Network network, Elimination order, boolean withLoads) throws SolverException {
        this.network = network;
        this.order = order;
        List<Primitive> primitives = withLoads ? withLoadAdmittances(network) : network.primitives();
        system = new NodalSystem(
                network,
                order,
                primitives,
                primitives.stream().allMatch(primitive -> primitive.admittance().isSymmetric(1e-13)));
        int ground = network.nodes().size();
        slot = new int[ground];
        Arrays.setAll(slot, order::position);
        voltages = new double[2 * ground + 2];
        work = new double[voltages.length];
        volts = system.heldVolts();
        int next = order.size();
        for (Supply supply : network.supplies()) {
            slot[supply.node()] = next++;
            put(supply.node(), supply.volts().re(), supply.volts().im());
        }
        IntUnaryOperator slots = node -> node == Node.GROUND ? ground : slot[node];
        legs = new LegCurrents(network.legs(), slots, system::baseVolts);
        inMatrix = withLoads
                ? new LegCurrents(
                        network.legs().stream().map(Residual::asImpedance).toList(), slots, system::baseVolts)
                : null;
        inMatrixLoads = withLoads ? network.ratedLoads().times(-1) : null;
    }

    private static Leg asImpedance(Leg leg) {
        return new Leg(
                leg.name(),
                leg.from(),
                leg.to(),
                leg.ratedVolts(),
                new LoadModel(LoadModel.Shares.POWER, LoadModel.Shares.POWER, Double.POSITIVE_INFINITY, 0, 0, 0));
    }

    private static List<Primitive> withLoadAdmittances(Network network) {
        List<Primitive> primitives = new ArrayList<>(network.primitives());
        for (int i = 0; i < network.legs().size(); i++) {
            Leg leg = network.legs().get(i);
            Complex y = network.ratedLoads().at(i).conjugate().times(1 / (leg.ratedVolts() * leg.ratedVolts()));
            primitives.add(new Primitive(
                    leg.name(),
                    Primitive.Kind.SHUNT,
                    new int[] {leg.from(), leg.to()},
                    ComplexMatrix.of(2, (row, column) -> y.times(row == column ? 1 : -1))));
        }
        return primitives;
    }

    private void put(int node, double re, double im) {
        double scale = 1 / system.baseVolts(node);
        voltages[2 * slot[node]] = re * scale;
        voltages[2 * slot[node] + 1] = im * scale;
    }

    /** The number of real unknowns. */
    int size() {
        return 2 * (order.size() - order.firstActive());
    }

    void startFrom(Optional<Voltages> start) {
        int first = order.firstActive();
        if (start.isEmpty()) {
            System.arraycopy(system.noLoad(), 2 * first, voltages, 2 * first, size());
            return;
        }
        Voltages given = start.get();
        for (int i = first; i < order.size(); i++) {
            int node = order.nodeAt(i);
            put(node, given.re(node), given.im(node));
        }
    }

    /** Writes −G at the present voltages. */
    void evaluate(LoadState loads, double[] negated) {
        int offset = 2 * order.firstActive();
        Arrays.fill(work, offset, work.length, 0);
        legs.add(loads, voltages, work);
        if (inMatrix != null) {
            inMatrix.add(inMatrixLoads, voltages, work);
        }
        system.factors().solve(work, order.firstActive());
        double[] noLoad = system.noLoad();
        for (int i = offset, end = 2 * order.size(); i < end; i++) {
            negated[i - offset] = noLoad[i] - voltages[i] - work[i];
        }
    }

    void advance(double[] step) {
        int offset = 2 * order.firstActive();
        for (int i = 0; i < step.length; i++) {
            voltages[offset + i] += step[i];
        }
    }

    /** The present voltages, extended to all nodes. */
    Voltages voltages() {
        double[] noLoad = system.noLoad();
        for (int i = 2 * order.firstActive(); i < noLoad.length; i++) {
            work[i] = voltages[i] - noLoad[i];
        }
        system.factors().extend(work, order.firstActive());
        for (int i = 0; i < order.size(); i++) {
            int node = order.nodeAt(i);
            volts[2 * node] = (noLoad[2 * i] + work[2 * i]) * system.baseVolts(node);
            volts[2 * node + 1] = (noLoad[2 * i + 1] + work[2 * i + 1]) * system.baseVolts(node);
        }
        return new Voltages(volts);
    }

    /** The largest fall of any active node's voltage from its value without load, in per unit. */
    double largestDrop() {
        double[] noLoad = system.noLoad();
        double largest = 0;
        for (int i = 2 * order.firstActive(); i < noLoad.length; i += 2) {
            double re = noLoad[i] - voltages[i];
            double im = noLoad[i + 1] - voltages[i + 1];
            double square = re * re + im * im;
            if (square > largest) {
                largest = square;
            }
        }
        return Math.sqrt(largest);
    }

    /** The buses whose entries in a vector of the unknowns are largest. */
    List<String> worstBuses(double[] vector) {
        return IntStream.range(0, size() / 2)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.hypot(vector[2 * i], vector[2 * i + 1])))
                .map(i -> network.busOf(order.nodeAt(order.firstActive() + i)))
                .distinct()
                .limit(3)
                .toList();
    }
}
