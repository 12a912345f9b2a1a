package org.phasewright.cli;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.phasewright.io.internal.FeederFiles;
import org.phasewright.io.internal.Opened;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.BadDataException;
import org.phasewright.report.JsonResults;
import org.phasewright.study.Study;
import org.phasewright.study.plugins.Solvers;
import picocli.CommandLine;

/** What the commands share. */
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    Streams streams() {
        return ((Main) spec.root().userObject()).streams();
    }

    void print(JsonElement json) {
        streams().out().println(JsonResults.text(json));
    }

    CommandLine.ParameterException badUsage(String message) {
        return new CommandLine.ParameterException(spec.commandLine(), message);
    }

    /** Turns a refused argument into bad usage. */
    <T> T checked(Supplier<T> argument) {
        try {
            return argument.get();
        } catch (IllegalArgumentException e) {
            throw badUsage(e.getMessage());
        }
    }

    /** Reads and validates, telling the user all that was found on the way. */
    Study study(String feeder) throws BadDataException {
        Opened opened = FeederFiles.open(feeder);
        Feeder whole = opened.whole();
        streams().report(opened.problems());
        Study study = new Study(whole);
        streams().report(study.problems());
        return study;
    }

    Solvers solvers() {
        Solvers solvers = new Solvers();
        solvers.faults().forEach(fault -> streams().err().println("warning: " + fault));
        return solvers;
    }

    /** Refuses, before any work is done, a result file that would replace the feeder or another result. */
    void checkDistinct(String feeder, Path... results) {
        Set<Path> seen = new HashSet<>(
                feeder.startsWith("example:")
                        ? List.of()
                        : List.of(checked(() -> Path.of(feeder).toAbsolutePath().normalize())));
        for (Path result : results) {
            if (result != null && !seen.add(result.toAbsolutePath().normalize())) {
                throw badUsage(result + " is named twice, and one would overwrite the other.");
            }
        }
    }
}
