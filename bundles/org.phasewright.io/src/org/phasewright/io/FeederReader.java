package org.phasewright.io;

import java.io.IOException;
import java.nio.file.Path;
import org.phasewright.model.Feeder;

/** A file format that can be read, contributed through the extension point {@code org.phasewright.io.formats}. */
public interface FeederReader {
    /** Reads all that it can and logs every problem. After an error the result is not used. */
    Feeder read(Path source, ReadContext context) throws IOException;

    /**
     * Whether a file or folder is of this format, whatever its name. It is asked only if the extension says {@code recognises="true"}, and
     * should look no further than the start of a file.
     */
    default boolean recognises(Path source) throws IOException {
        return false;
    }
}
