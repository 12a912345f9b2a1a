package org.phasewright.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Proposal;
import org.phasewright.study.limits.LimitRule;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.results.Violation;

/** The good plans that the limits refused, as far as a search has met them. */
final class Refusals {
    /** An alternative saves this share more than what is on offer with as many moves, */
    private static final double MORE_SAVING = 0.1;
    /** and the difference is this share of today's value. */
    private static final double SHARE_OF_LOSS = 1e-3;

    private static final int MOST_ALTERNATIVES = 3;
    /** A plan that takes a voltage this far past its limit damages equipment, and is no alternative. Nor is one that trips protection. */
    private static final double HARMFUL_PU = 0.1;

    private final Assessor assessor;
    private final Objective objective;
    private final List<Proposal> allowed;
    private final List<Assignment> refused;
    private final double today;

    Refusals(PosedProblem problem, List<Proposal> allowed) {
        assessor = problem.assessor();
        objective = problem.objective();
        this.allowed = allowed;
        refused = assessor.refused(problem.rule(), objective).stream()
                .filter(plan -> plan.moves() <= problem.maxMoves())
                .toList();
        today = value(problem.unchanged());
    }

    private double value(Assignment plan) {
        return assessor.figures(plan).value(objective);
    }

    /** The fewest moves first. Those that leave the violations no worse overall are preferred. */
    List<Assignment> alternatives() {
        List<Assignment> mild =
                muchBetter(refused.stream().filter(plan -> assessor.judge(plan).isAllowed(LimitRule.OVERALL)));
        return mild.isEmpty() ? muchBetter(refused.stream().filter(plan -> !isHarmful(plan))) : mild;
    }

    private boolean isHarmful(Assignment plan) {
        return assessor.judge(plan).opens()
                || assessor.judge(plan)
                        .obstacle()
                        .filter(worst -> worst.kind().isVoltage() && worst.excess() > HARMFUL_PU)
                        .isPresent();
    }

    private List<Assignment> muchBetter(Stream<Assignment> lowestFirst) {
        Map<Integer, Assignment> byMoves = new TreeMap<>();
        lowestFirst.forEachOrdered(plan -> byMoves.putIfAbsent(plan.moves(), plan));
        List<Assignment> chosen = new ArrayList<>();
        byMoves.forEach((moves, plan) -> {
            double onOffer = Stream.concat(allowed.stream().map(Proposal::assignment), chosen.stream())
                    .filter(other -> other.moves() <= moves)
                    .mapToDouble(this::value)
                    .reduce(today, Math::min);
            if (chosen.size() < MOST_ALTERNATIVES
                    && onOffer - value(plan) > Math.max(MORE_SAVING * (today - onOffer), SHARE_OF_LOSS * today)) {
                chosen.add(plan);
            }
        });
        return chosen;
    }

    /** What holds a plan back: the violation that refuses the best of up to so many moves, if that would do better. */
    record Binding(Violation violation, String remark) {}

    Optional<Binding> binding(Proposal proposal, int moves, String unit) {
        return refused.stream()
                .filter(plan -> plan.moves() <= moves)
                .findFirst()
                .filter(plan -> value(plan) < proposal.value() * (1 - Proposals.MISSTATED))
                .map(plan -> {
                    Violation obstacle = assessor.judge(plan).obstacle().orElseThrow();
                    String better = objective == Objective.LOSSES
                            ? "Limits hold the saving back: another plan would save "
                                    + NumberText.rough(proposal.value() - value(plan)) + " " + unit + " more"
                            : "Limits hold it back: another plan would reach " + Measures.format(objective, value(plan))
                                    + " " + unit;
                    return new Binding(obstacle, better + ", but leave " + obstacle + ".");
                });
    }
}
