package org.phasewright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;

/**
 * Results go to {@code out}; warnings and progress to {@code err}.
 *
 * @param terminal whether a person is watching, so that progress may rewrite its line
 */
public record Streams(PrintWriter out, PrintWriter err, boolean terminal) {
    private static final int MOST_OF_A_RULE = 10;

    /** The process's own, in UTF-8. */
    public static Streams standard() {
        return new Streams(
                new PrintWriter(
                        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8)),
                new PrintWriter(
                        new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true),
                System.console() != null);
    }

    void report(List<Problem> problems) {
        printGrouped(problems, err, "validate --all");
    }

    /** Errors all; of warnings the first few of each rule. */
    static void printGrouped(List<Problem> problems, PrintWriter to, String lister) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Problem problem : problems) {
            if (problem.severity() != Severity.WARNING
                    || counts.merge(problem.rule(), 1, Integer::sum) <= MOST_OF_A_RULE) {
                to.println(problem);
            }
        }
        counts.forEach((rule, count) -> {
            if (count > MOST_OF_A_RULE) {
                to.println("warning: " + (count - MOST_OF_A_RULE) + " more of the kind " + rule + "; " + lister
                        + " lists all.");
            }
        });
    }

    void warn(String warning) {
        err.println("warning: " + warning);
    }

    void note(String note) {
        err.println("note: " + note);
    }
}
