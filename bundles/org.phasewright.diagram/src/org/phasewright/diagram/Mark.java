package org.phasewright.diagram;

import java.util.stream.IntStream;

/**
 * A sign that keeps its size at every zoom. Elements are named by identifier, so that those of a studied copy will do.
 *
 * @param at the element that it points to
 * @param about the element whose caption explains it
 * @param number of a move; otherwise 0
 */
public record Mark(Shape shape, String at, String about, int number) {
    /** Each kind has a shape of its own, so that it can be told without colour. */
    public enum Shape {
        LOW(Colours.PAST, -6, -5, 6, -5, 0, 6),
        HIGH(Colours.PAST_HIGH, -6, 5, 6, 5, 0, -6),
        OVERLOAD(Colours.FAR_PAST, -7, 0, 0, -7, 7, 0, 0, 7),
        UNBALANCE(Colours.FAR_PAST_HIGH, -4.5, -4.5, 4.5, -4.5, 4.5, 4.5, -4.5, 4.5),
        MOVE(Colours.HIGHLIGHT);

        static final double MOVE_RADIUS = 10;

        private final int colour;
        /** In pixels. */
        private final double[] corners;

        Shape(int colour, double... corners) {
            this.colour = colour;
            this.corners = corners;
        }

        /** @param text inside the circle of a move */
        public void draw(Pen pen, double x, double y, String text) {
            double pixel = 1 / pen.scale();
            if (this == MOVE) {
                pen.stroke(Colours.ON_HIGHLIGHT, 1.4 * pixel).circle(colour, x, y, MOVE_RADIUS * pixel);
                pen.text(text, x, y, Pen.Align.CENTRE, (text.length() > 2 ? 9 : 12) * pixel, Colours.ON_HIGHLIGHT);
            } else {
                pen.stroke(Colours.PAPER, pixel)
                        .polygon(
                                colour,
                                IntStream.range(0, corners.length)
                                        .mapToDouble(i -> (i % 2 == 0 ? x : y) + corners[i] * pixel)
                                        .toArray());
            }
        }
    }
}
