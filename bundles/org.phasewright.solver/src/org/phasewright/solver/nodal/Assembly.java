package org.phasewright.solver.nodal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.numerics.collections.IntList;
import org.phasewright.numerics.sparse.SparseLu;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Supply;

/**
 * Y_dd before it is factored, scaled as in {@link NodalSystem}, with what the supplies drive into it. A tap changes a few
 * primitives, so another assembly can be derived by adding up only the entries at their nodes again. The order of the additions
 * is kept, and so is every bit of the result.
 */
public final class Assembly {
    final Elimination order;
    final double[] baseVolts;
    final double[] heldVolts;
    final SparseLu matrix;
    final double[] driven;
    private final List<Primitive> primitives;
    private final boolean symmetric;

    /** The primitives that meet at some nodes. */
    private record Meeting(BitSet nodes, int[] primitives) {}

    /** Mostly the same taps change each time. */
    private volatile Meeting last;

    /** @param symmetric whether to take Y as symmetric, which halves the work */
    public Assembly(Network network, Elimination order, List<Primitive> primitives, boolean symmetric) {
        this.order = order;
        this.primitives = primitives;
        this.symmetric = symmetric;
        baseVolts = network.nodes().stream().mapToDouble(Node::baseVolts).toArray();
        heldVolts = new double[2 * baseVolts.length];
        for (Supply supply : network.supplies()) {
            heldVolts[2 * supply.node()] = supply.volts().re();
            heldVolts[2 * supply.node() + 1] = supply.volts().im();
        }
        matrix = new SparseLu(order.pattern(), symmetric);
        driven = new double[2 * order.size()];

        primitives.forEach(primitive -> add(primitive, node -> true));
    }

    private Assembly(Assembly like, List<Primitive> primitives, BitSet changed) {
        order = like.order;
        this.primitives = primitives;
        symmetric = like.symmetric;
        baseVolts = like.baseVolts;
        heldVolts = like.heldVolts;
        matrix = like.matrix.copy();
        driven = like.driven.clone();

        int[] positions = changed.stream()
                .map(order::position)
                .filter(position -> position >= 0)
                .toArray();
        matrix.clearAmong(positions);
        Arrays.stream(positions).forEach(position -> Arrays.fill(driven, 2 * position, 2 * position + 2, 0));
        for (int index : like.meetingAt(changed)) {
            add(primitives.get(index), changed::get);
        }
    }

    public static Assembly of(Network network, Elimination order, List<Primitive> primitives) {
        return new Assembly(network, order, primitives, primitives.stream().allMatch(Assembly::isSymmetric));
    }

    public Elimination order() {
        return order;
    }

    private static boolean isSymmetric(Primitive primitive) {
        return primitive.admittance().isSymmetric(1e-13);
    }

    /**
     * @param network has the nodes and supplies of this one
     * @param differing the places of its primitives that are others, at the same nodes
     */
    public Assembly retapped(Network network, int[] differing) {
        List<Primitive> others = network.primitives();
        BitSet changed = new BitSet();
        for (int index : differing) {
            if (!symmetric || !isSymmetric(others.get(index))) {
                return of(network, order, others);
            }
            for (int node : others.get(index).nodes()) {
                if (node != Node.GROUND) {
                    changed.set(node);
                }
            }
        }
        return differing.length == 0 ? this : new Assembly(this, others, changed);
    }

    private int[] meetingAt(BitSet nodes) {
        Meeting known = last;
        if (known == null || !known.nodes().equals(nodes)) {
            IntList found = new IntList();
            for (int index = 0; index < primitives.size(); index++) {
                if (touches(primitives.get(index), nodes)) {
                    found.add(index);
                }
            }
            known = new Meeting(nodes, found.toArray());
            last = known;
        }
        return known.primitives();
    }

    private static boolean touches(Primitive primitive, BitSet nodes) {
        for (int i = 0; i < primitive.size(); i++) {
            if (primitive.node(i) != Node.GROUND && nodes.get(primitive.node(i))) {
                return true;
            }
        }
        return false;
    }

    private void add(Primitive primitive, IntPredicate among) {
        ComplexMatrix y = primitive.admittance();
        for (int i = 0; i < y.size(); i++) {
            int row = order.position(primitive.node(i));
            for (int j = 0; row >= 0 && j < y.size() && among.test(primitive.node(i)); j++) {
                int node = primitive.node(j);
                if (node == Node.GROUND) {
                    continue;
                }
                double scale = baseVolts[primitive.node(i)];
                int column = order.position(node);
                if (column < 0) {
                    driven[2 * row] -=
                            scale * (y.re(i, j) * heldVolts[2 * node] - y.im(i, j) * heldVolts[2 * node + 1]);
                    driven[2 * row + 1] -=
                            scale * (y.re(i, j) * heldVolts[2 * node + 1] + y.im(i, j) * heldVolts[2 * node]);
                } else if (among.test(node)) {
                    matrix.add(row, column, y.re(i, j) * scale * baseVolts[node], y.im(i, j) * scale * baseVolts[node]);
                }
            }
        }
    }
}
