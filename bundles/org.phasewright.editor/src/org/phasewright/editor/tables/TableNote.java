package org.phasewright.editor.tables;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Composite;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.model.FeederPackage.Literals;

/** Above a table: a line on what holds beside its rows, where they do not tell the whole story. */
final class TableNote {
    private final Document document;
    private final Banner banner;

    TableNote(Composite parent, Document document) {
        this.document = document;
        banner = new Banner(parent);
    }

    void show(EClass kind) {
        if (kind == Literals.OPERATING_CONDITION) {
            banner.inform(
                            document.feeder().isDefaultConditions()
                                    ? "The defaults hold too: peak without generation and light load with full generation, or the profiles' hardest steps."
                                    : "The default conditions are turned off, so plans hold only in those listed here.")
                    .offer("Set in the feeder's properties", () -> document.reveal(document.feeder()));
        } else if (kind == Literals.MOVE_COST) {
            banner.inform("An element that is not listed here costs the price for its kind of move.");
        } else {
            banner.clear();
        }
    }
}
