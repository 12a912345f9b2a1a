package org.phasewright.api;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Fingerprint;

/** Counts the changes to a feeder, so that a study can refuse to mix old data with new. A feeder has one. */
final class ChangeCount extends EContentAdapter {
    private volatile long changes;

    /** Returns a check that fails once the feeder differs from what it is now. */
    static Runnable guard(Feeder feeder) {
        ChangeCount count = of(feeder);
        long then = count.changes;
        return () -> {
            if (count.changes != then) {
                throw new IllegalStateException(
                        "The feeder has changed since this study began. Make a new Study of it.");
            }
        };
    }

    private static ChangeCount of(Feeder feeder) {
        synchronized (feeder) {
            for (Adapter adapter : feeder.eAdapters()) {
                if (adapter instanceof ChangeCount count) {
                    return count;
                }
            }
            ChangeCount count = new ChangeCount();
            feeder.eAdapters().add(count);
            return count;
        }
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch()
                && change.getFeature() instanceof EStructuralFeature feature
                && Fingerprint.matters(feature)) {
            changes++;
        }
    }
}
