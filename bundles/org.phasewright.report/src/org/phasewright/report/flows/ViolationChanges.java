package org.phasewright.report.flows;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.Grid;
import org.phasewright.report.Notation;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;

/** Each violation before and after a plan. */
public final class ViolationChanges {

    private ViolationChanges() {}

    /** What is left comes first, the worst at the top, and then what is cured. */
    public static Grid of(Flow before, Flow after, Notation notation) {
        Map<Violation.Subject, Violation> was = bySubject(before.violations().stream());
        Map<Violation.Subject, Violation> now = bySubject(after.violations().stream());
        Grid grid = Grid.of("llrrr", "Element", "Violation", "Limit", "Before", "After");
        bySubject(Stream.concat(after.violations().stream(), before.violations().stream()))
                .forEach((subject, violation) -> grid.add(
                        Elements.label(violation.element()),
                        violation.kind().id().replace('-', ' '),
                        notation.figure(violation, violation.limit()),
                        figure(was.get(subject), "within", notation),
                        figure(now.get(subject), "cured", notation)));
        return grid;
    }

    private static Map<Violation.Subject, Violation> bySubject(Stream<Violation> violations) {
        return violations.collect(
                Collectors.toMap(Violation::subject, each -> each, (first, later) -> first, LinkedHashMap::new));
    }

    private static String figure(Violation violation, String none, Notation notation) {
        return violation == null
                ? none
                : notation.figure(violation, violation.value())
                        + (violation.phase().isEmpty() ? "" : ", " + violation.phaseInWords())
                        + (violation.when().step() == 0 ? "" : ", " + violation.when());
    }
}
