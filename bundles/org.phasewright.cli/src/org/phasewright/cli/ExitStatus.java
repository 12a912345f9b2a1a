package org.phasewright.cli;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.PluginException;
import picocli.CommandLine;

/** The exit statuses, which are a public contract. */
final class ExitStatus {
    static final int DONE = 0;
    static final int BAD_DATA = 1;
    static final int BAD_USAGE = 2;
    static final int NO_SOLUTION = 3;

    private ExitStatus() {}

    static int of(Throwable failure) {
        if (failure instanceof CommandLine.ParameterException) {
            return BAD_USAGE;
        }
        return failure instanceof NoSolutionException || failure instanceof PluginException ? NO_SOLUTION : BAD_DATA;
    }

    /** What to tell the user, without a stack trace. */
    static String message(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more, as in PHASEWRIGHT_JAVA_OPTIONS=-Xmx8g.";
        }
        if (failure instanceof CancellationException) {
            return "Cancelled.";
        }
        boolean expected = failure instanceof NoSolutionException
                || failure instanceof PluginException
                || failure instanceof BadDataException
                || failure instanceof InvalidInputException
                || failure instanceof CommandLine.ParameterException
                || failure instanceof IOException;
        return expected
                ? failure.getMessage()
                : "Phasewright failed with " + failure + ". Run again with --debug for details, and please report it.";
    }
}
