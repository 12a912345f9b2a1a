package org.phasewright.solver.miqp.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Permutation;
import org.phasewright.solver.PhaseLoad;
import org.phasewright.solver.Unit;

/** The symmetry of renaming all phases. */
public final class Renamings {
    private Renamings() {}

    /** The plan with the phases of the whole feeder renamed in each way that its units allow. Loss is much the same; moves are not. */
    public static List<Assignment> of(List<Unit> units, Assignment plan) {
        List<Assignment> found = new ArrayList<>();
        for (Permutation renaming : Permutation.values()) {
            int[] options = IntStream.range(0, units.size())
                    .map(i -> units.get(i).parent() >= 0 ? plan.option(i) : of(units.get(i), plan.option(i), renaming))
                    .toArray();
            if (Arrays.stream(options).allMatch(option -> option >= 0)) {
                found.add(new Assignment(options));
            }
        }
        return found;
    }

    /** The option that renames the phases of the given one; −1 if the unit has none. */
    public static int of(Unit unit, int option, Permutation renaming) {
        Permutation wanted = unit.options().get(option).then(renaming);
        if (unit.options().contains(wanted)) {
            return unit.options().indexOf(wanted);
        }
        PhaseLoad load = unit.load().permuted(wanted);
        return IntStream.range(0, unit.options().size())
                .filter(i -> unit.load().permuted(unit.options().get(i)).equals(load))
                .findFirst()
                .orElse(-1);
    }
}
