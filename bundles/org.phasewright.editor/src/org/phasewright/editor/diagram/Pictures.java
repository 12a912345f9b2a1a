package org.phasewright.editor.diagram;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.phasewright.diagram.Drawing;
import org.phasewright.diagram.Extent;
import org.phasewright.editor.widgets.ScreenPen;

/** Saves the diagram as an image. */
public final class Pictures {
    private static final int MOST_PIXELS = 6000;

    private Pictures() {}

    public static byte[] svg(Drawing drawing) {
        return drawing.svg(drawing.whole(1), 1).getBytes(StandardCharsets.UTF_8);
    }

    /** At full size where that fits. Drawing needs the UI thread; {@link #png} does not. */
    public static ImageData render(Drawing drawing) {
        double scale = drawing.scaleToFit(MOST_PIXELS, MOST_PIXELS);
        Extent extent = drawing.whole(scale);
        Image image = new Image(Display.getCurrent(), (int) Math.max(1, extent.width() * scale), (int)
                Math.max(1, extent.height() * scale));
        GC gc = new GC(image);
        try {
            ScreenPen.draw(gc, scale, extent.x(), extent.y(), pen -> drawing.draw(pen.onWhite(), extent));
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    public static byte[] png(ImageData image) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }
}
