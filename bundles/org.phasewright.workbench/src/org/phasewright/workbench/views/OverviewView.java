package org.phasewright.workbench.views;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Extent;
import org.phasewright.editor.diagram.Camera;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;

/** The whole diagram in small, with a frame round what is seen. Click or drag to go there. */
public final class OverviewView extends DocumentView {
    private static final int DELAY_MILLIS = 300;
    private static final int LEAST_FRAME = 10;

    private final Runnable repaint = () -> this.canvas.redraw();
    private final Runnable render = this::render;
    private Canvas canvas;
    private Camera camera;
    private Image picture;
    private Extent shown;
    private double scale;

    @Override
    void create(Composite parent) {
        canvas = Ui.fill(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
        Theme.background(canvas, Colours.PAPER);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> canvas.getDisplay().timerExec(DELAY_MILLIS, render));
        canvas.addListener(SWT.MouseDown, this::go);
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                go(event);
            }
        });
        canvas.addDisposeListener(event -> {
            follow(null);
            discard();
        });
    }

    private void follow(Camera next) {
        if (camera != null) {
            camera.removeListener(repaint);
        }
        camera = next;
        if (camera != null) {
            camera.addListener(repaint);
        }
    }

    @Override
    void changed(Document.Change change) {
        if (change == null) {
            follow(editor() == null ? null : editor().diagram().camera());
            discard();
            canvas.redraw();
        }
        if (change == null || change == Document.Change.MODEL || change == Document.Change.RESULTS) {
            canvas.getDisplay().timerExec(DELAY_MILLIS, render);
        }
    }

    private void discard() {
        if (picture != null) {
            picture.dispose();
        }
        picture = null;
    }

    private void render() {
        Point size = canvas.isDisposed() ? new Point(0, 0) : canvas.getSize();
        if (editor() == null || size.x < 10 || size.y < 10) {
            return;
        }
        Extent extent = editor().diagram().extent();
        scale = Math.min(0.25, extent.scaleToFit(Math.max(8, size.x - 40), Math.max(8, size.y - 40)));
        shown = new Extent(
                extent.x() + (extent.width() - size.x / scale) / 2,
                extent.y() + (extent.height() - size.y / scale) / 2,
                size.x / scale,
                size.y / scale);
        discard();
        picture = new Image(canvas.getDisplay(), size.x, size.y);
        GC gc = new GC(picture);
        gc.setBackground(Theme.colour(Colours.PAPER));
        gc.fillRectangle(0, 0, size.x, size.y);
        editor().diagram().draw(gc, scale, shown.x(), shown.y());
        gc.dispose();
        canvas.redraw();
    }

    private void paint(GC gc) {
        if (picture != null && camera != null) {
            gc.drawImage(picture, 0, 0);
            Extent view = camera.view();
            int x = (int) ((view.x() - shown.x()) * scale);
            int y = (int) ((view.y() - shown.y()) * scale);
            gc.setForeground(Theme.colour(Colours.ACCENT));
            int width = (int) (view.width() * scale);
            int height = (int) (view.height() * scale);
            int grown = Math.max(0, (LEAST_FRAME - height) / 2);
            gc.setLineWidth(2);
            gc.drawRectangle(x - grown, y - grown, width + 2 * grown, height + 2 * grown);
        }
    }

    private void go(Event event) {
        if (picture != null) {
            camera.centre(camera.zoom(), shown.x() + event.x / scale, shown.y() + event.y / scale);
        }
    }
}
