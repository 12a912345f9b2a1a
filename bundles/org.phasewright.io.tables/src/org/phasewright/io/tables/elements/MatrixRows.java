package org.phasewright.io.tables.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.phasewright.io.FormatLog;
import org.phasewright.io.files.Refusal;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.columns.Columns;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Numbers;
import org.phasewright.model.elements.Units;
import org.phasewright.model.problems.Origin;
import org.phasewright.model.topology.Conductors;

/** Gathers the rows of one conductor into its matrices. */
final class MatrixRows {

    private final ConductorType type;
    /** Resistance, reactance and capacitance by row and column. */
    private final Map<List<Integer>, double[]> entries = new HashMap<>();

    private final Origin origin;

    MatrixRows(ConductorType type, Origin origin) {
        this.type = type;
        this.origin = origin;
    }

    void add(Entry row) {
        if (entries.isEmpty()) {
            type.setPerLength(Columns.lengthUnit(row.unit(Columns.R_PER_LENGTH)));
        }
        List<Integer> at = List.of(conductor(row, Columns.ROW), conductor(row, Columns.COL));
        ToDoubleFunction<Column> value =
                column -> row.number(column) * (Units.metres(type.getPerLength()) / row.factor(column));
        double[] values = {
            value.applyAsDouble(Columns.R_PER_LENGTH),
            value.applyAsDouble(Columns.X_PER_LENGTH),
            row.isEmpty(Columns.C_PER_LENGTH) ? 0 : value.applyAsDouble(Columns.C_PER_LENGTH)
        };
        double[] earlier = entries.put(at, values);
        if (earlier != null && !Arrays.equals(earlier, values)) {
            row.error(
                    Columns.COL,
                    "conductor " + type.getName() + " already has other values at this row and column. Keep one.");
        }
        row.setExtras(type);
    }

    private static int conductor(Entry row, Column column) {
        String text = row.name(column);
        int[] nodes = Conductors.parse(text.matches("\\d\\d") ? text + "." : text);
        if (nodes.length != 1 || nodes[0] == Conductors.GROUND) {
            throw new Refusal(
                    row.origin(),
                    "The " + column.name() + " must be a, b, c or a conductor's number, not " + text + ".");
        }
        return nodes[0];
    }

    void complete(FormatLog log) {
        int[] rows = entries.keySet().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        boolean uncoupled = entries.keySet().stream().allMatch(at -> at.get(0).equals(at.get(1)));
        if (uncoupled && rows.length > 1) {
            log.warning(
                    origin.file(),
                    origin.line(),
                    "Conductor " + type.getName() + " has no mutual values; its phases are taken as not coupled.");
        }
        List<double[]> matrix = new ArrayList<>();
        for (int row : rows) {
            for (int column : rows) {
                double[] values = entries.getOrDefault(List.of(row, column), entries.get(List.of(column, row)));
                if (values == null && !uncoupled && row >= column) {
                    log.error(
                            origin.file(),
                            origin.line(),
                            "Conductor " + type.getName() + " has no values for row " + Conductors.name(row) + ", col "
                                    + Conductors.name(column) + ". Add them; a triangle of the matrix is enough.");
                }
                matrix.add(values == null ? new double[3] : values);
            }
        }
        IntFunction<Numbers> part = index ->
                Numbers.of(matrix.stream().mapToDouble(values -> values[index]).toArray());
        type.setPhases(Conductors.format(rows));
        type.setResistanceOhm(part.apply(0));
        type.setReactanceOhm(part.apply(1));
        type.setCapacitanceNf(part.apply(2).stream().allMatch(value -> value == 0) ? Numbers.EMPTY : part.apply(2));
    }
}
