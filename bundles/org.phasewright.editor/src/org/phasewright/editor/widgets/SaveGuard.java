package org.phasewright.editor.widgets;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Decides whether the lists in a part of the window may be saved, and where. */
public interface SaveGuard {
    /** Whether they show figures of the feeder before its last edits. */
    boolean isStale();

    /** @throws org.phasewright.model.problems.InvalidInputException if the file must not be written */
    void check(Path file);

    default void attach(Composite parent) {
        parent.setData(SaveGuard.class.getName(), this);
    }

    static Optional<SaveGuard> of(Control control) {
        return Stream.iterate(control, Objects::nonNull, Control::getParent)
                .map(each -> (SaveGuard) each.getData(SaveGuard.class.getName()))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
