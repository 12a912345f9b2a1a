package org.phasewright.cli;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.phasewright.io.internal.FeederFiles;
import org.phasewright.io.internal.Opened;
import org.phasewright.io.internal.SafeFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.BadDataException;
import org.phasewright.model.internal.Problem;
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
        Opened opened = open(feeder);
        Feeder whole = opened.whole();
        streams().report(opened.problems());
        checked(() -> {
            adjust(whole);
            return whole;
        });
        Study study = new Study(whole);
        streams().report(study.problems());
        trace(study.problems());
        return study;
    }

    /** What the command's options change in a feeder before it is checked. */
    void adjust(Feeder feeder) {
        // Most commands take it as it is.
    }

    Solvers solvers() {
        Solvers solvers = new Solvers();
        solvers.faults().forEach(fault -> streams().err().println("warning: " + fault));
        return solvers;
    }

    /** What the command will write. */
    Outputs outputs() {
        return new Outputs();
    }

    /** Reads a feeder, and refuses before any work is done if an output would replace a part of it. */
    Opened open(String feeder) {
        Opened opened = FeederFiles.open(feeder);
        outputs().clash(feeder, opened).ifPresent(clash -> {
            throw badUsage(clash);
        });
        return opened;
    }

    void write(Path file, String text) throws IOException {
        SafeFiles.write(file, text).forEach((path, remark) -> streams().err().println(path + ": warning: " + remark));
    }

    /** With --debug, shows the trace of a failure that does not end the command. */
    void trace(Throwable failure) {
        ((Main) spec.root().userObject()).trace(failure);
    }

    void trace(List<Problem> problems) {
        problems.stream().map(Problem::cause).filter(Objects::nonNull).forEach(this::trace);
    }
}
