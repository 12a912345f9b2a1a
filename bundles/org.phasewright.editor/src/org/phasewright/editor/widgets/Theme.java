package org.phasewright.editor.widgets;

import java.util.Map;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.osgi.framework.FrameworkUtil;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;

/** The colours, fonts and icons, in a light or a dark window. */
public final class Theme {
    public static final int HEADER = 0xF3F5F7;
    public static final int SELECTED_CELL = 0xDCEEFA;
    static final int NOTICE = 0xE8F1F9;
    static final int CAUTION = 0xFFF1C2;
    static final int REFUSAL = 0xFDE3E1;

    /** What stands for each colour of the palette on a dark ground. */
    private static final Map<Integer, Integer> DARK = Map.ofEntries(
            Map.entry(Colours.PAPER, 0x1F2226),
            Map.entry(Colours.INK, 0xDDE2E8),
            Map.entry(Colours.MUTED, 0xA3ADB9),
            Map.entry(Colours.FAINT, 0x5C6570),
            Map.entry(Colours.RULE, 0x393E45),
            Map.entry(Colours.ACCENT, 0x4FB0F0),
            Map.entry(Colours.SELECTED, 0x24557A),
            Map.entry(Colours.LIT, 0x7D6614),
            Map.entry(Colours.TRACED, 0x57428A),
            Map.entry(Colours.ERROR, 0xF26B6B),
            Map.entry(Colours.PHASES.get(0), 0xF5832A),
            Map.entry(Colours.PHASES.get(1), 0x22C497),
            Map.entry(Colours.PAST, 0xFF4A42),
            Map.entry(Colours.FAR_PAST, 0xFF9DB8),
            Map.entry(Colours.NEAR_HIGH, 0x63D0E8),
            Map.entry(Colours.PAST_HIGH, 0x5B84FF),
            Map.entry(Colours.FAR_PAST_HIGH, 0xC39BFF),
            Map.entry(HEADER, 0x2B2F35),
            Map.entry(SELECTED_CELL, 0x244560),
            Map.entry(NOTICE, 0x26394A),
            Map.entry(CAUTION, 0x54461A),
            Map.entry(REFUSAL, 0x5C2828));

    private static boolean dark;

    private Theme() {}

    /** Before any window opens. */
    public static void setDark(boolean wanted) {
        dark = wanted;
    }

    /** @param rgb as it would be on white */
    public static int shade(int rgb) {
        return dark ? DARK.getOrDefault(rgb, rgb) : rgb;
    }

    public static Color colour(int rgb) {
        return exactly(shade(rgb));
    }

    static Color exactly(int rgb) {
        return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
    }

    public static <T extends Control> T background(T control, int rgb) {
        own(control).setBackground(colour(rgb));
        return control;
    }

    public static <T extends Control> T foreground(T control, int rgb) {
        own(control).setForeground(colour(rgb));
        return control;
    }

    /** Eclipse's style sheets would otherwise paint it over. */
    private static Control own(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
        return control;
    }

    /** A round mark for the start of a row. Kept until the application ends. */
    public static Image dot(int rgb) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = "phasewright.dot" + rgb;
        if (images.getDescriptor(key) == null) {
            images.put(key, ImageDescriptor.createFromImageDataProvider(zoom -> dot(rgb, 12 * zoom / 100)));
        }
        return images.get(key);
    }

    private static ImageData dot(int rgb, int size) {
        ImageData dot = new ImageData(size, size, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        for (int i = 0; i < size * size; i++) {
            double inside = 0.38 * size - Math.hypot(i % size + 0.5 - size / 2.0, i / size + 0.5 - size / 2.0) + 0.5;
            dot.setPixel(i % size, i / size, shade(rgb) & 0xFFFFFF);
            dot.setAlpha(i % size, i / size, rgb == Pen.NO_FILL ? 0 : (int) (255 * Math.max(0, Math.min(1, inside))));
        }
        return dot;
    }

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Theme.class).getEntry("icons/" + name + ".svg"));
    }

    /** Kept until the application ends. */
    public static Image image(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor("phasewright." + name) == null) {
            images.put("phasewright." + name, icon(name));
        }
        return images.get("phasewright." + name);
    }

    /** Kept until the application ends. */
    public static Font font(int points, boolean bold) {
        String key = "phasewright." + points + bold;
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            JFaceResources.getFontRegistry().put(key, new FontData[] {
                new FontData(
                        JFaceResources.getDefaultFont().getFontData()[0].getName(),
                        points,
                        bold ? SWT.BOLD : SWT.NORMAL)
            });
        }
        return JFaceResources.getFont(key);
    }
}
