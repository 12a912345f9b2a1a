package org.phasewright.editor.diagram;

import org.eclipse.swt.widgets.Composite;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Overlay;
import org.phasewright.editor.widgets.Banner;

/** Under the diagram: a word on what it shows, where that is not simply the feeder as it is. */
final class DiagramNotice {
    private final Document document;
    private final Banner banner;

    DiagramNotice(Composite parent, Document document) {
        this.document = document;
        banner = new Banner(parent);
    }

    void update() {
        Overlay overlay = document.overlay();
        if (overlay.traced().isPresent()) {
            banner.inform(overlay.traced().get().summary()).offer("End trace", overlay::endTrace);
        } else if (overlay.mode().needsResults()
                && overlay.flow().isEmpty()
                && document.results().isFlowStale()) {
            banner.warn("The feeder has changed since it was solved.").offer("Solve again", document.studies()::flow);
        } else {
            banner.clear();
        }
    }
}
