package org.phasewright.api;

import java.io.IOException;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;

/**
 * A plug-in's study, contributed through the extension point {@code org.phasewright.api.studies}. It becomes a command of the command line and
 * an item of the workbench's Study menu, and runs off the UI thread.
 */
public interface FeederStudy {
    /** Throw an {@link org.phasewright.model.problems.InvalidInputException} to tell the user what is missing. */
    void run(StudyContext context) throws BadDataException, NoSolutionException, IOException;
}
