package org.phasewright.api;

import org.phasewright.solver.Progress;
import org.phasewright.solver.Settings;

/**
 * What a {@link FeederStudy} works with. Its edits are made once it has ended without a failure: in the workbench each as a step that can be
 * undone, and on the command line in the feeder that {@code --output} saves.
 */
public interface StudyContext extends OpenFeeder {
    /** The values of the settings that its extension declares, already checked. */
    Settings settings();

    Progress progress();

    /** Adds a line to the result that the user is shown. */
    void print(String line);
}
