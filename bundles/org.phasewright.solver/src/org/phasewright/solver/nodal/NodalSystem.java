package org.phasewright.solver.nodal;

import java.util.OptionalInt;
import org.phasewright.numerics.sparse.SparseLu;
import org.phasewright.numerics.sparse.Substitution;
import org.phasewright.solver.Network;
import org.phasewright.solver.SolverException;

/**
 * Y_dd, factored, and the voltages −Y_dd⁻¹·Y_ds·V_s without load. Everything is scaled by the nodes' base voltages:
 * voltages are in per unit, and currents in VA.
 */
public final class NodalSystem {
    private final Elimination order;
    private final double[] baseVolts;
    private final double[] heldVolts;
    private final SparseLu factors;
    private final Substitution substitution;
    private final double[] noLoad;

    public NodalSystem(Network network, Assembly assembly) throws SolverException {
        order = assembly.order;
        baseVolts = assembly.baseVolts;
        heldVolts = assembly.heldVolts;
        factors = assembly.matrix.copy();
        noLoad = assembly.driven.clone();
        OptionalInt singular = factors.factor();
        if (singular.isPresent()) {
            throw new SolverException(
                    "the voltage at bus " + network.busOf(order.nodeAt(singular.getAsInt()))
                            + " is not defined: that part of the feeder has no path to ground. Give its transformer an anti-float shunt.");
        }
        substitution = factors.substitution(order.firstActive());
        substitution.solve(noLoad);
    }

    public Elimination order() {
        return order;
    }

    public SparseLu factors() {
        return factors;
    }

    /** Its boundary is the first active node. */
    public Substitution substitution() {
        return substitution;
    }

    public double baseVolts(int node) {
        return baseVolts[node];
    }

    /** Per unit, by position. Callers do not change it. */
    public double[] noLoad() {
        return noLoad;
    }

    /** Volts by node, zero for all but supplied ones. */
    public double[] heldVolts() {
        return heldVolts.clone();
    }
}
