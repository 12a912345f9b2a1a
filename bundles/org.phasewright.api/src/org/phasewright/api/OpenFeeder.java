package org.phasewright.api;

import java.util.Optional;
import org.phasewright.model.Feeder;

/** A feeder that the user is working on. In the workbench, an editor gives one for {@code getAdapter(OpenFeeder.class)}. */
public interface OpenFeeder {
    /** To be changed through {@link #edit} alone. */
    Feeder feeder();

    /** The plan that the user has chosen. Empty if there is none, or if it is stale. */
    Optional<MovePlan> chosenPlan();

    /**
     * Makes a change to the {@link #feeder} as one step that the user can undo. If it throws, nothing is changed.
     *
     * @param label completes "Undo"
     */
    void edit(String label, Runnable change);
}
