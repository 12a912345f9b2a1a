package org.phasewright.study.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasewright.solver.Permutation;

/** A part with the connections that it could take, the present one first. Candidates are compared by identity. */
public final class Candidate {
    /** @param onSupply the move's permutation in the phases of the source */
    public record Choice(Move move, Permutation onSupply) {}

    public final Part part;
    /** The lateral that holds it; null on the trunk. */
    public final Candidate outer;
    /** The conductor of its bus on each supply phase, or on each leg; 0 where there is none. */
    public final int[] conductors;

    public final List<Choice> choices;

    private final Function<Permutation, Object> effect;

    /** @param effect equal for permutations that give the same connection */
    Candidate(
            Part part, Candidate outer, int[] conductors, List<Choice> choices, Function<Permutation, Object> effect) {
        this.effect = effect;
        this.part = part;
        this.outer = outer;
        this.conductors = conductors;
        this.choices = new ArrayList<>(choices);
    }

    public boolean canMove() {
        return choices.size() > 1;
    }

    /** This one and those round it, from the inside out. */
    public static List<Candidate> chain(Candidate innermost) {
        return Stream.iterate(innermost, Objects::nonNull, each -> each.outer).toList();
    }

    /** The choice that connects it as the permutation does. */
    Optional<Choice> like(Permutation permutation) {
        return choices.stream()
                .filter(choice -> effect.apply(choice.move().permutation()).equals(effect.apply(permutation)))
                .findFirst();
    }

    /** The phases that it is on. */
    String phases() {
        return choices.get(0).move().from();
    }
}
