package org.phasewright.solver.miqp.internal.integer;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Permutation;
import org.phasewright.solver.Unit;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Options;
import org.phasewright.solver.miqp.internal.model.Renamings;

/** The plans that a model cannot tell apart, of which a branch and bound needs only one. */
public final class Symmetry {
    private static final double SAME = 1e-9;

    private final Model model;
    private final Options options;
    private final List<Unit> units;

    public Symmetry(Model model) {
        this.model = model;
        options = model.options();
        units = model.problem().units();
    }

    /** All that the model knows of an option, to a float's precision. */
    private List<Float> effect(int option) {
        Stream<Double> rows = model.rows().groups().stream()
                .flatMap(group -> group.rows().stream())
                .flatMap(row -> Stream.of(row.re()[option], row.isComplex() ? row.im()[option] : 0));
        Stream<Double> loss = model.isForLoss()
                ? Stream.of(model.loss().singles()[option], model.loss().gradients()[option])
                : Stream.empty();
        return Stream.concat(rows, loss)
                .map(value -> Math.abs(value) < SAME * SAME ? 0 : value.floatValue())
                .toList();
    }

    /** Whether no earlier connection of its unit has the same effect, as one that exchanges equal kW has none on active power. */
    public boolean isDistinct(int option) {
        return !model.problem().objective().isLoadUnbalance()
                || IntStream.range(options.first(options.group(option)), option)
                        .noneMatch(earlier -> effect(earlier).equals(effect(option)));
    }

    /** Adds constraints that leave one of each set of mirror images. The plan is any, to test the symmetry on. */
    void breakIn(Binaries binaries, Assignment plan, int maxMoves) {
        if (maxMoves >= units.size() && isFreeOfNames(plan)) {
            int largest = IntStream.range(0, units.size())
                    .boxed()
                    .max(Comparator.comparingDouble(this::reach))
                    .orElseThrow();
            binaries.atMost(k -> options.group(k) == largest && options.isMove(k) ? 1 : 0, 0);
            orderTwins(binaries, unit -> unit != largest);
        } else {
            orderTwins(binaries, unit -> true);
        }
    }

    private double reach(int unit) {
        return IntStream.range(options.first(unit), options.first(unit + 1))
                .mapToObj(this::effect)
                .flatMap(List::stream)
                .mapToDouble(Math::abs)
                .sum();
    }

    /** Whether renaming all phases changes nothing, so that one unit may keep any connection. */
    private boolean isFreeOfNames(Assignment plan) {
        BalancingProblem problem = model.problem();
        return problem.objective().isLoadUnbalance()
                && !model.hasLimits()
                && units.stream().allMatch(unit -> unit.parent() < 0)
                && Stream.of(plan, model.base()).allMatch(each -> {
                    List<Assignment> renamed = Renamings.of(units, each);
                    return renamed.size() == Permutation.values().length
                            && renamed.stream()
                                    .allMatch(other -> Math.abs(problem.value(other) - problem.value(each))
                                            <= SAME * model.valueToday());
                });
    }

    /** Units with the same effects take their connections in a fixed order. For the loss they must also be at one bus. */
    private void orderTwins(Binaries binaries, IntPredicate free) {
        BitSet tied = model.joints().tied();
        Map<List<Object>, List<Integer>> twins = IntStream.range(0, units.size())
                .filter(free)
                .filter(unit -> model.base().option(unit) == 0
                        && tied.get(options.first(unit), options.first(unit + 1))
                                .isEmpty())
                .boxed()
                .collect(Collectors.groupingBy(
                        unit -> List.of(
                                model.isForLoss()
                                        ? List.of(
                                                units.get(unit).nodes(),
                                                units.get(unit).load(),
                                                model.problem().steps() == 1 ? 0 : unit)
                                        : List.of(),
                                IntStream.range(options.first(unit), options.first(unit + 1))
                                        .mapToObj(this::effect)
                                        .toList()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Integer> alike : twins.values()) {

            for (int i = 1; i < alike.size(); i++) {
                int earlier = alike.get(i - 1);
                int later = alike.get(i);
                binaries.atMost(
                        k -> options.group(k) == later
                                ? options.local(k)
                                : options.group(k) == earlier ? -options.local(k) : 0,
                        0);
            }
        }
    }
}
