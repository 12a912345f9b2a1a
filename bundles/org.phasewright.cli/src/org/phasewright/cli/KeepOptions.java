package org.phasewright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.MovePlan;
import org.phasewright.api.Phasewright;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.SafeFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.elements.Fingerprint;
import org.phasewright.model.elements.MadeMoves;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import picocli.CommandLine.Option;

/** The options of balance that keep a plan in a .feeder file. Plans that the file has already stay in it. */
final class KeepOptions {
    @Option(
            names = "--keep",
            paramLabel = "OUT.feeder",
            description =
                    "Keep the plan in this file, beside any others. It may be the feeder's own. A new file gets the feeder as it was studied.")
    private Path file;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description =
                    "The name under which --keep keeps it. Default: that of --kept or --moves, or else Plan 1, Plan 2 and so on.")
    private String name;

    /** The fingerprint of the feeder before the options changed it. */
    private String asRead;

    /** Null if it was not asked for. */
    Path file() {
        return file;
    }

    boolean isInto(String feeder) {
        return file != null && Files.isRegularFile(file) && SafeFiles.isSame(file, Path.of(feeder));
    }

    void check() {
        if (file != null && !FeederFiles.ending(file).equals(FeederFiles.OWN_ENDING)) {
            throw new InvalidInputException("Only a .feeder file holds plans, so --keep needs that ending.");
        }
        if (name != null && (file == null || name.isBlank())) {
            throw new InvalidInputException("--name takes a name, and goes with --keep.");
        }
    }

    void noteRead(Feeder read) {
        asRead = file == null ? null : Fingerprint.of(read);
    }

    /** The feeder that is in the file, or else the studied one. */
    private Feeder keeper(Subcommand command, Feeder studied) throws BadDataException {
        if (!Files.isRegularFile(file)) {
            return studied;
        }
        Feeder there = Phasewright.open(file.toString()).whole();
        if (!List.of(asRead, Fingerprint.of(studied)).contains(Fingerprint.of(there))) {
            throw command.badUsage(
                    file
                            + " holds another feeder, or another version of this one, which --keep would overwrite. Study that file itself, or choose another name.");
        }
        return there;
    }

    /** Refuses before the search. */
    void checkFile(Subcommand command, Feeder studied, Optional<KeptPlan> listed) throws BadDataException {
        if (file == null) {
            return;
        }
        Feeder keeper = keeper(command, studied);
        String wanted = name(listed).orElse("");
        if (keeper.getPlans().stream()
                .anyMatch(old -> wanted.equals(old.getName())
                        && KeptPlans.isApplied(old, keeper)
                        && listed.filter(own -> KeptPlans.isApplied(own, studied)
                                        && MadeMoves.areAlike(own.getMoves(), old.getMoves()))
                                .isEmpty())) {
            throw command.badUsage(
                    "The plan \"" + wanted + "\" is applied, and is the record of that work. Choose another --name.");
        }
    }

    /** Empty where a free one is to be found. */
    Optional<String> name(Optional<KeptPlan> listed) {
        return Optional.ofNullable(name).or(() -> listed.map(KeptPlan::getName));
    }

    /** @param listed the plan that was assessed; empty after a search */
    void keep(Subcommand command, Feeder studied, MovePlan chosen, Optional<KeptPlan> listed)
            throws IOException, BadDataException {
        Feeder keeper = keeper(command, studied);
        KeptPlan kept = chosen.changes(name(listed).orElseGet(() -> KeptPlans.freeName(keeper)));
        listed.map(KeptPlan::getOrigin).ifPresent(kept::setOrigin);
        boolean replaces =
                keeper.getPlans().stream().anyMatch(other -> kept.getName().equals(other.getName()));
        KeptPlans.keep(keeper, kept);
        // So that --output has it too.
        KeptPlans.keep(studied, kept);
        command.streams().report(Phasewright.save(keeper, file));
        command.streams()
                .note(file + " keeps it as \"" + kept.getName()
                        + (replaces ? "\", in place of the earlier plan of that name." : "\"."));
        if (KeptPlans.stale(keeper).contains(kept)) {
            command.streams()
                    .note(
                            "The plan is stale there, since the options of this run changed the feeder, and that in the file was left as it is. Give them again to assess it.");
        } else if (keeper == studied && !asRead.equals(Fingerprint.of(studied))) {
            command.streams()
                    .note(
                            "The feeder in it is as it was studied, with the rules, limits and loads that the options of this run gave it.");
        }
    }
}
