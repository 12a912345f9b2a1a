package org.phasewright.io.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasewright.io.Opened;
import org.phasewright.io.ReadContext;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;

/** Runs a reader so that every way of failing becomes a problem with a place. */
public final class Readers {
    private Readers() {}

    public static Opened run(String rule, Path source, Reading reading) {
        return run(new RecordingContext(rule), source, reading);
    }

    /** A feeder that it returns is marked with its {@link Provenance}. */
    public static Opened run(RecordingContext context, Path source, Reading reading) {
        ProblemLog ending = new ProblemLog(context.rule());
        Feeder feeder = null;
        Throwable cause = null;
        try {
            feeder = reading.read(context);
        } catch (Refusal e) {
            ending.add(Severity.ERROR, e.origin().file(), e.origin().line(), e.getMessage());
            cause = e.getCause();
        } catch (IOException e) {
            ending.add(Severity.ERROR, source.toString(), 0, "Cannot read it: " + SafeFiles.reason(e) + ".");
            cause = e;
        }
        if (feeder != null) {
            Elements.identify(feeder);
            new Provenance(Optional.of(source), context.rule(), context.read(), context.watched(), Optional.empty())
                    .mark(feeder);
        }
        List<Problem> problems = new ArrayList<>(context.problems());
        for (Problem last : ending.problems()) {
            problems.add(last.because(cause));
        }
        return new Opened(feeder, List.copyOf(problems), context.read());
    }

    /** A reader's work. */
    @FunctionalInterface
    public interface Reading {
        Feeder read(ReadContext context) throws IOException;
    }
}
