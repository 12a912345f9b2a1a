package org.phasewright.diagram;

/** Draws on a screen or into SVG. Colours are 0xRRGGBB, and y runs downwards. */
public interface Pen {
    int NO_FILL = -1;

    /** Which end of a text stands at its point. */
    enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    /** Pixels per unit, which decides how much detail is worth drawing. */
    double scale();

    /** Sets the line for the shapes that follow. */
    Pen stroke(int colour, double width);

    void line(double... points);

    void dashedLine(double... points);

    void polygon(int fill, double... points);

    void circle(int fill, double x, double y, double radius);

    /** @param y of the text's middle */
    void text(String text, double x, double y, Align align, double size, int colour);

    /** What follows is drawn over all that came before, and in full quality at any scale. */
    default void overlay() {
        // Most pens draw in the order given.
    }

    default void box(int fill, double x, double y, double width, double height) {
        polygon(fill, x, y, x + width, y, x + width, y + height, x, y + height);
    }
}
