package org.phasewright.study.moves;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.model.problems.InvalidInputException;

/** The kinds of work, each of which may have its own price. */
public enum MoveKind {
    /** A load, or all of one premises. */
    LOAD,
    /** A generator, PV system or battery on its own. */
    GENERATOR,
    CAPACITOR,
    TRANSFORMER,
    /** One-phase transformers that feed one service together. */
    BANK,
    /** Of one or two phases. */
    LATERAL,
    /** Of three phases, which are rolled. */
    SPUR;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** By its id, or by what a work order calls it. */
    private static Optional<MoveKind> named(String name) {
        String word = name.strip().toLowerCase(Locale.ROOT);
        return switch (word) {
            case "customer" -> Optional.of(LOAD);
            case "pv system", "battery" -> Optional.of(GENERATOR);
            default ->
                Arrays.stream(values()).filter(kind -> kind.id().equals(word)).findFirst();
        };
    }

    /** @throws InvalidInputException if there is none of that name */
    public static MoveKind of(String name) {
        return named(name)
                .orElseThrow(
                        () -> new InvalidInputException("There is no kind of move named " + name + ". The kinds are "
                                + Stream.of(values()).map(MoveKind::id).collect(Collectors.joining(", ")) + "."));
    }
}
