package org.phasewright.solver.miqp.internal.model;

import java.util.List;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.OperatingPoint;
import org.phasewright.solver.SolverException;

/** What the loss form and the rows share: the network with one plan made, and how each option changes the currents drawn from it. */
final class Linearisation {
    /** A unit draws from the three phases of its bus, and returns by its neutral. */
    static final int SLOTS = 4;

    final BalancingProblem problem;
    final Options options;
    final Assignment base;
    /** By unit and slot. */
    final List<int[]> nodes;

    final List<OperatingPoint> points;
    final Sensitivity sensitivity;

    /** @param base a plan that solves */
    Linearisation(BalancingProblem problem, Options options, Assignment base) throws SolverException {
        this.problem = problem;
        this.options = options;
        this.base = base;
        points = problem.operatingPoints(base);
        if (points.isEmpty()) {
            throw new SolverException("its power flow does not solve at every step.");
        }
        nodes = problem.units().stream()
                .map(unit -> UnitCurrents.nodes(problem.network(), unit))
                .toList();
        sensitivity = new Sensitivity(points.get(0).network(), nodes);
    }

    int node(int option, int slot) {
        return nodes.get(options.group(option))[slot];
    }

    /** The further amperes that each option draws at a point, by option and slot, real and imaginary parts in turn. */
    double[] changes(OperatingPoint point) {
        double[] changes = new double[2 * SLOTS * options.count()];
        for (int unit = 0; unit < options.groups(); unit++) {
            UnitCurrents currents =
                    new UnitCurrents(problem.network(), problem.units().get(unit), point);
            Complex[] present = currents.under(base.option(unit));
            for (int k = options.first(unit); k < options.first(unit + 1); k++) {
                Complex[] amps = options.local(k) == base.option(unit) ? present : currents.under(options.local(k));
                for (int slot = 0; slot < SLOTS; slot++) {
                    changes[2 * (SLOTS * k + slot)] = amps[slot].re() - present[slot].re();
                    changes[2 * (SLOTS * k + slot) + 1] = amps[slot].im() - present[slot].im();
                }
            }
        }
        return changes;
    }

    /** What each option does to the quantity whose marginal is given, to first order. */
    double[] effects(double[] marginal, double[] changes) {
        double[] effects = new double[options.count()];
        for (int k = 0; k < effects.length; k++) {
            int[] own = nodes.get(options.group(k));
            for (int slot = 0, at = 2 * SLOTS * k; slot < SLOTS; slot++, at += 2) {
                int position = 2 * sensitivity.position(own[slot]);
                if (position >= 0) {
                    effects[k] -= sensitivity.baseVolts(own[slot])
                            * (changes[at] * marginal[position] - changes[at + 1] * marginal[position + 1]);
                }
            }
        }
        return effects;
    }
}
