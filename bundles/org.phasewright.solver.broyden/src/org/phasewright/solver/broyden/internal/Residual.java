package org.phasewright.solver.broyden.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import org.phasewright.solver.loads.LegCurrents;
import org.phasewright.solver.loads.LoadModel;
import org.phasewright.solver.nodal.Assembly;
import org.phasewright.solver.nodal.Elimination;
import org.phasewright.solver.nodal.NodalSystem;

/**
 * G(V) = A⁻¹·F(V) = V − V₀ + A⁻¹·I(V) on the nodes that carry load, where A = Y_dd and V₀ is the voltage without load.
 * Broyden's iterates on G from the identity are those on F from A, and G needs no product with Y, which would lose digits on
 * short lines. The other nodes are linear, and follow at the end.
 */
final class Residual {
    private final Network network;
    private final NodalSystem system;
    private final Elimination order;
    private final LegCurrents legs;
    /** The legs' rated impedances, where A holds them and I(V) must give them back. */
    private final LegCurrents inMatrix;

    private final LoadState inMatrixLoads;
    /** Twice the position of each unknown in the elimination. */
    private final int[] places;

    private final double[] noLoad;
    /** Per unit: the unknowns, then the held nodes, then the ground. */
    private final double[] voltages;
    /** By position, with one more for currents into held nodes and the ground. */
    private final double[] drops;

    private final double[] volts;
    private final Predictor predictor = new Predictor();
    private DenseDrops dense;
    private int evaluations;

    Residual(Network network, Structure structure, Assembly assembly) throws SolverException {
        this(network, structure, assembly, null);
    }

    private Residual(Network network, Structure structure, Assembly assembly, LegCurrents inMatrix)
            throws SolverException {
        this.network = network;
        order = structure.order();
        system = new NodalSystem(network, assembly);
        places = structure.places;
        noLoad = new double[2 * places.length];
        for (int i = 0; i < places.length; i++) {
            noLoad[2 * i] = system.noLoad()[places[i]];
            noLoad[2 * i + 1] = system.noLoad()[places[i] + 1];
        }
        voltages = new double[2 * structure.slot(Node.GROUND) + 2];
        drops = new double[2 * order.size() + 2];
        volts = system.heldVolts();
        for (Supply supply : network.supplies()) {
            put(
                    structure.slot(supply.node()),
                    supply.node(),
                    supply.volts().re(),
                    supply.volts().im());
        }
        legs = structure.legs;
        this.inMatrix = inMatrix;
        inMatrixLoads = inMatrix == null ? null : network.ratedLoads().times(-1);
    }

    /** With the loads' rated admittances in A, which anchors floating star points. */
    static Residual anchored(Network network, Structure structure) throws SolverException {
        return new Residual(
                network,
                structure,
                Assembly.of(network, structure.order(), withLoadAdmittances(network)),
                structure.currents(
                        network.legs().stream().map(Residual::asImpedance).toList()));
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

    private void put(int slot, int node, double re, double im) {
        double scale = 1 / system.baseVolts(node);
        voltages[2 * slot] = re * scale;
        voltages[2 * slot + 1] = im * scale;
    }

    /** The number of real unknowns. */
    int size() {
        return noLoad.length;
    }

    /** Begins with the unknowns, in per unit. The iteration changes them in place. */
    double[] unknowns() {
        return voltages;
    }

    int node(int unknown) {
        return order.nodeAt(position(unknown));
    }

    /** In the elimination. */
    int position(int unknown) {
        return places[unknown] / 2;
    }

    NodalSystem system() {
        return system;
    }

    LegCurrents legs() {
        return legs;
    }

    void startFrom(LoadState loads, Optional<Voltages> start) {
        if (start.isPresent() && predictor.predict(loads, start.get(), voltages)) {
            return;
        }
        if (start.isEmpty()) {
            System.arraycopy(noLoad, 0, voltages, 0, size());
            return;
        }
        Voltages given = start.get();
        for (int i = 0; i < places.length; i++) {
            put(i, node(i), given.re(node(i)), given.im(node(i)));
        }
    }

    /** Writes −G at the present voltages. */
    void evaluate(LoadState loads, double[] negated) {
        Arrays.fill(drops, 2 * order.firstActive(), drops.length, 0);
        legs.add(loads, voltages, drops);
        if (inMatrix != null) {
            inMatrix.add(inMatrixLoads, voltages, drops);
        }
        // Making the dense form costs one solution for each unknown, so it waits until that many have been needed.
        if (dense == null && places.length <= DenseDrops.MOST_NODES && ++evaluations > 4 * places.length + 20) {
            dense = new DenseDrops(system, places);
        }
        if (dense != null) {
            for (int i = 0; i < negated.length; i++) {
                negated[i] = noLoad[i] - voltages[i];
            }
            dense.subtract(drops, negated);
            return;
        }
        system.substitution().solveFrom(drops);
        for (int i = 0; i < places.length; i++) {
            negated[2 * i] = noLoad[2 * i] - voltages[2 * i] - drops[places[i]];
            negated[2 * i + 1] = noLoad[2 * i + 1] - voltages[2 * i + 1] - drops[places[i] + 1];
        }
    }

    /** The voltages of all nodes under the currents last evaluated. */
    Voltages solution(LoadState loads) {
        double[] all = system.noLoad();
        if (dense != null) {
            system.substitution().solveFrom(drops);
        }
        system.substitution().extend(drops);
        for (int i = 0; i < order.size(); i++) {
            int node = order.nodeAt(i);
            volts[2 * node] = (all[2 * i] - drops[2 * i]) * system.baseVolts(node);
            volts[2 * node + 1] = (all[2 * i + 1] - drops[2 * i + 1]) * system.baseVolts(node);
        }
        Voltages solution = new Voltages(volts);
        predictor.remember(loads, solution, voltages, size());
        return solution;
    }

    /** Whether load has pulled any node from above the given per-unit voltage to below it. */
    boolean hasSunkBelow(double pu) {
        for (int i = 0; i < noLoad.length; i += 2) {
            if (voltages[i] * voltages[i] + voltages[i + 1] * voltages[i + 1] < pu * pu
                    && noLoad[i] * noLoad[i] + noLoad[i + 1] * noLoad[i + 1] > pu * pu) {
                return true;
            }
        }
        return false;
    }

    /** The buses whose entries in a vector of the unknowns are largest. */
    List<String> worstBuses(double[] vector) {
        return IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.hypot(vector[2 * i], vector[2 * i + 1])))
                .map(i -> network.busOf(node(i)))
                .distinct()
                .limit(3)
                .toList();
    }
}
