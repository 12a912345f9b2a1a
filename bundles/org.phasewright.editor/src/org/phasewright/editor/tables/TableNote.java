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
                                    ? "By default, plans must hold at the peak without generation and at light load with full generation, or where there are profiles in their hardest steps. Rows here add to those conditions."
                                    : "The default conditions are turned off, so plans need to hold only in those listed here.")
                    .offer("Change the defaults", () -> document.reveal(document.feeder()));
        } else if (kind == Literals.MOVE_COST) {
            banner.inform(
                    "Each row gives what it costs to move one element. Any other move costs the price for its kind.");
        } else {
            banner.clear();
        }
    }
}
