package org.phasewright.study.balance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Feeder;
import org.phasewright.model.Inverter;
import org.phasewright.model.Load;
import org.phasewright.model.topology.Legs;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Objective;
import org.phasewright.study.limits.Baselines;
import org.phasewright.study.limits.Worsening;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.MoveKind;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;
import org.phasewright.study.search.PosedProblem;

/** What a planner should know of a plan before signing it, beside its saving. */
record Cautions(PosedProblem problem, Assignment plan, Flow before, Flow after) {
    /** A rise of the residual current is worth a word from this share of it, if that is an ampere or more. */
    private static final double NOTABLE_RISE = 0.1;
    /** And the part of taps from this share of the saving. */
    private static final double NOTABLE_TAP_SHARE = 0.05;

    private static final int LISTED = 3;

    List<String> of(List<Move> moves, OptionalDouble tapSaving, Checks.Result checked) {
        Stream<Optional<String>> own = Stream.of(
                worsening(checked.worsens()),
                luck(checked.lucky()),
                left(),
                luckyCure(),
                residual(),
                sourcePower(),
                taps(tapSaving),
                emptiedPhases(moves),
                houseless(moves));
        Stream<String> warnings =
                after.warnings().stream().filter(warning -> !before.warnings().contains(warning));
        return Stream.concat(own.flatMap(Optional::stream), warnings).toList();
    }

    private static Optional<String> when(boolean applies, String text) {
        return applies ? Optional.of(text) : Optional.empty();
    }

    private double saving() {
        return before.loss() - after.loss();
    }

    private String power(double value) {
        return NumberText.fixed(value, Math.abs(value) < 10 ? 3 : 1) + " " + before.lossUnit();
    }

    private Optional<String> worsening(List<Worsening> worsens) {
        return when(
                !worsens.isEmpty(),
                "It makes or worsens " + Wording.count(worsens.size(), "violation") + ": "
                        + Wording.clauses(worsens, LISTED) + ". In the studied state, the violations go from "
                        + before.violations().size() + " to "
                        + after.violations().size() + ".");
    }

    private Optional<String> left() {
        List<Violation> left = after.violations();
        return when(
                problem.objective() == Objective.VIOLATIONS && !left.isEmpty(),
                "It leaves " + Wording.count(left.size(), "violation") + ": " + Wording.clauses(left, LISTED) + ".");
    }

    private Optional<String> luck(List<Worsening> lucky) {
        return when(
                !lucky.isEmpty() && problem.assessor().baselines().areRegulated(),
                "In the studied state the taps happen to rest so as to leave " + Wording.clauses(lucky, 1)
                        + ". The regulators' bands allow as much today, so that is not held against the plan.");
    }

    private Optional<String> luckyCure() {
        Baselines baselines = problem.assessor().baselines();
        if (problem.objective() != Objective.VIOLATIONS
                || !baselines.areRegulated()
                || !after.violations().isEmpty()
                || plan.moves() == 0) {
            return Optional.empty();
        }
        return problem.assessor()
                .run(plan, baselines.judged().get(0))
                .map(run -> run.breaches().ofElements())
                .filter(left -> !left.isEmpty())
                .map(left -> "The cure depends on where the taps rest. Elsewhere in their bands they leave up to "
                        + Wording.count(left.size(), "violation") + ", at worst " + left.get(0) + ".");
    }

    private Optional<String> residual() {
        return when(
                after.residualAmps() - before.residualAmps() >= Math.max(1, NOTABLE_RISE * before.residualAmps()),
                "The residual current at the head rises from " + NumberText.fixed(before.residualAmps(), 1) + " to "
                        + NumberText.fixed(after.residualAmps(), 1)
                        + " A. Check that against the ground relay's setting.");
    }

    private Optional<String> sourcePower() {
        double change = after.delivered() - before.delivered();
        return when(
                saving() > 0 && change > 1e-6 * Math.abs(before.delivered()),
                "The source delivers " + power(change) + " more while the loss falls by " + power(saving())
                        + ", because loads and generators follow the voltage.");
    }

    private Optional<String> taps(OptionalDouble tapSaving) {
        if (tapSaving.isEmpty()) {
            return Optional.of("It has a solution only if taps or capacitor steps move.");
        }
        double part = tapSaving.getAsDouble();
        return when(
                saving() > 0 && part > NOTABLE_TAP_SHARE * saving(),
                "Of its saving, " + power(part) + " comes from taps or capacitor steps that move.");
    }

    /** Nothing may say which of several houses at a bus has the roof or the battery. */
    private Optional<String> houseless(List<Move> moves) {
        List<String> alone = moves.stream()
                .filter(move -> move.part().type() == MoveKind.GENERATOR
                        && move.element() instanceof Inverter
                        && before.detail().feeder().getLoads().stream()
                                .anyMatch(load ->
                                        load.getBus().getId().equals(move.bus().getId()) && !load.isGenerationApart()))
                .map(move -> move.part().name())
                .toList();
        return when(
                !alone.isEmpty(),
                "It moves " + Wording.some(alone)
                        + " without any of the loads at the same bus. Where one of those is its house, name it after that load, and the two will move together.");
    }

    /** Three one-phase loads at a bus, one on each phase, may be one customer though nothing says so. */
    private Optional<String> emptiedPhases(List<Move> moves) {
        Set<String> buses = moves.stream()
                .filter(move -> move.element() instanceof Load && move.from().length() < 3)
                .map(move -> move.bus().getId())
                .collect(Collectors.toSet());
        Set<String> emptied = oneOnEachPhase(before.detail().feeder(), buses);
        emptied.removeAll(oneOnEachPhase(after.detail().feeder(), buses));
        return when(
                !emptied.isEmpty(),
                "It leaves a phase without load at " + Wording.some(emptied)
                        + ", where three loads have one phase each. If they are one three-phase customer, fix them or give them the same premises.");
    }

    private static Set<String> oneOnEachPhase(Feeder feeder, Set<String> buses) {
        return feeder.getLoads().stream()
                .filter(load -> load.isInService()
                        && buses.contains(load.getBus().getId())
                        && Legs.of(load).size() == 1)
                .collect(Collectors.groupingBy(
                        Load::getBus,
                        Collectors.mapping(load -> Legs.of(load).get(0).index(), Collectors.toList())))
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue().size() == 3
                        && Set.copyOf(entry.getValue()).size() == 3)
                .map(entry -> "bus " + entry.getKey().getName())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
