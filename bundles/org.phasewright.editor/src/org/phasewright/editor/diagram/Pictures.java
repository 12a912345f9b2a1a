package org.phasewright.editor.diagram;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.phasewright.diagram.Drawing;
import org.phasewright.diagram.Extent;
import org.phasewright.diagram.Look;
import org.phasewright.editor.widgets.ScreenPen;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;

/** Saves the diagram as an image. */
public final class Pictures {
    private static final int MOST_PIXELS = 6000;

    private Pictures() {}

    public static byte[] svg(Feeder feeder, Function<Element, Look> looks) {
        return Drawing.svg(feeder, looks, 1).getBytes(StandardCharsets.UTF_8);
    }

    /** At twice the screen's size where that fits. Drawing needs the UI thread; {@link #png} does not. */
    public static ImageData render(Feeder feeder, Function<Element, Look> looks) {
        Extent extent = Extent.of(feeder);
        double scale = Math.min(2, extent.scaleToFit(MOST_PIXELS, MOST_PIXELS));
        Image image = new Image(Display.getCurrent(), (int) Math.max(1, extent.width() * scale), (int)
                Math.max(1, extent.height() * scale));
        GC gc = new GC(image);
        try {
            ScreenPen.draw(gc, scale, extent.x(), extent.y(), pen -> Drawing.draw(pen, feeder, looks));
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
