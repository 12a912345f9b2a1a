package org.phasewright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.phasewright.common.text.Wording;
import org.phasewright.io.files.RecordingContext;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.io.tables.library.Library;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.report.Grid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the equipment that can be picked by name, and adds a library of the user's. */
@Command(
        name = "library",
        description = "List the conductors, wires, layouts and transformers that tables can name.",
        footer = {
            "",
            "A line's conductor is one of the conductors, or WIRE + NEUTRAL on LAYOUT.",
            "",
            "Examples:",
            "  phasewright library nayy",
            "  phasewright library --add our-cables.xlsx"
        })
final class LibraryCommand extends Subcommand {
    @Parameters(paramLabel = "TEXT", arity = "0..1", description = "List only what has this in its name or source.")
    private String text = "";

    @Option(
            names = "--add",
            paramLabel = "LIBRARY",
            description = "Check a workbook or folder of tables, and copy it among your libraries.")
    private Path added;

    @Override
    int run() throws BadDataException, IOException {
        if (added != null) {
            streams()
                    .out()
                    .println("Added " + Wording.count(Library.install(added).size(), "type") + " to "
                            + Library.folder().orElseThrow() + ".");
            return ExitStatus.DONE;
        }
        RecordingContext log = new RecordingContext("library");
        Library library = Library.installed(log);
        streams().report(log.problems());
        for (TableKind kind : Library.TABLES) {
            Grid grid = Grid.of("llll", "Name", "Data", "Library", "Source");
            library.items(kind).stream()
                    .filter(item -> (item.name() + " " + item.note())
                            .toLowerCase(Locale.ROOT)
                            .contains(text.toLowerCase(Locale.ROOT)))
                    .forEach(item -> grid.add(item.name(), item.summary(), item.library(), item.note()));
            streams()
                    .out()
                    .println(Elements.words(kind.id().replace('_', ' '))
                            + (grid.rows().size() > 1 ? "\n" + grid.text() : ": none"));
        }
        return ExitStatus.DONE;
    }
}
