package org.phasewright.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.phasewright.io.FormatLog;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.BadDataException;
import org.phasewright.model.internal.Elements;
import org.phasewright.model.internal.Problem;
import org.phasewright.model.internal.Severity;

/**
 * What came of reading a file.
 *
 * @param feeder as much as could be read; null if nothing
 * @param files those that a built-in format read on the way, such as tables, redirected scripts and profiles
 */
public record Opened(Feeder feeder, List<Problem> problems, Set<Path> files) {
    public Opened(Feeder feeder, List<Problem> problems) {
        this(feeder, problems, Set.of());
    }

    public boolean isWhole() {
        return feeder != null && !Problem.anyError(problems);
    }

    /** @throws BadDataException if any of the file was not read */
    public Feeder whole() throws BadDataException {
        if (!isWhole()) {
            throw new BadDataException(problems);
        }
        return feeder;
    }

    /** Runs a reader so that every way of failing becomes a problem with a place. */
    public static Opened by(String rule, Path source, Reading reading) {
        ProblemLog log = new ProblemLog(rule);
        ProblemLog ending = new ProblemLog(rule);
        Feeder feeder = null;
        Throwable cause = null;
        FilesRead read = new FilesRead();
        try (read) {
            feeder = reading.read(log);
        } catch (Refusal e) {
            ending.add(Severity.ERROR, e.origin().file(), e.origin().line(), e.getMessage());
            cause = e.getCause();
        } catch (IOException e) {
            ending.add(Severity.ERROR, source.toString(), 0, "Cannot read it: " + SafeFiles.reason(e) + ".");
            cause = e;
        }
        if (feeder != null) {
            Elements.identify(feeder);
        }
        List<Problem> problems = new ArrayList<>(log.problems());
        for (Problem last : ending.problems()) {
            problems.add(last.because(cause));
        }
        return new Opened(feeder, List.copyOf(problems), read.files());
    }

    /** A reader's work. */
    @FunctionalInterface
    public interface Reading {
        Feeder read(FormatLog log) throws IOException;
    }
}
