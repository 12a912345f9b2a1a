package org.phasewright.diagram;

import org.phasewright.model.Fuse;
import org.phasewright.model.Protection;
import org.phasewright.model.Recloser;

/**
 * The symbols of protection: the bar of a fuse with its wire through it, a recloser as a square with an R, and a relay as a
 * circle with 51, the device number of time overcurrent in IEEE C37.2. Letters are strokes, so that they zoom with the symbol.
 */
final class ProtectionGlyphs {
    private static final double[] R = {-3, 5, -3, -5, 1, -5, 3, -4, 3, -1, 1, 0, -3, 0, 0, 0, 4, 5};
    private static final double[] FIVE = {0, -4, -4, -4, -4, -1, -1, -1, 0, 0, 0, 3, -1, 4, -5, 4};
    private static final double[] ONE = {2, -2, 4, -4, 4, 4};

    /** At a smaller scale the letters would be blots. They stay as long as labels do, since an open switch is a square too. */
    private static final double LETTERS_FROM = Symbols.TEXT_FROM;

    private ProtectionGlyphs() {}

    /** @param at x, y, and the direction of the link there */
    static void draw(Pen pen, Protection device, double[] at, int colour) {
        double half = Mount.HALF;
        pen.stroke(colour, 1.4);
        if (device instanceof Fuse) {
            double side = Mount.FUSE_HALF_WIDTH;
            pen.polygon(Colours.PAPER, Symbols.turned(at, -half, -side, half, -side, half, side, -half, side));
            pen.line(Symbols.turned(at, -half, 0, half, 0));
        } else if (device instanceof Recloser) {
            pen.box(Colours.PAPER, at[0] - half + 1, at[1] - half + 1, 2 * half - 2, 2 * half - 2);
            write(pen.stroke(colour, 1.2), at, R);
        } else {
            pen.circle(Colours.PAPER, at[0], at[1], half);
            write(pen.stroke(colour, 1.1), at, FIVE);
            write(pen, at, ONE);
        }
    }

    /** Upright, whichever way the link runs. */
    private static void write(Pen pen, double[] at, double[] letter) {
        if (pen.scale() >= LETTERS_FROM) {
            pen.line(Symbols.turned(new double[] {at[0], at[1], 1, 0}, letter));
        }
    }
}
