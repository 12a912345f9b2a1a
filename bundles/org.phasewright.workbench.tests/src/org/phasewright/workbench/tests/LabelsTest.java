package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.draw2d.FigureUtilities;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.diagram.Drawing;
import org.phasewright.diagram.Layout;
import org.phasewright.diagram.Pen;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.report.Notation;
import org.phasewright.report.pictures.Colouring;
import org.phasewright.testing.Fixtures;

/** Labels are measured in the window's real font, and checked against every line that is drawn. */
class LabelsTest {
    private static final class Recorder implements Pen {
        private final double scale;
        private final List<Line2D> lines = new ArrayList<>();
        private final List<Map.Entry<String, Rectangle2D>> texts = new ArrayList<>();

        Recorder(double scale) {
            this.scale = scale;
        }

        @Override
        public double scale() {
            return scale;
        }

        @Override
        public Pen stroke(int colour, double width) {
            return this;
        }

        @Override
        public void line(double... points) {
            for (int i = 0; i + 3 < points.length; i += 2) {
                lines.add(new Line2D.Double(
                        points[i] * scale, points[i + 1] * scale, points[i + 2] * scale, points[i + 3] * scale));
            }
        }

        @Override
        public void dashedLine(double... points) {
            line(points);
        }

        @Override
        public void polygon(int fill, double... points) {
            line(points);
        }

        @Override
        public void circle(int fill, double x, double y, double radius) {
            line(x - radius, y, x + radius, y, x, y - radius, x, y + radius);
        }

        @Override
        public void text(String text, double x, double y, Align align, double size, int colour) {
            // A pixel of each edge is the letters' own spacing.
            double width =
                    FigureUtilities.getStringExtents(text, Theme.font((int) Math.round(size * scale * 0.75), false))
                                    .width
                            - 2;
            texts.add(Map.entry(
                    text,
                    new Rectangle2D.Double(
                            x * scale + 1 - (width + 2) * align.ordinal() / 2,
                            (y - size / 2) * scale,
                            width,
                            size * scale)));
        }
    }

    @ParameterizedTest
    @CsvSource({"ieee13/IEEE13Nodeckt.dss, 1", "ieee123/IEEE123Master.dss, 1", "ieee8500/Master.dss, 0.85"})
    void noLabelMeetsALineOrAnother(String script, double leastNamed) {
        Feeder feeder = Fixtures.read(Fixtures.reference("opendss/" + script));
        Colouring colouring = Colouring.of(Colouring.Mode.VOLTAGE, Fixtures.flow(feeder), Notation.TERMINAL);
        Layout.complete(feeder);
        Drawing drawing = new Drawing(feeder, colouring.looks(), colouring.marks());
        for (double scale : new double[] {0.3, 0.47, 1, 2.5}) {
            Recorder pen = new Recorder(scale);
            drawing.draw(pen, drawing.whole(scale).grown(500));
            pen.texts.sort(Comparator.comparingDouble(text -> text.getValue().getX()));
            for (int i = 0; i < pen.texts.size(); i++) {
                Rectangle2D box = pen.texts.get(i).getValue();
                String which = pen.texts.get(i).getKey() + " at zoom " + scale;
                for (int j = i + 1;
                        j < pen.texts.size() && pen.texts.get(j).getValue().getX() < box.getMaxX();
                        j++) {
                    assertFalse(box.intersects(pen.texts.get(j).getValue()), which);
                }
                assertFalse(
                        pen.lines.stream()
                                .anyMatch(line -> Math.max(line.getX1(), line.getX2()) >= box.getX()
                                        && Math.min(line.getX1(), line.getX2()) <= box.getMaxX()
                                        && line.intersects(box)),
                        which);
            }
            Set<String> written = pen.texts.stream().map(Map.Entry::getKey).collect(Collectors.toSet());
            long named = feeder.getBuses().stream()
                    .map(Bus::getName)
                    .filter(written::contains)
                    .count();
            assertTrue(scale < 1 || named >= leastNamed * feeder.getBuses().size(), named + " named at zoom " + scale);
        }
    }
}
