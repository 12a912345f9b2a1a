package org.phasewright.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.Problem;

/**
 * What came of reading a file.
 *
 * @param partial as much as could be read, to be shown and not studied; null if nothing
 * @param problems all that the reader has to tell, such as what it left out
 * @param files those that the format read on the way, such as tables, redirected scripts and profiles
 */
public record Opened(Feeder partial, List<Problem> problems, Set<Path> files) {
    public Opened(Feeder partial, List<Problem> problems) {
        this(partial, problems, Set.of());
    }

    public boolean isWhole() {
        return partial != null && !Problem.anyError(problems);
    }

    /** @throws BadDataException if any of the file was not read */
    public Feeder whole() throws BadDataException {
        if (!isWhole()) {
            throw new BadDataException(problems);
        }
        return partial;
    }
}
