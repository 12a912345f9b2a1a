package org.phasewright.solver.miqp.internal.integer;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.miqp.internal.model.Row;
import org.phasewright.solver.miqp.internal.model.RowGroup;

/** The size of a complex row is not linear. Tangents hold it from below, and more are added where a solution slips between them. */
final class Tangents {
    /** A peak may lie in any direction, and starts with so many. A current that is limited hardly turns, and starts with one. */
    private static final int FOR_A_PEAK = 8;
    /** How far a peak may slip past its tangents, as a share of it. */
    private static final double PEAK_SLIP = 1e-3;

    private static final double ROUNDING = 1e-6;

    private final List<RowGroup> groups;
    private final Map<Row, List<Row>> byRow = new IdentityHashMap<>();

    /** @param start the options of the plan at which the first ones touch */
    Tangents(List<RowGroup> groups, int[] start) {
        this.groups = groups;
        groups.forEach(group -> group.rows().forEach(row -> {
            int count = row.isComplex() && group.role() == RowGroup.Role.PEAK ? FOR_A_PEAK : 1;
            byRow.put(
                    row,
                    Stream.concat(
                                    Stream.of(row.tangentAt(start)),
                                    IntStream.range(1, count)
                                            .mapToObj(i -> row.along(Complex.polar(
                                                    1, row.with(start).angle() + 2 * Math.PI * i / count))))
                            .collect(Collectors.toList()));
        }));
    }

    Stream<Row> of(RowGroup group) {
        return group.rows().stream().flatMap(row -> byRow.get(row).stream());
    }

    /** Adds one wherever the plan is past a limit, or the peak, unseen. Returns whether it was anywhere. */
    boolean tighten(int[] taken, ToDoubleFunction<RowGroup> limit) {
        double peak = groups.stream()
                .filter(group -> group.role() == RowGroup.Role.PEAK)
                .flatMap(this::of)
                .mapToDouble(row -> row.with(taken).re())
                .max()
                .orElse(0);
        boolean slipped = false;
        for (RowGroup group : groups) {
            double matters = group.role() == RowGroup.Role.PEAK ? peak * (1 + PEAK_SLIP) : limit.applyAsDouble(group);
            for (Row row : group.rows()) {
                double size = row.with(taken).abs();
                if (row.isComplex()
                        && size > matters
                        && byRow.get(row).stream()
                                .allMatch(each -> each.with(taken).re() < size * (1 - ROUNDING))) {
                    byRow.get(row).add(row.tangentAt(taken));
                    slipped = true;
                }
            }
        }
        return slipped;
    }
}
