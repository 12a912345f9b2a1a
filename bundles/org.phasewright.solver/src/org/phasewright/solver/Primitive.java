package org.phasewright.solver;

import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;

/** A linear piece of equipment. The currents into its terminals are its admittance times their voltages. */
public final class Primitive {
    /** Only series equipment counts towards the loss. */
    public enum Kind {
        SOURCE,
        SERIES,
        SHUNT
    }

    private final String name;
    private final Kind kind;
    private final int[] nodes;
    private final ComplexMatrix admittance;

    /** @param nodes the node of each terminal, or {@link Node#GROUND} */
    public Primitive(String name, Kind kind, int[] nodes, ComplexMatrix admittance) {
        if (nodes.length != admittance.size()) {
            throw new IllegalArgumentException(name + " needs one row of admittance per terminal");
        }
        this.name = name;
        this.kind = kind;
        this.nodes = nodes.clone();
        this.admittance = admittance;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public int size() {
        return nodes.length;
    }

    public int node(int terminal) {
        return nodes[terminal];
    }

    public int[] nodes() {
        return nodes.clone();
    }

    public ComplexMatrix admittance() {
        return admittance;
    }

    /** Amperes into one terminal. */
    public Complex current(int terminal, Voltages voltages) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < nodes.length; j++) {
            sum = sum.plus(admittance.get(terminal, j).times(voltages.at(nodes[j])));
        }
        return sum;
    }
}
