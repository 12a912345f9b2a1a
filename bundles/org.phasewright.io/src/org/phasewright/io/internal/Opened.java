package org.phasewright.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
 */
public record Opened(Feeder feeder, List<Problem> problems) {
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
        Feeder feeder = null;
        try {
            feeder = reading.read(log);
        } catch (Refusal e) {
            log.add(Severity.ERROR, e.origin().file(), e.origin().line(), e.getMessage());
        } catch (IOException e) {
            log.add(Severity.ERROR, source.toString(), 0, "Cannot read it: " + SafeFiles.reason(e) + ".");
        }
        if (feeder != null) {
            Elements.identify(feeder);
        }
        return new Opened(feeder, log.problems());
    }

    /** A reader's work. */
    @FunctionalInterface
    public interface Reading {
        Feeder read(FormatLog log) throws IOException;
    }
}
