package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Link;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.flow.Clock;
import org.phasewright.study.flow.Flow;
import org.phasewright.study.flow.Violation;

/** An element has one violation of a kind, that of its worst phase. That can hide a phase which is sound today and goes past the limit. */
public final class JoiningPhases {
    private JoiningPhases() {}

    /** At elements that have the violation already, in the state of highest loss; the worst first. */
    public static List<Worsening> of(Flow before, Flow after, List<Move> moves) {
        Set<Violation.Subject> known =
                before.violations().stream().map(Violation::subject).collect(Collectors.toSet());
        Set<String> moved = moves.stream()
                .flatMap(move -> move.part().whole().stream())
                .map(Element::getId)
                .collect(Collectors.toSet());
        List<Worsening> found = new ArrayList<>();
        for (Violation violation : after.violations()) {
            if (!known.contains(violation.subject())) {
                continue;
            }
            Map<String, Double> was = byPhase(before, violation);
            Map<String, Double> now = byPhase(after, violation);
            Predicate<Double> past = value -> (value - violation.limit()) * (violation.value() - violation.limit()) > 0;
            // On what has moved, the same wire has another name.
            boolean renamedOnly = moved.contains(violation.element().getId())
                    && now.values().stream().filter(past).count()
                            <= was.values().stream().filter(past).count();
            now.forEach((phase, value) -> {
                if (!renamedOnly && past.test(value) && was.containsKey(phase) && !past.test(was.get(phase))) {
                    found.add(new Worsening(
                            new Violation(
                                    violation.kind(),
                                    violation.element(),
                                    phase,
                                    violation.service(),
                                    after.detail().step() == violation.when().step()
                                            ? violation.when()
                                            : new Clock(
                                                    after.detail().step(),
                                                    after.detail().step() * after.weight()),
                                    value,
                                    violation.limit()),
                            OptionalDouble.of(was.get(phase))));
                }
            });
        }
        found.sort(Comparator.comparingDouble(each -> -each.violation().excess()));
        return found;
    }

    private static Map<String, Double> byPhase(Flow flow, Violation violation) {
        Map<String, Double> values = new TreeMap<>();
        switch (violation.kind()) {
            case UNDERVOLTAGE, OVERVOLTAGE ->
                flow.detail()
                        .of((Bus) violation.element())
                        .ifPresent(bus -> bus.services()
                                .forEach(met -> values.put(met.service().name(), met.pu())));
            case OVERLOAD ->
                flow.detail()
                        .of((Link) violation.element())
                        .ifPresent(link -> link.amps()
                                .forEach((phase, amps) -> values.put(
                                        phase,
                                        amps / Circuit.ratedAmps(link.link()).orElseThrow())));
            default -> {}
        }
        return values;
    }
}
