package org.phasewright.api;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import org.phasewright.api.internal.Contents;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Fingerprint;
import org.phasewright.model.problems.InvalidInputException;

/** The feeder that a study was asked about. Solvers work on copies, and results speak of this one. */
final class CallersFeeder {
    static {
        Contents.grant(new ResultAccess());
    }

    private final Feeder feeder;
    private final Feeder studied;
    private final Runnable unchanged;
    private Map<String, Element> byId;
    private String fingerprint;
    private WeakReference<Feeder> lastCopy = new WeakReference<>(null);

    /** For a study of the feeder itself, which ends when it is changed. */
    CallersFeeder(Feeder feeder) {
        this.feeder = feeder;
        studied = feeder;
        unchanged = ChangeCount.guard(feeder);
    }

    /** For a study of a copy, which outlasts changes. */
    CallersFeeder(Feeder feeder, Feeder copy) {
        this.feeder = feeder;
        studied = copy;
        unchanged = () -> {};
        byId = Elements.byId(feeder);
    }

    Feeder feeder() {
        return feeder;
    }

    /** @throws IllegalStateException if results would mix old data with new */
    void requireUnchanged() {
        unchanged.run();
    }

    /** Of the feeder as it was studied. */
    synchronized String fingerprint() {
        requireUnchanged();
        fingerprint = fingerprint == null ? Fingerprint.of(studied) : fingerprint;
        return fingerprint;
    }

    /** The caller's element for that of a solved copy. */
    synchronized <T extends Element> T own(T solved, Class<T> type) {
        requireUnchanged();
        byId = byId == null ? Elements.byId(feeder) : byId;
        return type.cast(byId.get(solved.getId()));
    }

    /** @throws InvalidInputException unless the element is of the feeder, or of a copy such as a plan makes */
    synchronized void requireOwn(Element element) {
        requireUnchanged();
        if (element.eContainer() instanceof Feeder holder
                && (holder == feeder
                        || holder == lastCopy.get()
                        || buses(holder).equals(buses(studied)))) {
            lastCopy = new WeakReference<>(holder);
            return;
        }
        throw new InvalidInputException(Elements.label(element) + " is not part of the feeder that was studied.");
    }

    private static List<String> buses(Feeder feeder) {
        return feeder.getBuses().stream()
                .map(bus -> bus.getId() + " " + bus.getName())
                .toList();
    }
}
