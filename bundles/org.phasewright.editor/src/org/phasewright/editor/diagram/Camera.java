package org.phasewright.editor.diagram;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.Viewport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.phasewright.diagram.Extent;
import org.phasewright.editor.widgets.Work;

/** Which part of the diagram is seen: zoom and pan. */
public final class Camera {
    private static final double LEAST_ZOOM = 0.0005;
    private static final double MOST_ZOOM = 4;
    /** Pixels that a fit leaves for markers, both sides together. */
    private static final int MARGIN = 40;

    private final Scene scene;
    private final RootPart root;
    private final FigureCanvas canvas;
    private final FeederPart contents;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Point grabbed;
    private Runnable pending;
    private Extent seen;
    private int seenWidth;

    Camera(Scene scene, RootPart root, FeederPart contents, FigureCanvas canvas) {
        this.scene = scene;
        this.root = root;
        this.contents = contents;
        this.canvas = canvas;
        root.getZoomManager().setZoomLevels(new double[] {LEAST_ZOOM, 1, MOST_ZOOM});
        canvas.getViewport()
                .addPropertyChangeListener(Viewport.PROPERTY_VIEW_LOCATION, event -> listeners.forEach(Runnable::run));
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            zoomAt(Math.pow(1.07, event.count), event.x, event.y);
        });
        canvas.addListener(SWT.MouseDown, event -> grabbed = event.button == 2 ? new Point(event.x, event.y) : null);
        canvas.addListener(SWT.MouseMove, event -> {
            if (grabbed != null && (event.stateMask & SWT.BUTTON2) != 0) {
                pan(grabbed.x - event.x, grabbed.y - event.y);
                grabbed = new Point(event.x, event.y);
            }
        });
        canvas.addListener(SWT.Resize, event -> keepSubject());
        pending = this::fit;
        // The window has its size only once it is first painted.
        canvas.addListener(SWT.Paint, event -> {
            if (pending == null && (seen == null || Math.abs(canvas.getSize().x - seenWidth) <= 0.2 * seenWidth)) {
                noteView();
            }
            Runnable first = pending;
            pending = null;
            if (first != null) {
                Work.later(() -> {
                    if (!canvas.isDisposed()) {
                        first.run();
                        root.pane().reveal();
                    }
                });
            }
        });
    }

    /** A split or a maximised editor keeps showing what it showed. A small change, as by a banner, must shift nothing. */
    private void keepSubject() {
        int width = canvas.getSize().x;
        Extent subject = seen;
        if (subject != null && width > 0 && Math.abs(width - seenWidth) > 0.2 * Math.max(width, seenWidth)) {
            Work.later(() -> {
                if (!canvas.isDisposed() && subject.holds(contents.extent())) {
                    fit();
                } else if (!canvas.isDisposed()) {
                    centre(zoom(), subject.centreX(), subject.centreY());
                }
            });
        }
    }

    public double zoom() {
        return scene.zoom();
    }

    public Extent view() {
        org.eclipse.draw2d.geometry.Point corner = canvas.getViewport().getViewLocation();
        return new Extent(
                corner.x / zoom(),
                corner.y / zoom(),
                canvas.getClientArea().width / zoom(),
                canvas.getClientArea().height / zoom());
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    public void pan(int dx, int dy) {
        canvas.getViewport()
                .setViewLocation(canvas.getViewport().getViewLocation().translate(dx, dy));
    }

    public void zoomBy(double factor) {
        zoomAt(factor, canvas.getClientArea().width / 2, canvas.getClientArea().height / 2);
    }

    /** The point under the given pixel stays there. */
    public void zoomAt(double factor, int x, int y) {
        show(zoom() * factor, view().x() + x / zoom(), view().y() + y / zoom(), x, y);
    }

    public void centre(double zoom, double x, double y) {
        if (pending != null) {
            pending = () -> centre(zoom, x, y);
        } else {
            show(zoom, x, y, canvas.getClientArea().width / 2, canvas.getClientArea().height / 2);
        }
    }

    public void fit() {
        fit(contents.extent());
    }

    void fit(Extent extent) {
        centre(
                Math.min(
                        1,
                        extent.scaleToFit(
                                Math.max(MARGIN, canvas.getClientArea().width - MARGIN),
                                Math.max(MARGIN, canvas.getClientArea().height - MARGIN))),
                extent.x() + extent.width() / 2,
                extent.y() + extent.height() / 2);
    }

    private void show(double zoom, double x, double y, int pixelX, int pixelY) {
        scene.setZoom(Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom)));
        contents.extentChanged();
        root.getZoomManager().setZoom(zoom());
        canvas.getViewport().validate();
        canvas.getViewport()
                .setViewLocation((int) Math.round(x * zoom()) - pixelX, (int) Math.round(y * zoom()) - pixelY);
        noteView();
        listeners.forEach(Runnable::run);
    }

    private void noteView() {
        seen = view();
        seenWidth = canvas.getSize().x;
    }

    /** Where a point of the diagram is in the canvas. */
    public Point pixel(double x, double y) {
        return new Point((int) Math.round((x - view().x()) * zoom()), (int) Math.round((y - view().y()) * zoom()));
    }
}
