package org.phasewright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.phasewright.api.OpenOptions;
import org.phasewright.api.Phasewright;
import org.phasewright.io.Opened;
import org.phasewright.solver.Progress;
import picocli.CommandLine.Option;

/** The options that say how a feeder's files are read. */
final class FormatOptions {
    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "Read the folder or workbook by a mapping that the import wizard saved.")
    private Path mapping;

    @Option(
            names = "--format",
            paramLabel = "ID",
            description = "The format to read it as, such as opendss, where its name and content do not tell.")
    private String format;

    @Option(names = "--format-option", paramLabel = "NAME=VALUE", description = "An option of that format. Repeatable.")
    private Map<String, String> values = new LinkedHashMap<>();

    Opened open(String feeder, Progress progress) {
        OpenOptions options = new OpenOptions().mapping(mapping).format(format);
        values.forEach(options::set);
        return Phasewright.open(feeder, options, progress);
    }
}
