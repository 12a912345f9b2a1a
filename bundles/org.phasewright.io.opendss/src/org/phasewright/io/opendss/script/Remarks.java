package org.phasewright.io.opendss.script;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.phasewright.common.text.Wording;
import org.phasewright.io.FormatLog;
import org.phasewright.model.problems.Origin;

/** What is to be said about a script. Warnings that differ only in their object are said once. */
public final class Remarks {
    /** Something to be said about an object, if it turns out to count. */
    public record Note(Origin origin, boolean isError, String text) {}

    private record Repeats(Origin first, Set<String> subjects) {}

    private final FormatLog log;
    private final Map<String, Repeats> warnings = new LinkedHashMap<>();
    private final Map<String, Repeats> notes = new LinkedHashMap<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private final Map<String, Set<String>> defaults = new TreeMap<>();
    private boolean failed;

    public Remarks(FormatLog log) {
        this.log = log;
    }

    public void error(Origin origin, String message) {
        failed = true;
        log.error(origin.file(), origin.line(), message);
    }

    public boolean anyError() {
        return failed;
    }

    /** @param subject null if the place alone says what is meant */
    public void warning(Origin origin, DssObject subject, String text) {
        add(warnings, origin, subject, text);
    }

    public void info(Origin origin, DssObject subject, String text) {
        add(notes, origin, subject, text);
    }

    private static void add(Map<String, Repeats> all, Origin origin, DssObject subject, String text) {
        all.computeIfAbsent((subject == null ? "" : ": ") + text, key -> new Repeats(origin, new LinkedHashSet<>()))
                .subjects()
                .add(subject == null ? Path.of(origin.file()).getFileName() + ":" + origin.line() : subject.toString());
    }

    public void skip(String what) {
        skipped.merge(what, 1, Integer::sum);
    }

    public void noteDefault(String what, String name) {
        defaults.computeIfAbsent(what, each -> new HashSet<>()).add(name);
    }

    public void report(String file, String summary) {
        warnings.forEach((text, repeats) ->
                log.warning(repeats.first().file(), repeats.first().line(), message(text, repeats)));
        log.info(file, 0, summary);
        notes.forEach((text, repeats) ->
                log.info(repeats.first().file(), repeats.first().line(), message(text, repeats)));
        list(file, "Skipped, with no effect on a power flow: ", skipped, count -> count);
        list(file, "OpenDSS's defaults were used for: ", defaults, Set::size);
    }

    private static String message(String text, Repeats repeats) {
        List<String> subjects = List.copyOf(repeats.subjects());
        return (text.startsWith(": ") ? subjects.get(0) : "")
                + text
                + (subjects.size() == 1
                        ? ""
                        : " The same holds for " + Wording.some(subjects.subList(1, subjects.size())) + ".");
    }

    private <T> void list(String file, String heading, Map<String, T> entries, ToIntFunction<T> count) {
        if (!entries.isEmpty()) {
            log.info(
                    file,
                    0,
                    entries.entrySet().stream()
                            .map(entry -> entry.getKey() + " (" + count.applyAsInt(entry.getValue()) + ")")
                            .collect(Collectors.joining(", ", heading, ".")));
        }
    }
}
