package org.phasewright.editor.widgets;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.phasewright.diagram.Chart;
import org.phasewright.diagram.Colours;

/** Shows a chart, and says which point is clicked. */
public final class ChartCanvas extends Canvas {
    private Supplier<Chart> source = () -> null;
    private Chart chart;
    private String emptyText = "";

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        Theme.background(this, Colours.PAPER);
        addPaintListener(event -> {
            Point size = getSize();
            if (chart() != null && size.x > 120 && size.y > 90) {
                ScreenPen.draw(event.gc, 1, 0, 0, pen -> chart.draw(pen, size.x, size.y));
            } else if (chart == null) {
                event.gc.setForeground(Theme.colour(Colours.MUTED));
                event.gc.drawString(emptyText, 10, 8, true);
            }
        });
    }

    /** The chart is made only once it is seen. It may be null. */
    public void setChart(Supplier<Chart> other) {
        source = other;
        chart = null;
        redraw();
    }

    public void setEmptyText(String text) {
        emptyText = text;
    }

    private Chart chart() {
        chart = chart == null ? source.get() : chart;
        return chart;
    }

    public void onClick(IntConsumer point) {
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        addListener(SWT.MouseDown, event -> {
            if (chart() != null && event.button == 1) {
                point.accept(chart.pointNear(event.x, getSize().x));
            }
        });
    }
}
