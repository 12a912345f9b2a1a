package org.phasewright.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.phasewright.model.Feeder;

/**
 * A file format that opens its files itself. A {@link FeederReader} is the better choice: Phasewright has to find out which files this
 * one reads by reading again.
 */
public interface FeederFormat extends FeederWriter {
    /** Reads all that it can and logs every problem. After an error the result is not used. */
    Feeder read(Path source, FormatLog log) throws IOException;

    @Override
    Map<Path, byte[]> write(Feeder feeder, Path target, FormatLog log) throws IOException;
}
