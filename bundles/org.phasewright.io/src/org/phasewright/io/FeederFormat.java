package org.phasewright.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.phasewright.model.Feeder;

/** A file format, contributed through the extension point {@code org.phasewright.io.formats}. */
public interface FeederFormat {
    /** Reads all that it can and logs every problem. After an error the result is not used. */
    Feeder read(Path source, FormatLog log) throws IOException;

    /**
     * Returns the content of each file to be saved; Phasewright saves them safely. What the format cannot hold is logged: as an
     * error if results would change, and then nothing is saved.
     */
    Map<Path, byte[]> write(Feeder feeder, Path target, FormatLog log) throws IOException;
}
