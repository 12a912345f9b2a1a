package org.phasewright.editor.widgets;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;

/** A control that the Edit menu acts on while it has the focus. */
public interface Editable {
    void copy();

    void paste();

    void delete();

    void selectAll();

    default void cut() {
        copy();
        delete();
    }

    /** Makes the control, and those inside it, answer to the Edit menu. */
    static void attach(Control control, Editable editable) {
        control.setData(Editable.class.getName(), editable);
    }

    static Optional<Editable> of(Control control) {
        return control == null
                ? Optional.empty()
                : Optional.ofNullable((Editable) control.getData(Editable.class.getName()))
                        .or(() -> of(control.getParent()));
    }
}
