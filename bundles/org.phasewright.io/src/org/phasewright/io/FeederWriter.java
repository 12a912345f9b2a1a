package org.phasewright.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.phasewright.model.Feeder;

/** A {@link FeederReader} that can also save. */
public interface FeederWriter {
    /**
     * Returns the content of each file to be saved; Phasewright saves them safely. What the format cannot hold is logged: as an error if
     * results would change, and then nothing is saved.
     */
    Map<Path, byte[]> write(Feeder feeder, Path target, FormatLog log) throws IOException;
}
