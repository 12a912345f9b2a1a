package org.phasewright.io.tables.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.ReadContext;
import org.phasewright.io.tables.TableSet;
import org.phasewright.io.tables.columns.AttributeColumns;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.columns.Columns;
import org.phasewright.io.tables.elements.ConductorReader;
import org.phasewright.io.tables.elements.Entry;
import org.phasewright.io.tables.elements.Table;
import org.phasewright.io.tables.elements.TransformerRow;
import org.phasewright.model.ConductorForm;
import org.phasewright.model.ConductorType;
import org.phasewright.model.EarthModel;
import org.phasewright.model.Element;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Wire;

/** Reads the tables of a library into it. */
public final class LibraryReader {
    /** What OpenDSS takes where only one of the two resistances is given. */
    public static final double AC_OVER_DC = 1.02;

    private static final Column NOTE = AttributeColumns.of(FeederPackage.Literals.ELEMENT__NOTE);
    private static final Column DIAMETER = number("diameter_mm");
    private static final Column GMR = number("gmr_mm");
    private static final Column AC = number("r_ac_ohm_per_km");
    private static final Column DC = number("r_dc_ohm_per_km");
    private static final Column AMPS = number("amps");
    private static final Column SCREEN = number("screen_ohm_per_km");
    private static final Column SCREEN_RADIUS = number("screen_radius_mm");
    private static final Column SCREEN_GMR = number("screen_gmr_mm");
    private static final Column STRANDS = number("screen_strands");
    private static final Column INSULATION = number("insulation_nf_per_km");
    private static final Column POSITION = Column.text("", "position");
    private static final Column ACROSS = number("x_m");
    private static final Column HEIGHT = number("y_m");

    public static final List<Column> WIRE_COLUMNS = List.of(
            Columns.NAME, DIAMETER, GMR, AC, DC, AMPS, SCREEN, SCREEN_RADIUS, SCREEN_GMR, STRANDS, INSULATION, NOTE);
    public static final List<Column> LAYOUT_COLUMNS = List.of(Columns.NAME, POSITION, ACROSS, HEIGHT, NOTE);

    private LibraryReader() {}

    private static Column number(String name) {
        return Column.number("", Column.NO_UNIT, name);
    }

    /** A wire is a geometry of that one wire, and a layout one of wires that have only their positions. */
    static List<Library.Item> read(List<TableSet.Part> parts, String library, ReadContext context) {
        List<Library.Item> items = new ArrayList<>();
        for (Table table : TableSet.tables(parts, context)) {
            Map<String, Element> named = new LinkedHashMap<>();
            switch (table.kind()) {
                case CONDUCTORS -> named.putAll(conductors(table));
                case WIRE_TYPES -> table.forEach(row -> put(named, row, wire(row)));
                case LAYOUTS ->
                    table.forEach(row -> position(
                            row, (ConductorType) named.computeIfAbsent(row.name(Columns.NAME), name -> geometry(row))));
                default ->
                    table.forEach(row -> put(
                            named, row, new TransformerRow(row, FeederFactory.eINSTANCE.createTransformer()).read()));
            }
            named.forEach((name, element) -> {
                element.setName(name);
                items.add(new Library.Item(table.kind(), element, library));
            });
        }
        return items;
    }

    private static void put(Map<String, Element> named, Entry row, Element element) {
        if (named.put(row.name(Columns.NAME), element) != null) {
            row.error(Columns.NAME, "the name is used twice. Keep one.");
        }
    }

    private static Map<String, ConductorType> conductors(Table table) {
        if (table.has(Columns.B1) || table.has(Columns.B0)) {
            table.refuse(
                    "A library serves feeders of any frequency, so give the capacitances c1 and c0 in place of b1 and b0.");
            return Map.of();
        }
        ConductorReader reader =
                new ConductorReader(FeederFactory.eINSTANCE.createFeeder().getFrequencyHz());
        Map<String, ConductorType> types = reader.read(List.of(table), List.of(), table.log());
        reader.reportRivals(type -> true);
        return types;
    }

    private static ConductorType geometry(Entry row) {
        ConductorType type = FeederFactory.eINSTANCE.createConductorType();
        type.setForm(ConductorForm.GEOMETRY);
        type.setEarthModel(EarthModel.CARSON);
        row.set(List.of(NOTE), type);
        return type;
    }

    private static ConductorType wire(Entry row) {
        ToDoubleFunction<Column> metres = column -> NumberText.tidy(row.number(column) / 1000);
        Wire wire = FeederFactory.eINSTANCE.createWire();
        wire.setRadiusM(metres.applyAsDouble(DIAMETER) / 2);
        wire.setGmrM(metres.applyAsDouble(GMR));
        wire.setAcOhmPerKm(row.number(AC));
        wire.setDcOhmPerKm(row.isEmpty(DC) ? NumberText.tidy(wire.getAcOhmPerKm() / AC_OVER_DC) : row.number(DC));
        if (!row.isEmpty(SCREEN)) {
            wire.setScreenOhmPerKm(row.number(SCREEN));
            wire.setScreenRadiusM(metres.applyAsDouble(SCREEN_RADIUS));
            wire.setScreenGmrM(metres.applyAsDouble(SCREEN_GMR));
            wire.setScreenStrands((int) row.scaled(STRANDS));
            wire.setInsulationNfPerKm(row.scaled(INSULATION));
        }
        ConductorType type = geometry(row);
        type.getWires().add(wire);
        if (!row.isEmpty(AMPS)) {
            type.setAmps(row.number(AMPS));
        }
        return type;
    }

    private static void position(Entry row, ConductorType layout) {
        Wire wire = FeederFactory.eINSTANCE.createWire();
        String position = row.name(POSITION).toLowerCase(Locale.ROOT);
        if (!position.matches("phase|neutral")) {
            row.error(POSITION, "it must be phase or neutral, not " + position + ".");
        }
        wire.setGrounded(position.equals("neutral"));
        wire.setHorizontalM(row.number(ACROSS));
        wire.setHeightM(row.number(HEIGHT));
        layout.getWires().add(wire);
    }
}
