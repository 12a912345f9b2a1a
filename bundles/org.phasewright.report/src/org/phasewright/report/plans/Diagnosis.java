package org.phasewright.report.plans;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.common.text.Wording;
import org.phasewright.model.elements.Elements;
import org.phasewright.solver.Objective;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.results.Violation;

/** What is wrong with a feeder before any move, and what would cure it. An answer begins with this, whether or not a move pays. */
public record Diagnosis(Balance balance) {
    /** Empty if the feeder keeps its limits. */
    public List<String> sentences() {
        List<Violation> today = balance.before().violations();
        Stream<String> studied = today.isEmpty()
                ? Stream.empty()
                : Stream.concat(Stream.of("The feeder has " + describe(today) + "."), cure().stream());
        Stream<String> motors = balance.before().breaches().byPhase().stream()
                .filter(each -> each.kind() == Violation.Kind.MOTOR_UNBALANCE)
                .limit(1)
                .map(worst -> "Motors at " + Elements.label(worst.element()) + " meet " + worst.format(worst.value())
                        + " of voltage unbalance, where their limit is " + worst.format(worst.limit()) + ".");
        return Stream.of(studied, motors, elsewhere().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** A further sentence, if a plan that cures the studied state leaves violations in another condition. */
    static String leftElsewhere(Plan plan) {
        return plan.outlook().conditions().stream()
                .skip(1)
                .flatMap(condition -> condition.after().stream())
                .flatMap(state -> state.violations().stream())
                .max(Comparator.comparingDouble(Violation::excess))
                .map(worst -> " That is in the studied state: it still leaves " + worst + ".")
                .orElse("");
    }

    /** The worst of the two gravest kinds, so that many low voltages do not hide an overload. */
    private static String describe(List<Violation> violations) {
        Set<Violation.Kind> kinds = EnumSet.noneOf(Violation.Kind.class);
        List<Violation> worst =
                violations.stream().filter(each -> kinds.add(each.kind())).toList();
        List<Violation> named = worst.subList(0, Math.min(2, worst.size()));
        return Wording.count(violations.size(), "violation")
                + (violations.size() > named.size() ? ", at worst " : ": ")
                + named.stream().map(Violation::toString).collect(Collectors.joining(", and "));
    }

    /** A search for a cure answers that itself, and listed moves ask for none. */
    private Optional<String> cure() {
        if (balance.objective() == Objective.VIOLATIONS || balance.isListed()) {
            return Optional.empty();
        }
        String them = balance.before().violations().size() == 1 ? "it" : "them";
        Optional<Plan> curing = Stream.concat(balance.cheaper().stream(), balance.plans().stream())
                .filter(plan -> plan.after().violations().isEmpty())
                .findFirst();
        if (curing.isPresent()) {
            return Optional.of(
                    (balance.isCheaper(curing.get()) ? "Plan C" : "The plan of " + PlanGrids.title(curing.get()))
                            + " cures " + them + list(curing.get().moves()) + "." + leftElsewhere(curing.get()));
        }
        List<Move> moves = balance.quickCure();
        return Optional.of(
                moves.isEmpty()
                        ? "No plan here cures " + (them.equals("it") ? "it" : "them all")
                                + ". The objective \"violations\" searches for a cure."
                        : Wording.count(moves.size(), "move") + " would cure " + them + list(moves)
                                + ". The objective \"violations\" plans that work.");
    }

    private static String list(List<Move> moves) {
        return moves.size() > 3
                ? ""
                : moves.stream()
                        .map(move -> move.part().kind() + " " + move.part().name() + " from " + move.from() + " to "
                                + move.to())
                        .collect(Collectors.joining(", ", ": ", ""));
    }

    /** The violations that only other conditions than the studied one show. */
    public Optional<String> elsewhere() {
        Set<Violation.Subject> seen =
                balance.before().violations().stream().map(Violation::subject).collect(Collectors.toSet());
        List<Violation> others = balance.unchanged().outlook().conditions().stream()
                .flatMap(condition -> condition.before().violations().stream())
                .sorted(Comparator.comparingDouble(each -> -each.excess()))
                .filter(each -> seen.add(each.subject()))
                .toList();
        return others.stream()
                .findFirst()
                .map(worst -> "Other conditions show "
                        + Wording.count(
                                others.size(),
                                balance.before().violations().isEmpty() ? "violation" : "further violation")
                        + (others.size() > 1 ? ", at worst " : ": ") + worst + ".");
    }
}
