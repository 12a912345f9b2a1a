package org.phasewright.solver.miqp.internal.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * The rows of one element, over its conductors and steps, of which the highest counts. Those of a lower limit are negated.
 *
 * @param stated above this it is a violation
 * @param allowed above this a plan is refused
 * @param weight how many elements it stands for in a sum of violations
 */
public record RowGroup(Role role, List<Row> rows, double stated, double allowed, double weight) {
    /** What a group is there for. */
    public enum Role {
        LIMIT,
        /** The objective is the highest of such groups. */
        PEAK,
        /** The objective is the sum of the squares of its rows. */
        SQUARES
    }

    RowGroup with(List<Row> more) {
        return new RowGroup(role, Stream.concat(rows.stream(), more.stream()).toList(), stated, allowed, weight);
    }
}
