package org.phasewright.solver.miqp.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.numerics.collections.IntList;
import org.phasewright.numerics.sparse.SparseLu;
import org.phasewright.solver.Gauge;
import org.phasewright.solver.Leg;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.OperatingPoint;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.nodal.Assembly;
import org.phasewright.solver.nodal.Elimination;
import org.phasewright.solver.nodal.NodalSystem;

/**
 * How loss answers to extra currents J drawn at the units' buses. Loss is Vᴴ·G·V with G = Re Y of the series equipment, and
 * V changes by −Z·J, so loss changes by −2·Re(Jᴴ·w) + Jᴴ·H·J, with w = Zᴴ·G·V and H = Zᴴ·G·Z. H is Re Z less the source's
 * own resistance. Currents are scaled to VA, as in {@link NodalSystem}.
 */
final class Sensitivity {
    private final NodalSystem system;
    private final Elimination order;
    private final SparseLu.Inverse inverse;
    /** For each source terminal: its column of Z, and that of Z·G_source. */
    private final List<double[]> sourceColumns = new ArrayList<>();

    private final List<double[]> sourceLosses = new ArrayList<>();
    private Network compiledFor;
    private int[] ends;
    private double[] conductances;

    Sensitivity(Network network, List<int[]> unitNodes) throws SolverException {
        List<Primitive> sources = network.primitives().stream()
                .filter(primitive -> primitive.kind() == Primitive.Kind.SOURCE)
                .toList();
        order = new Elimination(
                network,
                Stream.concat(unitNodes.stream(), sources.stream().map(Primitive::nodes))
                        .toList());
        system = new NodalSystem(network, new Assembly(network, order, anchored(network), true));
        inverse = system.factors().sparseInverse();
        sources.forEach(this::addSource);
    }

    /** A star point that only loads touch has no equation of its own in Y. */
    private static List<Primitive> anchored(Network network) {
        Set<Integer> floating = network.legs().stream()
                .map(Leg::to)
                .filter(node -> node != Node.GROUND)
                .collect(Collectors.toCollection(TreeSet::new));
        network.primitives().stream()
                .takeWhile(primitive -> !floating.isEmpty())
                .forEach(primitive -> Arrays.stream(primitive.nodes()).forEach(floating::remove));
        Stream<Primitive> ties = floating.stream()
                .map(node -> new Primitive(
                        "", Primitive.Kind.SHUNT, new int[] {node}, ComplexMatrix.diagonal(1, new Complex(0, 1))));
        return Stream.concat(network.primitives().stream(), ties).toList();
    }

    private void addSource(Primitive source) {
        int half = source.size() / 2;
        List<double[]> columns = IntStream.range(half, source.size())
                .mapToObj(i -> impedances(source.node(i)))
                .toList();
        for (int i = 0; i < half; i++) {
            double[] loss = new double[2 * order.size()];
            for (int j = 0; j < half; j++) {
                double conductance =
                        source.admittance().re(half + i, half + j) * Math.pow(system.baseVolts(source.node(half)), 2);
                for (int k = 0; k < loss.length; k++) {
                    loss[k] += conductance * columns.get(j)[k];
                }
            }
            if (Arrays.stream(loss).anyMatch(value -> Math.abs(value) > 0)) {
                sourceColumns.add(columns.get(i));
                sourceLosses.add(loss);
            }
        }
    }

    private double[] impedances(int node) {
        double[] column = new double[2 * order.size()];
        if (position(node) >= 0) {
            column[2 * position(node)] = 1;
            system.substitution().solveFrom(column);
        }
        return column;
    }

    /** Where a node stands in the vectors of this class; −1 if its voltage is fixed. */
    int position(int node) {
        return order.position(node);
    }

    double baseVolts(int node) {
        return system.baseVolts(node);
    }

    /** One column of H, at twice the positions of the units' nodes. */
    double[] column(int node) {
        double[] column = impedances(node);
        for (int i = order.firstActive(); i < order.size() && !sourceColumns.isEmpty(); i++) {
            column[2 * i] -= throughSource(i, position(node));
        }
        return column;
    }

