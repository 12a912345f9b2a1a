package org.phasewright.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.phasewright.io.Opened;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.tables.mapping.Mapping;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.solver.Progress;

/** How a feeder is opened, where its name and content do not say enough. */
public final class OpenOptions {
    private final Map<String, String> values = new LinkedHashMap<>();
    private String format;
    private Path mapping;

    /** The id of the format that is to read it. */
    public OpenOptions format(String id) {
        format = id;
        return this;
    }

    /** An option that the format declares. */
    public OpenOptions set(String id, String value) {
        values.put(id, value);
        return this;
    }

    /** A mapping that the import wizard saved, by which a folder or workbook is read. */
    public OpenOptions mapping(Path file) {
        mapping = file;
        return this;
    }

    Opened open(Path source, Progress progress) {
        if (mapping != null && (format != null || !values.isEmpty())) {
            throw new InvalidInputException("A mapping reads tables, and takes neither a format nor its options.");
        }
        return mapping == null
                ? FeederFiles.open(source, Optional.ofNullable(format), values, progress)
                : Mapping.open(source, mapping, progress);
    }
}
