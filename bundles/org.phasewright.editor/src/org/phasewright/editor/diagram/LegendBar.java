package org.phasewright.editor.diagram;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Mark;
import org.phasewright.diagram.Pen;
import org.phasewright.editor.document.Overlay;
import org.phasewright.editor.widgets.ScreenPen;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.report.pictures.ColourScale;
import org.phasewright.report.pictures.Colouring;

/** Above the diagram: the switch for the palette, what the colours show and their key, and before or after a plan. */
final class LegendBar {
    private static final int STEP = 40;

    private final Scene scene;
    private final ToolItem palette;
    private final Combo modes;
    private final Canvas key;
    private final ToolItem before;
    private final ToolItem after;

    LegendBar(Composite parent, Scene scene, DiagramPage page) {
        this.scene = scene;
        Composite bar = Ui.bar(parent);
        palette = new ToolItem(new ToolBar(bar, SWT.FLAT | SWT.RIGHT), SWT.CHECK);
        palette.setImage(Theme.image("palette"));
        palette.setText("Draw");
        palette.setToolTipText("Show or fold the palette");
        palette.addListener(SWT.Selection, event -> page.togglePalette());
        modes = Ui.named(
                Ui.combo(
                        bar,
                        Arrays.stream(Colouring.Mode.values())
                                .map(Colouring.Mode::label)
                                .toList(),
                        index -> page.colourBy(Colouring.Mode.values()[index])),
                "Colour by");
        modes.setToolTipText("What the colours show");
        key = new Canvas(bar, SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().grab(true, false).hint(10, 26).applyTo(key);
        key.addPaintListener(event -> ScreenPen.draw(event.gc, 1, 0, 0, this::paint));
        ToolBar states = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        before = state(states, "Before", false);
        after = state(states, "After", true);
        update();
    }

    private ToolItem state(ToolBar bar, String text, boolean withMoves) {
        ToolItem item = new ToolItem(bar, SWT.RADIO);
        item.setText(text);
        item.setToolTipText("The feeder " + text.toLowerCase(Locale.ROOT) + " the moves of the chosen plan");
        item.addListener(SWT.Selection, event -> {
            if (item.getSelection()) {
                scene.document().overlay().setAfter(withMoves);
            }
        });
        return item;
    }

    void showPalette(boolean shown) {
        palette.setSelection(shown);
    }

    void update() {
        Overlay overlay = scene.document().overlay();
        boolean planned = scene.document().planning().livePlan().isPresent();
        modes.select(overlay.mode().ordinal());
        before.getParent().setVisible(planned);
        before.setSelection(!overlay.isAfter());
        after.setSelection(overlay.isAfter());
        key.redraw();
    }

    private void paint(Pen pen) {
        Colouring colouring = scene.colouring();
        int middle = key.getSize().y / 2;
        double x = colouring.scale().map(scale -> paint(pen, scale, middle)).orElse(6.0);
        for (Map.Entry<String, Integer> entry : colouring.key()) {
            pen.stroke(0, 0).box(entry.getValue(), x, middle - 2, 14, 4);
            x = label(pen, entry.getKey(), x + 18, middle);
        }
        for (Map.Entry<Mark.Shape, String> sign : colouring.signs().entrySet()) {
            int radius = sign.getKey() == Mark.Shape.MOVE ? 11 : 7;
            sign.getKey().draw(pen, x + radius, middle, "1");
            x = label(pen, sign.getValue(), x + 2 * radius + 3, middle);
        }
    }

    /** Returns where the next entry begins. */
    private static double paint(Pen pen, ColourScale scale, int middle) {
        IntStream.range(0, scale.colours().size())
                .forEach(i -> pen.stroke(0, 0).box(scale.colours().get(i), 6 + i * STEP, middle - 10, STEP, 8));
        for (int i = 0; i < scale.labels().size(); i++) {
            boolean limit = scale.limits().contains(i);
            double x = 6 + (i + 1) * STEP;
            pen.stroke(limit ? Colours.INK : Colours.PAPER, limit ? 2 : 1)
                    .line(x, middle - (limit ? 13 : 10), x, middle - (limit ? 0 : 2));
            pen.text(scale.labels().get(i), x, middle + 6, Pen.Align.CENTRE, 11, limit ? Colours.INK : Colours.MUTED);
        }
        return label(pen, scale.unit(), 12 + scale.colours().size() * STEP, middle);
    }

    private static double label(Pen pen, String text, double x, int middle) {
        pen.text(text, x, middle, Pen.Align.LEFT, 12, Colours.INK);
        return x + 14 + FigureUtilities.getStringExtents(text, Theme.font(9, false)).width;
    }
}
