package org.phasewright.io.opendss.checks;

import java.util.Optional;
import org.phasewright.io.opendss.script.Script;

/** Warns where OpenDSS would act on the result of a snapshot and a study does not: by tripping protection, or by a quirk at a voltage limit. */
public final class SnapshotWarnings {
    private final Script script;
    private Optional<Trial> trial;

    private SnapshotWarnings(Script script) {
        this.script = script;
    }

    public static void check(Script script) {
        SnapshotWarnings aftermath = new SnapshotWarnings(script);
        new Trips(script, aftermath::trial).check();
        new GenerationQuirks(script, aftermath::trial).check();
    }

    /** Solved once, and only if something needs it. */
    private Optional<Trial> trial() {
        trial = trial == null ? Trial.of(script) : trial;
        return trial;
    }
}
