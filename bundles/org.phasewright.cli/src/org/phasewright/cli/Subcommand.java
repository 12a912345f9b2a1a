package org.phasewright.cli;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.phasewright.api.Export;
import org.phasewright.model.elements.Metamodel;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.Problem;
import org.phasewright.report.flows.JsonResults;
import org.phasewright.study.plugins.Solvers;
import picocli.CommandLine;

/** What the commands share. */
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Override
    public final Integer call() throws Exception {
        // Another thread may be at it, and several feeders are read side by side.
        Metamodel.load();
        return run();
    }

    /** Returns the exit status. */
    abstract int run() throws BadDataException, NoSolutionException, IOException;

    Streams streams() {
        return ((Main) spec.root().userObject()).streams();
    }

    CommandLine.ParseResult given() {
        return spec.commandLine().getParseResult();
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
        } catch (InvalidInputException e) {
            throw badUsage(e.getMessage());
        }
    }

    void check(Runnable arguments) {
        checked(() -> {
            arguments.run();
            return arguments;
        });
    }

    Solvers solvers() {
        Solvers solvers = new Solvers();
        solvers.faults().forEach(streams()::warn);
        return solvers;
    }

    void save(Export export, Path file) throws IOException {
        streams().report(export.save(file));
    }

    /** With --debug, shows the trace of a failure that does not end the command. */
    void trace(Throwable failure) {
        ((Main) spec.root().userObject()).trace(failure);
    }

    void trace(List<Problem> problems) {
        problems.stream().map(Problem::cause).filter(Objects::nonNull).forEach(this::trace);
    }
}
