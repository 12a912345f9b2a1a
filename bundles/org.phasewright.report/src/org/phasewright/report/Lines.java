package org.phasewright.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fits sentences to the width of a terminal. */
public final class Lines {
    static final int WIDTH = 120;

    private Lines() {}

    public static String of(String text) {
        return wrap("", "", text);
    }

    public static String notes(Stream<String> notes) {
        return notes.map(note -> wrap("  Note: ", "        ", note)).collect(Collectors.joining());
    }

    /** A word that is longer than a line stays whole. */
    public static String wrap(String firstIndent, String indent, String text) {
        StringBuilder all = new StringBuilder();
        String line = firstIndent;
        boolean empty = true;
        for (String word : text.strip().split(" (?!%|pu\\b|kWh?\\b)")) {
            if (!empty && line.length() + 1 + word.length() > WIDTH) {
                all.append(line).append('\n');
                line = indent;
                empty = true;
            }
            line += (empty ? "" : " ") + word;
            empty = false;
        }
        return all + line + "\n";
    }
}
