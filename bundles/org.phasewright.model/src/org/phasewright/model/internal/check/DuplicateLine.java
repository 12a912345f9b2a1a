package org.phasewright.model.internal.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewright.model.Line;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Elements;
import org.phasewright.model.rules.Findings;

/** Two lines on the same phases between the same buses are more often a repeated row than a double circuit. */
final class DuplicateLine implements Rule {
    @Override
    public void check(Inspection inspection, Findings findings) {
        Map<List<Integer>, Line> seen = new HashMap<>();
        for (Line line : inspection.active(Line.class)) {
            int from = inspection.topology().at(line.getFrom()).index();
            int to = inspection.topology().at(line.getTo()).index();
            int conductors = Arrays.stream(Conductors.parse(line.getPhases()))
                    .map(node -> 1 << node)
                    .sum();
            Line twin = seen.putIfAbsent(List.of(Math.min(from, to), Math.max(from, to), conductors), line);
            if (twin != null) {
                findings.warning(
                        line,
                        "it joins the same buses and phases as " + Elements.label(twin)
                                + ". Delete one unless they really run in parallel.");
            }
        }
    }
}
