package org.phasewright.editor.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.phasewright.diagram.Colours;
import org.phasewright.editor.document.Results;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.report.Colouring;

/** Above the diagram: what the colours show, and their key. */
final class LegendBar {
    private final Scene scene;
    private final Combo modes;
    private final Canvas key;
    private final Banner banner;

    LegendBar(Composite parent, Scene scene) {
        this.scene = scene;
        Composite bar = Ui.bar(parent);
        Ui.label(bar, "Colour by");
        modes = Ui.combo(
                bar,
                Arrays.stream(Colouring.Mode.values())
                        .map(Colouring.Mode::label)
                        .toList(),
                this::choose);
        key = new Canvas(bar, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(10, 20).applyTo(key);
        key.addPaintListener(event -> paint(event.gc));
        banner = new Banner(parent);
        update();
    }

    private void choose(int index) {
        Results results = scene.document().results();
        results.setMode(Colouring.Mode.values()[index]);
        if (results.mode().needsResults() && (results.flow().isEmpty() || results.isFlowStale())) {
            scene.document().studies().flow();
        }
    }

    void update() {
        Results results = scene.document().results();
        modes.select(results.mode().ordinal());
        if (results.mode().needsResults() && results.isFlowStale()) {
            banner.warn("The results are stale: the feeder has changed. Press F5 to solve it again.");
        } else {
            banner.clear();
        }
        key.redraw();
    }

    private void paint(GC gc) {
        List<Map.Entry<String, Integer>> entries =
                new ArrayList<>(scene.colouring().key());
        Results results = scene.document().results();
        if (results.canApply()) {
            entries.add(Map.entry("moves of the plan", Colours.HIGHLIGHT));
        }
        int x = 8;
        int middle = key.getSize().y / 2;
        for (Map.Entry<String, Integer> entry : entries) {
            gc.setBackground(Ui.colour(entry.getValue()));
            gc.fillRectangle(x, middle - 6, 12, 12);
            gc.drawString(entry.getKey(), x + 16, middle - gc.stringExtent(entry.getKey()).y / 2, true);
            x += 28 + gc.stringExtent(entry.getKey()).x;
        }
    }
}
