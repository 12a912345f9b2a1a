package org.phasewright.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasewright.api.Phasewright;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.Readers;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.BadDataException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of balance for many feeders. */
final class RankingOptions {
    private static final Set<String> CHANGING_NO_RESULT = Set.of("--json", "--debug", "--results", "--list");

    @Option(names = "--list", paramLabel = "FILE", description = "More feeders, one to a line, relative to that file.")
    private Path list;

    @Option(
            names = "--results",
            paramLabel = "FOLDER",
            description =
                    "Save each feeder's JSON there as it is done. A later run keeps those whose files and options are the same.")
    private Path results;

    /** Whether they ask for a ranking, even of one feeder. */
    boolean areGiven() {
        return list != null || results != null;
    }

    List<String> listed() throws BadDataException {
        List<String> feeders = new ArrayList<>();
        if (list != null) {
            Readers.run("list", list, context -> {
                        context.text(list)
                                .lines()
                                .map(String::strip)
                                .filter(line -> !line.isEmpty())
                                .map(this::beside)
                                .forEach(feeders::add);
                        return Elements.newFeeder("");
                    })
                    .whole();
        }
        return feeders;
    }

    /** Windows copies a path with quotes round it. */
    private String beside(String line) {
        String name = line.replaceAll("^\"(.*)\"$", "$1");
        return FeederFiles.isExample(name) || new File(name).isAbsolute()
                ? name
                : new File(list.toFile().getParentFile(), name).getPath();
    }

    Optional<ResultFolder> folder(CommandLine.ParseResult given) throws IOException {
        String options = given.matchedOptionsSet().stream()
                .filter(option -> !CHANGING_NO_RESULT.contains(option.longestName()))
                .map(option -> " " + option.longestName() + "=" + String.join(",", option.originalStringValues()))
                .sorted()
                .collect(Collectors.joining());
        return results == null
                ? Optional.empty()
                : Optional.of(new ResultFolder(results, "Phasewright " + Phasewright.version() + options));
    }
}