    /** The ohms between two nodes of one unit. */
    Complex impedance(int node, int other) {
        return position(node) < 0 || position(other) < 0
                ? Complex.ZERO
                : inverse.at(position(node), position(other)).times(baseVolts(node) * baseVolts(other));
    }

    /** An entry of H between two positions of one unit. */
    double within(int row, int column) {
        return inverse.at(row, column).re() - throughSource(row, column);
    }

    private double throughSource(int row, int column) {
        double sum = 0;
        for (int s = 0; s < sourceColumns.size(); s++) {
            sum += sourceColumns.get(s)[2 * row] * sourceLosses.get(s)[2 * column]
                    + sourceColumns.get(s)[2 * row + 1] * sourceLosses.get(s)[2 * column + 1];
        }
        return sum;
    }

    /**
     * The conjugate of w at one operating point, by position.
     *
     * @param loads may be null without refinements
     * @param refinements rounds that take in how the other loads answer; a few make the first-order term exact
     */
    double[] marginal(OperatingPoint point, LoadResponse loads, int refinements) {
        if (point.network() != compiledFor) {
            compile(point.network());
        }
        double[] vector = new double[2 * order.size()];
        for (int k = 0; k < conductances.length; k++) {
            vector[ends[2 * k]] += conductances[k] * point.voltages().re(ends[2 * k + 1]);
            vector[ends[2 * k] + 1] -= conductances[k] * point.voltages().im(ends[2 * k + 1]);
        }
        return adjoint(vector, loads, refinements);
    }

    /** The same for the real part of a gauge times a turn: drawing J lowers that by the real part of the result times J. */
    double[] marginal(Gauge gauge, Complex turn, LoadResponse loads, int refinements) {
        double[] vector = new double[2 * order.size()];
        gauge.perVolt().forEach((node, factor) -> add(vector, node, factor.times(turn)));
        gauge.byRegulators().forEach((node, factor) -> add(vector, node, factor));
        return adjoint(vector, loads, refinements);
    }

    private void add(double[] vector, int node, Complex factor) {
        if (position(node) >= 0) {
            vector[2 * position(node)] += factor.re() * baseVolts(node);
            vector[2 * position(node) + 1] += factor.im() * baseVolts(node);
        }
    }

    private double[] adjoint(double[] vector, LoadResponse loads, int refinements) {
        double[] marginal = vector.clone();
        system.substitution().solve(marginal);
        for (int round = 0; round < refinements; round++) {
            double[] next = vector.clone();
            loads.subtract(next, marginal);
            system.substitution().solve(next);
            marginal = next;
        }
        return marginal;
    }

    /** By what share the other loads' answer raises the marginal loss; NaN if refining would not converge. */
    double amplification(OperatingPoint point, LoadResponse loads) {
        double[] plain = marginal(point, loads, 0);
        double[] once = marginal(point, loads, 1);
        double square = PhaseSums.dot(plain, plain);
        double change = square - 2 * PhaseSums.dot(plain, once) + PhaseSums.dot(once, once);
        return change < 0.36 * square ? PhaseSums.dot(plain, once) / square - 1 : Double.NaN;
    }

    private void compile(Network network) {
        IntList pairs = new IntList();
        DoubleStream.Builder values = DoubleStream.builder();
        for (Primitive primitive : network.primitives()) {
            for (int i = 0; i < primitive.size() && primitive.kind() == Primitive.Kind.SERIES; i++) {
                for (int j = 0; j < primitive.size() && position(primitive.node(i)) >= 0; j++) {
                    if (primitive.node(j) != Node.GROUND) {
                        pairs.add(2 * position(primitive.node(i)));
                        pairs.add(primitive.node(j));
                        values.add(primitive.admittance().re(i, j) * system.baseVolts(primitive.node(i)));
                    }
                }
            }
        }
        compiledFor = network;
        ends = pairs.toArray();
        conductances = values.build().toArray();
    }
}
