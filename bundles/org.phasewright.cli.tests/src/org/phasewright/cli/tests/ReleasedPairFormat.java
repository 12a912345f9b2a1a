package org.phasewright.cli.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.phasewright.io.FeederFormat;
import org.phasewright.io.FormatLog;
import org.phasewright.model.Feeder;

/** The same files, read as a plug-in of an earlier release does: by itself. */
public final class ReleasedPairFormat implements FeederFormat {
    @Override
    public Feeder read(Path source, FormatLog log) throws IOException {
        return PairFormat.feeder(Files.readString(source.resolveSibling("kw.csv")));
    }

    @Override
    public Map<Path, byte[]> write(Feeder feeder, Path target, FormatLog log) {
        return Map.of(target, feeder.getName().getBytes(StandardCharsets.UTF_8));
    }
}
