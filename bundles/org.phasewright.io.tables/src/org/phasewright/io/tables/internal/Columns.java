package org.phasewright.io.tables.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.internal.Units;

/** The columns of the table format. */
final class Columns {
    private static final Map<String, Double> WATTS = units("kw", 1, "mw", 1e3, "w", 1e-3);
    private static final Map<String, Double> VARS = units("kvar", 1, "mvar", 1e3, "var", 1e-3);
    private static final Map<String, Double> OHMS = Map.of("ohm", 1.0);

    static final Column NAME = Column.text("name");
    static final Column BUS = Column.text("bus", "bus_name", "node");
    static final Column KV_LL = Column.number(Column.NO_UNIT, "kv_ll");
    static final Column KV_LN = Column.number(Column.NO_UNIT, "kv_ln");
    static final Column HEAD = Column.text("head");
    static final Column FROM = Column.text("from", "from_bus");
    static final Column TO = Column.text("to", "to_bus");
    static final Column CONDUCTOR = Column.text("conductor", "conductor_type");
    static final Column LENGTH = Column.number(perLength(""), "length");
    static final Column R = Column.number(OHMS, "r", "resistance");
    static final Column X = Column.number(OHMS, "x", "reactance");
    static final Column PHASES = Column.text("phases", "phase");
    static final Column CLOSED = Column.of(Literals.SWITCH__CLOSED, "closed");
    static final Column ROW = Column.text("row");
    static final Column COL = Column.text("col", "column");
    static final Column R_PER_LENGTH = Column.number(perLength("ohm_per_"), "r", "resistance");
    static final Column X_PER_LENGTH = Column.number(perLength("ohm_per_"), "x", "reactance");
    static final Column C_PER_LENGTH = Column.number(perLength("nf_per_"), "c", "capacitance");
    static final List<Column> P =
            List.of(Column.number(WATTS, "pa"), Column.number(WATTS, "pb"), Column.number(WATTS, "pc"));
    static final List<Column> Q =
            List.of(Column.number(VARS, "qa"), Column.number(VARS, "qb"), Column.number(VARS, "qc"));

    /** Those that say where a row's element is. */
    static final List<Column> PLACES = List.of(BUS, FROM, TO, ROW, COL);

    private static final Column IN_SERVICE = Column.of(Literals.EQUIPMENT__IN_SERVICE, "in_service");
    private static final Column MOVES = Column.of(Literals.MOVABLE__MOVES, "moves");
    private static final Column NOTE = Column.of(Literals.ELEMENT__NOTE, "note", "notes", "comment", "comments");

    static final List<Column> SOURCE_EXTRAS = List.of(
            Column.of(Literals.SOURCE__PU, "pu"),
            Column.of(Literals.FEEDER__FREQUENCY_HZ, "frequency_hz"),
            Column.of(Literals.SOURCE__ANGLE_DEG, "angle_deg"),
            Column.of(Literals.SOURCE__PHASES, "phases"),
            Column.of(Literals.SOURCE__R1_OHM, "r1_ohm"),
            Column.of(Literals.SOURCE__X1_OHM, "x1_ohm"),
            Column.of(Literals.SOURCE__R0_OHM, "r0_ohm"),
            Column.of(Literals.SOURCE__X0_OHM, "x0_ohm"),
            Column.of(Literals.SOURCE__R2_OHM, "r2_ohm"),
            Column.of(Literals.SOURCE__X2_OHM, "x2_ohm"),
            Column.of(Literals.SOURCE__NEUTRAL_NODE, "neutral_node"),
            Column.of(Literals.FEEDER__SKIP_UNSUPPLIED, "skip_unsupplied"),
            Column.of(Literals.FEEDER__LOAD_SCALE, "load_scale"),
            Column.of(Literals.FEEDER__MIN_VOLTAGE_PU, "min_voltage_pu"),
            Column.of(Literals.FEEDER__MAX_VOLTAGE_PU, "max_voltage_pu"),
            Column.of(Literals.FEEDER__MAX_UNBALANCE_PERCENT, "max_unbalance_percent"),
            Column.of(Literals.FEEDER__MAX_RESIDUAL_AMPS, "max_residual_amps"),
            Column.of(Literals.FEEDER__VOLTAGE_BASES_KV, "voltage_bases_kv"),
            IN_SERVICE,
            NOTE);
    static final List<Column> LINE_EXTRAS = List.of(
            Column.of(Literals.BRANCH__AMPS, "amps", "amps_a", "rating_a", "ampacity"),
            Column.of(Literals.BRANCH__TO_PHASES, "to_phases"),
            Column.of(Literals.LINE__WIRES, "wires"),
            CLOSED,
            MOVES,
            IN_SERVICE,
            NOTE);
    static final List<Column> CONDUCTOR_EXTRAS = List.of(Column.of(Literals.CONDUCTOR_TYPE__AMPS, "amps"), NOTE);
    static final List<Column> LOAD_EXTRAS = List.of(
            Column.of(Literals.CONSUMER__CONNECTION, "connection"),
            MOVES,
            Column.of(Literals.CUSTOMER__MODEL, "model"),
            Column.of(Literals.CONSUMER__LEG_KV, "leg_kv"),
            Column.of(Literals.CUSTOMER__ACTIVE_EXPONENT, "p_exponent"),
            Column.of(Literals.CUSTOMER__REACTIVE_EXPONENT, "q_exponent"),
            Column.of(Literals.CUSTOMER__ZIP, "zip_shares"),
            Column.of(Literals.CUSTOMER__MIN_PU, "min_pu"),
            Column.of(Literals.CUSTOMER__MAX_PU, "max_pu"),
            Column.of(Literals.CUSTOMER__LOW_PU, "low_pu"),
            Column.of(Literals.CONSUMER__NEUTRAL_NODE, "neutral_node"),
            Column.of(Literals.LOAD__SCALED, "scaled"),
            Column.of(Literals.LOAD__CUSTOMERS, "customer_count"),
            Column.of(Literals.LOAD__PREMISES, "moves_together"),
            IN_SERVICE,
            NOTE);

    private Columns() {}

    private static Map<String, Double> units(
            String first, double one, String second, double two, String third, double three) {
        Map<String, Double> units = new LinkedHashMap<>();
        units.put(first, one);
        units.put(second, two);
        units.put(third, three);
        return units;
    }

    /** Factors are the unit's metres. */
    private static Map<String, Double> perLength(String prefix) {
        Map<String, Double> units = new LinkedHashMap<>();
        LengthUnit.VALUES.forEach(unit -> units.put(prefix + unit.getLiteral(), Units.metres(unit)));
        return units;
    }

    static LengthUnit lengthUnit(Column.Match match) {
        return LengthUnit.get(match.unit().substring(match.unit().lastIndexOf('_') + 1));
    }
}
