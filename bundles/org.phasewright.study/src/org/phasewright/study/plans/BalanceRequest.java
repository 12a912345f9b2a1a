package org.phasewright.study.plans;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.phasewright.model.Element;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.Objective;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.study.limits.LimitRule;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plugins.Chosen;

/**
 * What a planner asks of balancing.
 *
 * @param objectives any of those of load unbalance, or one other
 * @param maxMoves {@link #ANY_NUMBER} for no limit
 * @param keepSequence whether no move may reverse a phase sequence, whatever the elements allow
 * @param allConditions whether plans must hold in every operating condition, and not only in the studied states
 * @param listed the moves to assess; empty to search
 */
public record BalanceRequest(
        List<Objective> objectives,
        int maxMoves,
        LimitRule limits,
        boolean keepSequence,
        boolean allConditions,
        Valuation valuation,
        double timeLimitSeconds,
        Period period,
        Chosen<PowerFlowSolver> solver,
        Chosen<Balancer> balancer,
        Optional<List<Move>> listed) {
    public static final int ANY_NUMBER = Integer.MAX_VALUE;
    public static final int DEFAULT_SECONDS = 120;

    /** The names that users choose among, the default first. */
    public static final List<String> CHOICES = List.of(
            "losses",
            "unbalance",
            "active",
            "reactive",
            "apparent",
            "violations",
            "residual-current",
            "voltage-unbalance");

    /** @throws InvalidInputException if the balancer does not handle an objective */
    public BalanceRequest {
        for (Objective objective : objectives) {
            if (!balancer.installed().objectives().contains(objective)) {
                throw new InvalidInputException(
                        "The balancer " + balancer.id() + " does not handle the objective " + objective.id() + ".");
            }
        }
    }

    /** With the default rules. */
    public BalanceRequest(
            List<Objective> objectives,
            int maxMoves,
            double timeLimitSeconds,
            Period period,
            Chosen<PowerFlowSolver> solver,
            Chosen<Balancer> balancer) {
        this(
                objectives,
                maxMoves,
                LimitRule.EACH,
                false,
                true,
                Valuation.DEFAULT,
                timeLimitSeconds,
                period,
                solver,
                balancer,
                Optional.empty());
    }

    public BalanceRequest withRules(LimitRule rule, boolean keepingSequence) {
        return new BalanceRequest(
                objectives,
                maxMoves,
                rule,
                keepingSequence,
                allConditions,
                valuation,
                timeLimitSeconds,
                period,
                solver,
                balancer,
                listed);
    }

    /** To assess these moves by the first objective, in place of a search. */
    public BalanceRequest listing(List<Move> moves) {
        return new BalanceRequest(
                objectives.subList(0, 1),
                ANY_NUMBER,
                limits,
                keepSequence,
                allConditions,
                valuation,
                timeLimitSeconds,
                period,
                solver,
                balancer,
                Optional.of(List.copyOf(moves)));
    }

    /** Whether one of the listed moves reconnects this element. */
    public boolean lists(Element element) {
        return listed.stream()
                .flatMap(List::stream)
                .anyMatch(move -> move.element().getId().equals(element.getId()));
    }

    /** Whether it asks for a plan for each number of moves. */
    public boolean isCurve() {
        return !objectives.get(0).isLoadUnbalance();
    }

    /** @throws InvalidInputException if the name is not one of {@link #CHOICES} */
    public static List<Objective> objectives(String choice) {
        if (!CHOICES.contains(choice)) {
            throw new InvalidInputException(
                    "The objective must be one of " + String.join(", ", CHOICES) + ", not " + choice + ".");
        }
        return choice.equals("unbalance")
                ? List.of(Objective.ACTIVE, Objective.REACTIVE, Objective.APPARENT)
                : List.of(Objective.valueOf(choice.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
}
