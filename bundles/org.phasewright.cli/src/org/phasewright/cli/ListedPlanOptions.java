package org.phasewright.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.Options;
import org.phasewright.model.Feeder;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that name a plan to assess. */
final class ListedPlanOptions {
    @Option(
            names = "--moves",
            paramLabel = "FILE",
            description = "Assess these moves: a table with element, from and to, such as that of --work-order.")
    private Path moves;

    @Option(
            names = "--kept",
            paramLabel = "NAME",
            description =
                    "Assess a plan that is kept with the feeder, on its own rules, prices and period unless others are given.")
    private String kept;

    boolean areGiven() {
        return moves != null || kept != null;
    }

    /** Null if there is none. */
    Path file() {
        return moves;
    }

    void check() {
        if (moves != null && kept != null) {
            throw new InvalidInputException("Give --moves or --kept, not both.");
        }
    }

    Optional<KeptPlan> plan(Subcommand command, Feeder feeder) throws BadDataException {
        return moves != null
                ? Optional.of(
                        KeptPlans.read(moves, new Options(), command.streams().err()::println))
                : Optional.ofNullable(kept).map(name -> command.checked(() -> KeptPlans.named(feeder, name)));
    }
}
