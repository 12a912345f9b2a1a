package org.phasewright.cli;

import java.util.Optional;
import java.util.function.Consumer;
import org.phasewright.model.problems.InvalidInputException;

/** Hands the values of options to the API, which alone knows what it allows. */
final class Flags {
    private Flags() {}

    /**
     * @param value null if the option was not given
     * @throws InvalidInputException that names the option, if the value is refused
     */
    static <T> void set(String option, T value, Consumer<T> setter) {
        try {
            Optional.ofNullable(value).ifPresent(setter);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(option + ": " + e.getMessage(), e);
        }
    }
}
