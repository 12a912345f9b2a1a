package org.phasewright.io.tables.elements;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.io.FormatLog;
import org.phasewright.io.tables.columns.AttributeColumns;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.columns.Columns;
import org.phasewright.io.tables.library.LibraryReader;
import org.phasewright.model.ConductorForm;
import org.phasewright.model.ConductorType;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.Wire;

/** Reads conductor types: a row for each entry of a matrix, one row of sequence values, or a row for each wire. */
public final class ConductorReader {
    private static final Pattern POSITION = Pattern.compile("\\p{L}|\\d\\d?");

    private final double frequencyHz;
    private final Map<String, ConductorType> types = new LinkedHashMap<>();
    private final Map<String, MatrixRows> matrices = new LinkedHashMap<>();

    /** The later rows of conductors that have several, with other values. They matter only if a line uses the conductor. */
    private final Map<String, Entry> rivals = new LinkedHashMap<>();

    private boolean whole = true;

    public ConductorReader(double frequencyHz) {
        this.frequencyHz = frequencyHz;
    }

    /** By name. */
    public Map<String, ConductorType> read(List<Table> conductors, List<Table> wires, FormatLog log) {
        wires.forEach(this::readWires);
        conductors.forEach(this::readConductors);
        matrices.values().forEach(rows -> rows.complete(log));
        return types;
    }

    /** False if columns were missing, which is reported once and not again for every line. */
    boolean isWhole() {
        return whole;
    }

    public void reportRivals(Predicate<ConductorType> used) {
        rivals.forEach((name, row) -> {
            String fault = "Conductor " + name + " has other values in an earlier row. ";
            if (used.test(types.get(name))) {
                row.error(fault + "Keep one.");
            } else {
                row.warn(fault + "No line uses it, and this row was not read.");
            }
        });
    }

    private static ConductorType create(String name, Entry row, ConductorForm form) {
        ConductorType type = row.origin().mark(FeederFactory.eINSTANCE.createConductorType());
        type.setName(name);
        type.setForm(form);
        return type;
    }

    private void readWires(Table table) {
        Column ac = AttributeColumns.of(Literals.WIRE__AC_OHM_PER_KM);
        Column dc = AttributeColumns.of(Literals.WIRE__DC_OHM_PER_KM);
        table.forEach(row -> {
            Stream.of(
                            Literals.WIRE__HORIZONTAL_M,
                            Literals.WIRE__HEIGHT_M,
                            Literals.WIRE__RADIUS_M,
                            Literals.WIRE__GMR_M)
                    .forEach(feature -> row.needs(AttributeColumns.of(feature)));
            row.needs(ac);
            Wire wire = row.origin().mark(FeederFactory.eINSTANCE.createWire());
            row.setExtras(wire);
            if (row.isEmpty(dc)) {
                wire.setDcOhmPerKm(wire.getAcOhmPerKm() / LibraryReader.AC_OVER_DC);
            }
            types.computeIfAbsent(row.name(Columns.CONDUCTOR), name -> create(name, row, ConductorForm.GEOMETRY))
                    .getWires()
                    .add(wire);
        });
    }

    private void readConductors(Table table) {
        boolean sequences = table.has(Columns.R1) && !table.has(Columns.ROW);
        boolean ofWires = !types.isEmpty()
                && Stream.of(Columns.ROW, Columns.R_PER_LENGTH, Columns.R1).noneMatch(table::has);
        if (!ofWires && Stream.of(Columns.ROW, Columns.COL, Columns.R1).noneMatch(table::has)) {
            table.lacks("r1_ohm_per_km, for sequence values, or row and col, for matrices");
            whole = false;
            return;
        }
        if (!(ofWires
                ? table.require(Columns.CONDUCTOR)
                : sequences
                        ? table.require(Columns.CONDUCTOR, Columns.X1, Columns.R0, Columns.X0)
                        : table.require(
                                Columns.CONDUCTOR,
                                Columns.ROW,
                                Columns.COL,
                                Columns.R_PER_LENGTH,
                                Columns.X_PER_LENGTH))) {
            whole = false;
            return;
        }
        table.forEach(
                types::containsKey,
                row -> row.peek(Columns.R1).isPresent()
                        || Stream.of(Columns.ROW, Columns.COL)
                                .allMatch(column ->
                                        POSITION.matcher(row.raw(column)).matches()),
                row -> readRow(row, sequences));
    }

    private void readRow(Entry row, boolean sequences) {
        String name = row.name(Columns.CONDUCTOR);
        ConductorType known = types.get(name);
        boolean entry = row.states(Columns.ROW) || row.states(Columns.R_PER_LENGTH);
        if (known != null && known.getForm() == ConductorForm.GEOMETRY && !entry && !row.states(Columns.R1)) {
            row.setExtras(known);
        } else if (sequences || !entry && row.states(Columns.R1)) {
            ConductorType type = bySequence(name, row, frequencyHz);
            if (types.putIfAbsent(name, type) != null && !EcoreUtil.equals(known, type)) {
                rivals.put(name, row);
            }
        } else if (known != null && !matrices.containsKey(name)) {
            row.error(
                    Columns.CONDUCTOR,
                    "conductor " + name + " is already given by sequence values or by wires. Keep one form.");
        } else if (row.table().has(Columns.ROW) || row.needs(Columns.ROW, Columns.R1)) {
            matrices.computeIfAbsent(
                            name,
                            key -> new MatrixRows(
                                    types.computeIfAbsent(key, same -> create(name, row, ConductorForm.MATRIX)),
                                    row.origin()))
                    .add(row);
        }
    }

    static ConductorType bySequence(String name, Entry row, double frequencyHz) {
        ConductorType type = create(name, row, ConductorForm.SEQUENCE);
        Stream.of(Columns.R1, Columns.X1, Columns.R0, Columns.X0).forEach(row::needs);
        type.setPerLength(Columns.lengthUnit(row.unit(Columns.R1)));
        ToDoubleFunction<Column> value =
                column -> row.isEmpty(column) ? 0 : row.number(column) * (row.factor(Columns.R1) / row.factor(column));
        double nfPerMicrosiemens = 1000 / (2 * Math.PI * frequencyHz);
        type.setR1Ohm(value.applyAsDouble(Columns.R1));
        type.setX1Ohm(value.applyAsDouble(Columns.X1));
        type.setR0Ohm(value.applyAsDouble(Columns.R0));
        type.setX0Ohm(value.applyAsDouble(Columns.X0));
        type.setC1Nf(
                row.isEmpty(Columns.C1)
                        ? value.applyAsDouble(Columns.B1) * nfPerMicrosiemens
                        : value.applyAsDouble(Columns.C1));
        type.setC0Nf(
                row.isEmpty(Columns.C0)
                        ? value.applyAsDouble(Columns.B0) * nfPerMicrosiemens
                        : value.applyAsDouble(Columns.C0));
        row.setExtras(type);
        return type;
    }
}
