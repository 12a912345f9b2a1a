package org.phasewright.solver.miqp.internal.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Permutation;
import org.phasewright.solver.PhaseLoad;
import org.phasewright.solver.Unit;

/** A load unbalance as rows. They are exact unless a lateral and something inside it both leave the base. */
final class UnbalanceRows {
    private UnbalanceRows() {}

    static RowGroup of(BalancingProblem problem, Options options, Assignment base) {
        List<Unit> units = problem.units();
        PhaseLoad[] carried = units.stream().map(Unit::load).toArray(PhaseLoad[]::new);
        for (int i = units.size() - 1; i >= 0; i--) {
            int parent = units.get(i).parent();
            if (parent >= 0) {
                carried[parent] = carried[parent].plus(
                        carried[i].permuted(units.get(i).options().get(base.option(i))));
            }
        }
        PhaseLoad total = problem.load(base);
        Function<PhaseLoad, double[]> coordinates =
                load -> PhaseSums.coordinates(problem.objective(), PhaseSums.mean(total), load);
        double[] origin = coordinates.apply(total);
        double[][] effects = new double[origin.length][options.count()];
        Permutation[] whole = new Permutation[units.size()];
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            Permutation outer = unit.parent() < 0 ? Permutation.ABC : whole[unit.parent()];
            whole[i] = unit.options().get(base.option(i)).then(outer);
            double[] present = coordinates.apply(carried[i].permuted(whole[i]));
            for (int option = 0; option < options.size(i); option++) {
                double[] moved = coordinates.apply(
                        carried[i].permuted(unit.options().get(option).then(outer)));
                for (int d = 0; d < origin.length; d++) {
                    effects[d][options.first(i) + option] = moved[d] - present[d];
                }
            }
        }
        return new RowGroup(
                RowGroup.Role.SQUARES,
                IntStream.range(0, origin.length)
                        .mapToObj(d -> new Row(new Complex(origin[d], 0), effects[d], null))
                        .toList(),
                0,
                0,
                0);
    }
}
