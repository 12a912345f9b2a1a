package org.phasewright.solver.miqp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Permutation;
import org.phasewright.solver.PhaseLoad;
import org.phasewright.solver.Unit;

/** Counts and lists the plans that have a given number of moves. */
final class Enumeration {
    private Enumeration() {}

    /** At each index up to {@code most}, the number of plans that move so many of the given groups. */
    static double[] counts(Options options, int[] groups, int most) {
        double[] counts = new double[Math.min(most, groups.length) + 1];
        counts[0] = 1;
        for (int group : groups) {
            for (int moves = counts.length - 1; moves > 0; moves--) {
                counts[moves] += counts[moves - 1] * (options.size(group) - 1);
            }
        }
        return counts;
    }

    static List<Assignment> plans(Options options, int moves) {
        List<Assignment> plans = new ArrayList<>();
        extend(options, new int[options.groups()], 0, moves, plans);
        return plans;
    }

    private static void extend(Options options, int[] plan, int from, int moves, List<Assignment> plans) {
        if (moves == 0) {
            plans.add(new Assignment(plan));
            return;
        }
        for (int group = from; group < plan.length; group++) {
            for (plan[group] = 1; plan[group] < options.size(group); plan[group]++) {
                extend(options, plan, group + 1, moves - 1, plans);
            }
            plan[group] = 0;
        }
    }

    /** The plan with the phases of the whole feeder renamed in each way that its units allow. Loss is much the same; moves are not. */
    static List<Assignment> renamings(List<Unit> units, Assignment plan) {
        List<Assignment> found = new ArrayList<>();
        for (Permutation renaming : Permutation.values()) {
            int[] options = IntStream.range(0, units.size())
                    .map(i -> units.get(i).parent() >= 0
                            ? plan.option(i)
                            : renamed(units.get(i), plan.option(i), renaming))
                    .toArray();
            if (Arrays.stream(options).allMatch(option -> option >= 0)) {
                found.add(new Assignment(options));
            }
        }
        return found;
    }

    /** The option that renames the phases of the given one; −1 if the unit has none. */
    static int renamed(Unit unit, int option, Permutation renaming) {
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
