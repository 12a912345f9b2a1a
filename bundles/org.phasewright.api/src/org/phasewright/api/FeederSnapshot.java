package org.phasewright.api;

import java.util.List;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Snapshot;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.validation.Validation;
import org.phasewright.study.CheckedFeeder;

/**
 * A feeder as it is at one moment. Take it on the thread that edits the feeder, and study it on another while editing goes on. Results name
 * the elements of the original, and stay those of that moment.
 */
public final class FeederSnapshot {
    private final Snapshot snapshot;
    private final CallersFeeder original;

    public FeederSnapshot(Feeder feeder) {
        Elements.identify(feeder);
        snapshot = new Snapshot(feeder);
        original = new CallersFeeder(feeder, snapshot.feeder());
    }

    /** As {@link Phasewright#validate}. */
    public List<Problem> validate() {
        return atOriginals(Validation.of(snapshot.feeder()));
    }

    /** @throws BadDataException with all problems, if validation finds an error */
    public Study study() throws BadDataException {
        try {
            CheckedFeeder checked = new CheckedFeeder(snapshot.feeder());
            return new Study(checked, original, atOriginals(checked.problems()));
        } catch (BadDataException e) {
            throw new BadDataException(atOriginals(e.problems()));
        }
    }

    private List<Problem> atOriginals(List<Problem> problems) {
        return problems.stream()
                .map(problem -> new Problem(
                        problem.severity(),
                        problem.rule(),
                        snapshot.original(problem.element()),
                        problem.message(),
                        problem.origin(),
                        problem.cause()))
                .toList();
    }
}
