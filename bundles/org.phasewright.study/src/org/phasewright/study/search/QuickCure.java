package org.phasewright.study.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.solver.Assignment;
import org.phasewright.study.moves.Move;

/** On a small feeder, looks for a few moves that end all violations, so that a study of loss need not be silent about them. */
public final class QuickCure {
    private static final int MOST_MOVES = 3;

    /** Nodes times load states times flows: about a tenth of a second. */
    private static final double MOST_WORK = 5e4;

    private QuickCure() {}

    /** Takes the move that helps most, again and again. Empty if that ends in no cure which the rule allows. */
    public static List<Move> find(PosedProblem problem) {
        Assessor assessor = problem.assessor();
        ToDoubleFunction<Assignment> size =
                plan -> assessor.studiedFigures(plan).violations();
        int options = problem.units().stream()
                .mapToInt(unit -> unit.options().size() - 1)
                .sum();
        Assignment plan = problem.unchanged();
        while (size.applyAsDouble(plan) > 0
                && plan.moves() < MOST_MOVES
                && assessor.isWhole()
                && assessor.cost() * options * (plan.moves() + 1) <= MOST_WORK) {
            Assignment smaller = plan;
            Optional<Assignment> better = IntStream.range(0, plan.size())
                    .filter(unit -> smaller.option(unit) == 0)
                    .boxed()
                    .flatMap(unit -> IntStream.range(
                                    1, problem.units().get(unit).options().size())
                            .mapToObj(option -> smaller.with(unit, option)))
                    .filter(each -> size.applyAsDouble(each) < size.applyAsDouble(smaller))
                    .sorted(Comparator.comparingDouble(size)
                            .thenComparingDouble(
                                    each -> assessor.studiedFigures(each).loss()))
                    .filter(each -> problem.assess(each).allowed())
                    .findFirst();
            if (better.isEmpty()) {
                break;
            }
            plan = better.get();
        }
        Assignment found = plan;
        return Arrays.stream(found.movedUnits())
                .filter(any -> size.applyAsDouble(found) == 0)
                .mapToObj(unit -> problem.catalogue().move(unit, found.option(unit)))
                .toList();
    }
}
