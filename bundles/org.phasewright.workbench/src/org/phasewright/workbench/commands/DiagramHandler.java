package org.phasewright.workbench.commands;

import java.util.Locale;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.phasewright.diagram.Layout;
import org.phasewright.editor.diagram.DiagramPage;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.Element;
import org.phasewright.report.pictures.Colouring;
import org.phasewright.workbench.Feeders;

/** The Diagram menu. */
public final class DiagramHandler extends MenuHandler {
    private static final double ZOOM_STEP = 1.25;

    @Override
    void run(String name, ExecutionEvent event) {
        DiagramPage diagram = editor().diagram();
        Document document = document();
        editor().showDiagram();
        switch (name) {
            case "zoomIn" -> diagram.camera().zoomBy(ZOOM_STEP);
            case "zoomOut" -> diagram.camera().zoomBy(1 / ZOOM_STEP);
            case "fit" -> diagram.camera().fit();
            case "tree" -> diagram.arrange(false);
            case "map" -> {
                if (Layout.hasMap(document.feeder())) {
                    diagram.arrange(true);
                } else {
                    MessageDialog.openInformation(Feeders.shell(), "Arrange", "Too few buses have map coordinates.");
                }
            }
            case "row", "column" -> Edits.align(document, name.equals("row"));
            case "palette" -> diagram.togglePalette();
            case "colour" ->
                diagram.colourBy(Colouring.Mode.valueOf(event.getParameter("by").toUpperCase(Locale.ROOT)));
            case "flip" -> document.overlay().setAfter(!document.overlay().isAfter());
            case "upstream", "downstream" ->
                Work.attempt(
                        Feeders.shell(),
                        "Trace",
                        () -> document.overlay()
                                .trace((Element) document.selection().get(0), name.equals("downstream")));
            default -> throw unknown(name);
        }
    }
}
