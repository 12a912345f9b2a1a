package org.phasewright.diagram;

import org.phasewright.model.internal.Elements;
import org.phasewright.model.Feeder;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.phasewright.model.Placed;

/** A rectangle in diagram units. */
public record Extent(double x, double y, double width, double height) {
/** Round everything in a feeder, with room for its texts. */
public static Extent of(Feeder feeder) {
List<Placed> placed = Elements.all(feeder, Placed.class);
if (placed.isEmpty()) { return new Extent(0, 0, 1, 1); }
IntSummaryStatistics xs = placed.stream().mapToInt(Placed::getX).summaryStatistics();
IntSummaryStatistics ys = placed.stream().mapToInt(Placed::getY).summaryStatistics();
return new Extent(xs.getMin(), ys.getMin(), (double) xs.getMax() - xs.getMin(), (double) ys.getMax() - ys.getMin()).grown(60);
}

public Extent grown(double margin) { return new Extent(x - margin, y - margin, width + 2 * margin, height + 2 * margin); }

/** The scale at which it fits a frame. */
public double scaleToFit(double frameWidth, double frameHeight) { return Math.min(frameWidth / width, frameHeight / height); }
}
