package org.phasewright.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phasewright.solver.Progress;

/**
 * What a format reads with. Phasewright knows a feeder's files only through this: it writes over none of them, and renews a saved result
 * when one changes.
 */
public interface ReadContext extends FormatLog {
    /** The whole file as text, in whichever encoding people saved it, with every line ending in a line feed. */
    String text(Path file) throws IOException;

    /** For a file too large to hold. The caller closes it. */
    InputStream open(Path file) throws IOException;

    /** The entries of a folder, sorted. An entry that is added later counts as a change. */
    List<Path> list(Path folder) throws IOException;

    /** Whether a file is there. If it is not, its arrival counts as a change. */
    boolean exists(Path file);

    /** Tells of a file that is read in some other way, as by a library that wants a path. */
    void record(Path file);

    /** The value that the user gave for an option that the format declares. */
    Optional<String> option(String id);

    /** To be told how far reading is. Once it says to stop, throw a {@link java.util.concurrent.CancellationException}. */
    Progress progress();
}
