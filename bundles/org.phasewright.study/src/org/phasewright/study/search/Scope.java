package org.phasewright.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Generator;
import org.phasewright.study.moves.MoveKind;
import org.phasewright.study.moves.Part;
import org.phasewright.study.plans.BalanceRequest;

/**
 * The moves that a search chooses among.
 *
 * @param held the names of what may not move, by the reason
 * @param crossedTies those with unlike phases across them today
 */
public record Scope(List<Part> parts, Map<String, Set<String>> held, Set<String> crossedTies, boolean leavesSpurs) {
    /** Completes "the best among …". */
    public String describe(BalanceRequest request) {
        Map<String, Long> kinds =
                parts.stream().collect(Collectors.groupingBy(Scope::noun, TreeMap::new, Collectors.counting()));
        String listed = kinds.entrySet().stream()
                .map(entry -> Wording.count(entry.getValue(), entry.getKey()))
                .collect(Collectors.joining(", "));
        return (parts.isEmpty() ? "no moves, since nothing can move" : "the moves of " + listed)
                + (request.keepSequence() ? ", none reversing a sequence" : "")
                + (parts.isEmpty() ? "" : ", after which " + request.limits().meaning());
    }

    private static String noun(Part part) {
        return part.betweenLegs() ? "split-phase " + part.kind() : part.kind();
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (parts.isEmpty()) {
            notes.add(
                    "Nothing can move: every element is fixed, balanced, part of a bank, held by a tie, or at a bus with no other phase.");
        }
        if (!crossedTies.isEmpty()) {
            notes.add("Unlike phases already meet across " + Wording.some(crossedTies)
                    + ". Check that before closing; no plan changes either side.");
        }
        List<String> withGeneration = parts.stream()
                .filter(part ->
                        part.type() == MoveKind.LOAD && part.elements().stream().anyMatch(Generator.class::isInstance))
                .map(Part::name)
                .toList();
        if (!withGeneration.isEmpty()) {
            notes.add("Generation and storage move with the load of their premises at " + Wording.some(withGeneration)
                    + ". To part them, set the load's \"Generation moves apart\", or give --part.");
        }
        if (leavesSpurs) {
            notes.add(
                    "No three-phase spur was rolled at its tap. To allow that, set the feeder's \"Roll spurs\", or give --roll-spurs.");
        }
        held.forEach((reason, names) -> notes.add("Left in place, being " + reason + ": " + Wording.some(names) + "."));
        return notes;
    }
}
