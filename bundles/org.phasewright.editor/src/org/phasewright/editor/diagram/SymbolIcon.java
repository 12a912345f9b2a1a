package org.phasewright.editor.diagram;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;
import org.phasewright.diagram.Symbols;
import org.phasewright.editor.widgets.ScreenPen;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Link;
import org.phasewright.model.Protection;
import org.phasewright.model.Shunt;

/** An icon that is drawn with the diagram's own symbol for a kind of element. */
public final class SymbolIcon extends ImageDescriptor {
    private static final int SIZE = 18;

    private final EClass type;

    public SymbolIcon(EClass type) {
        this.type = type;
    }

    @Override
    public ImageData getImageData(int zoom) {
        int size = SIZE * zoom / 100;
        int large = 4 * size;
        Image image = new Image(Display.getCurrent(), large, large);
        GC gc = new GC(image);
        // Protection is smaller than the other symbols, and its letters must still be read.
        double half = FeederPackage.Literals.PROTECTION.isSuperTypeOf(type) ? 11.5 : 15;
        ScreenPen.draw(gc, large / (2 * half), -half, -half, pen -> draw(pen.onWhite()));
        gc.dispose();
        ImageData drawn = image.getImageData();
        image.dispose();
        // Drawn black on white at four times the size; darkness becomes opacity.
        ImageData icon = new ImageData(size, size, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                int ink = 0;
                for (int i = 0; i < 16; i++) {
                    ink += 255 - drawn.palette.getRGB(drawn.getPixel(4 * x + i % 4, 4 * y + i / 4)).green;
                }
                icon.setPixel(x, y, Theme.shade(Colours.INK));
                icon.setAlpha(x, y, ink / 16);
            }
        }
        return icon;
    }

    private void draw(Pen pen) {
        Symbols symbols = new Symbols(pen, false);
        EObject sample = EcoreUtil.create(type);
        pen.stroke(0, 1.8);
        if (sample instanceof Shunt shunt) {
            pen.line(0, -14, 0, -4);
            symbols.glyph(shunt, 0, 1, 0);
        } else if (sample instanceof Link link) {
            pen.line(-14, 0, 14, 0);
            symbols.glyph(link, new double[] {0, 0, 1, 0}, 0);
        } else if (sample instanceof Protection device) {
            pen.line(-14, 0, 14, 0);
            symbols.glyph(device, new double[] {0, 0, 1, 0}, 0);
        } else {
            pen.box(0, -2, -12, 4, 24);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SymbolIcon icon && icon.type == type;
    }

    @Override
    public int hashCode() {
        return type.hashCode();
    }
}
