package org.phasewright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.phasewright.api.PowerFlow;
import org.phasewright.model.problems.InvalidInputException;
import picocli.CommandLine.Option;

/** The options of flow that give its results as tables. */
final class TableOptions {
    @Option(
            names = "--table",
            paramLabel = "NAME",
            description =
                    "Print one table as CSV in place of the summary: violations, buses, branches, controls, generation or devices.")
    private String table;

    @Option(
            names = "--filter",
            paramLabel = "TEXT",
            description =
                    "Keep the rows of --table that hold these words and meet these comparisons, such as 'loading > 80'.")
    private String filter = "";

    @Option(
            names = "--tables",
            paramLabel = "FOLDER",
            description = "Save all of those tables, as results-buses.csv and so on.")
    private Path folder;

    void check(boolean json) {
        if (table != null && !PowerFlow.TABLES.contains(table)) {
            throw new InvalidInputException(
                    "--table must be one of " + String.join(", ", PowerFlow.TABLES) + ", not " + table + ".");
        }
        if (table != null && json) {
            throw new InvalidInputException("--table and --json both print the result. Choose one.");
        }
        if (table == null && !filter.isEmpty()) {
            throw new InvalidInputException("--filter needs --table.");
        }
    }

    /** What to print in place of the summary. */
    Optional<String> printed(PowerFlow flow) {
        return Optional.ofNullable(table).map(name -> flow.table(name, filter).text());
    }

    /** The tables to save, by their files. */
    Map<Path, String> files() {
        Map<Path, String> files = new LinkedHashMap<>();
        PowerFlow.TABLES.stream()
                .filter(name -> folder != null)
                .forEach(name -> files.put(folder.resolve("results-" + name + ".csv"), name));
        return files;
    }
}
