package org.phasewright.io.tables;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.io.FormatLog;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.columns.Columns;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.io.tables.columns.TransformerColumns;
import org.phasewright.io.tables.elements.ProfileValues;
import org.phasewright.model.Bank;
import org.phasewright.model.Branch;
import org.phasewright.model.Bus;
import org.phasewright.model.ConductorForm;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.Line;
import org.phasewright.model.Reactor;
import org.phasewright.model.Shunt;
import org.phasewright.model.Source;
import org.phasewright.model.Transformer;
import org.phasewright.model.Winding;
import org.phasewright.model.electrical.LineCatalogue;
import org.phasewright.model.electrical.LineConstants;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Names;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Terminal;

/** Lays a feeder out as the rows of its tables. */
final class TableWriter {
    private final Feeder feeder;
    private final String file;
    private final FormatLog log;
    private final LineCatalogue catalogue;

    TableWriter(Feeder feeder, Path target, FormatLog log) {
        this.feeder = feeder;
        file = target.toString();
        this.log = log;
        catalogue = new LineCatalogue(feeder);
    }

    /** Each with its headings first. */
    Map<TableKind, List<List<Object>>> tables() {
        checkNames();
        Map<TableKind, List<List<Object>>> tables = new EnumMap<>(TableKind.class);
        TableKind.OF_FEEDER.forEach(kind -> tables.put(
                kind,
                kind == TableKind.PROFILE_VALUES
                        ? ProfileValues.write(feeder, file)
                        : rows(kind).cells()));
        return tables;
    }

    private void checkNames() {
        for (List<? extends Element> named : List.of(
                feeder.getBuses(), feeder.getConductorTypes(), feeder.getProfiles(), feeder.getInverterControls())) {
            Names names = new Names();
            named.stream()
                    .filter(each -> !names.take(Elements.name(each)))
                    .forEach(each -> log.error(
                            file,
                            0,
                            "Tables refer by name, and the name of " + Elements.label(each)
                                    + " is used twice. Rename one."));
        }
    }

    private Rows rows(TableKind kind) {
        return switch (kind) {
            case SOURCE ->
                each(
                        kind,
                        Source.class,
                        new Rows("bus", "kv_ll", "name"),
                        (rows, source) -> rows.put("kv_ll", source.getKv()).put(kind.extras(), feeder));
            case LINES -> lines();
            case CONDUCTORS -> conductors();
            case LOADS, GENERATORS -> customers(kind);
            case PV_SYSTEMS -> customers(kind).show("kva");
            case BATTERIES -> customers(kind).show("kva", "capacity_kwh");
            case TRANSFORMERS -> transformers(kind);
            case REGULATORS -> transformers(kind).show("set_volts", "band_volts", "pt_ratio");
            case CAPACITORS, SHUNT_REACTORS ->
                each(kind, Bank.class, new Rows("name", "bus", "phases", "kvar"), (rows, bank) -> {});
            case REACTORS ->
                each(
                        kind,
                        Reactor.class,
                        new Rows("name", "from", "to", "phases", "r_ohm", "x_ohm"),
                        (rows, reactor) -> impedance(ends(rows, reactor), reactor));
            case INVERTER_CONTROLS ->
                each(kind, Element.class, new Rows("name", "volt_var_curve"), (rows, control) -> {});
            case PROFILES -> each(kind, Element.class, new Rows("name", "step_minutes"), (rows, profile) -> {});
            case FUSES, RECLOSERS, RELAYS, CONDITIONS, MOVE_COSTS ->
                each(
                        kind,
                        Element.class,
                        new Rows("name").show(kind.template().toArray(String[]::new)),
                        (rows, element) -> {});
            case PROBES -> probes();
            case WIRES -> wires();
            default -> buses();
        };
    }

    /** A row for each element of the table's class, with its name, its bus if it has one, and its optional columns. */
    private <T extends Element> Rows each(TableKind kind, Class<T> type, Rows rows, BiConsumer<Rows, T> more) {
        for (Element element : Elements.ofClass(feeder, kind.type())) {
            rows.next().put("name", element).put("bus", element instanceof Shunt shunt ? shunt.getBus() : null);
            more.accept(rows, type.cast(element));
            rows.put(kind.extras(), element);
        }
        return rows;
    }

    private Rows customers(TableKind kind) {
        return each(
                kind,
                Customer.class,
                new Rows("bus", "pa_kw", "qa_kvar", "pb_kw", "qb_kvar", "pc_kw", "qc_kvar", "name"),
                (rows, customer) -> IntStream.range(0, 3)
                        .forEach(leg -> rows.put(
                                        Columns.P.get(leg).heading("kw"),
                                        Legs.kva(customer, leg).re())
                                .put(
                                        Columns.Q.get(leg).heading("kvar"),
                                        Legs.kva(customer, leg).im())));
    }

    private Rows transformers(TableKind kind) {
        Rows all = new Rows(
                "name",
                "from",
                "to",
                "phase_count",
                "phases",
                "to_phases",
                "kva",
                "kva2",
                "kv1",
                "kv2",
                "connection1",
                "connection2",
                "r1_percent",
                "r2_percent",
                "x12_percent");
        return each(kind, Transformer.class, all, (rows, transformer) -> {
            List<Winding> windings = transformer.getWindings();
            if (windings.size() < 2 || windings.size() > 3) {
                log.error(
                        file,
                        0,
                        Elements.label(transformer) + " needs two or three windings to fit in a row. Correct it.");
                return;
            }
            for (int w = 0; w < windings.size(); w++) {
                rows.put(TransformerColumns.BUSES.get(w).name(), windings.get(w).getBus())
                        .put(
                                TransformerColumns.PHASES.get(w).name(),
                                windings.get(w).getPhases())
                        .put(TransformerColumns.ofWinding(w), windings.get(w));
            }
            if (windings.size() == 3) {
                rows.show("kv3", "kva3", "r3_percent", "x13_percent", "x23_percent");
            }
        });
    }

    private static Rows ends(Rows rows, Branch branch) {
        return rows.put("from", branch.getFrom()).put("to", branch.getTo()).put("phases", branch.getPhases());
    }

    private static void impedance(Rows rows, Branch branch) {
        rows.put("r_ohm", branch.getResistanceOhm()).put("x_ohm", branch.getReactanceOhm());
    }

    private Rows lines() {
        List<Line> lines = Elements.all(feeder, Line.class);
        Optional<LengthUnit> unit =
                common(lines.stream().filter(line -> line.getLength() != 0).map(Line::getLengthUnit), LengthUnit.M);
        String length = "length" + unit.map(each -> "_" + each).orElse("");
        Rows rows = new Rows("from", "to", "conductor", length, "r_ohm", "x_ohm", "name", "phases");
        for (Line line : lines) {
            ends(rows.next(), line).put("name", line).put("conductor", line.getConductorType());
            if (line.getConductorType() != null || line.getLength() != 0) {
                rows.put(length, line.getLength())
                        .put("unit", unit.isEmpty() ? line.getLengthUnit().getLiteral() : null);
            }
            if (line.getConductorType() == null) {
                impedance(rows, line);
            }
            rows.put(TableKind.LINES.extras(), line).put("wires", namedRows(line));
        }
        return rows;
    }

    /** Empty if they differ, and each row has to give its own. */
    private static Optional<LengthUnit> common(Stream<LengthUnit> units, LengthUnit usual) {
        List<LengthUnit> used = units.distinct().toList();
        return used.size() > 1 ? Optional.empty() : Optional.of(used.isEmpty() ? usual : used.get(0));
    }

    /** Tables pick a matrix's rows by phase, so a line that takes them by position has to name them. */
    private String namedRows(Line line) {
        ConductorType type = line.getConductorType();
        if (type == null
                || type.getForm() != ConductorForm.MATRIX
                || line.getWires() != null
                || catalogue.rowsChosenByPhase(line) != null) {
            return null;
        }
        String inOrder = Conductors.format(IntStream.rangeClosed(1, Conductors.parse(line.getPhases()).length)
                .toArray());
        return inOrder.equals(line.getPhases()) ? null : inOrder;
    }

    private Rows conductors() {
        Optional<LengthUnit> unit = common(
                feeder.getConductorTypes().stream()
                        .filter(type -> type.getForm() != ConductorForm.GEOMETRY)
                        .map(ConductorType::getPerLength),
                LengthUnit.KM);
        String ohms = unit.map(each -> "_ohm_per_" + each).orElse("");
        String farads = ohms.replace("ohm", "nf");
        Rows rows = new Rows("conductor", "row", "col", "r" + ohms, "x" + ohms);
        for (ConductorType type : feeder.getConductorTypes()) {
            Supplier<Rows> next = () -> rows.next()
                    .put("conductor", type)
                    .put("unit", unit.isEmpty() ? type.getPerLength().getLiteral() : null)
                    .put(TableKind.CONDUCTORS.extras(), type);
            switch (type.getForm()) {
                case GEOMETRY -> next.get();
                case SEQUENCE ->
                    next.get()
                            .put("r1" + ohms, type.getR1Ohm())
                            .put("x1" + ohms, type.getX1Ohm())
                            .put("r0" + ohms, type.getR0Ohm())
                            .put("x0" + ohms, type.getX0Ohm())
                            .put("c1" + farads, type.getC1Nf())
                            .put("c0" + farads, type.getC0Nf());
                case MATRIX -> {
                    int[] labels = LineCatalogue.labels(
                            type,
                            LineConstants.perMetre(type, 0, feeder.getFrequencyHz())
                                    .size());
                    IntStream.range(0, labels.length * labels.length)
                            .forEach(at -> next.get()
                                    .put("row", Conductors.name(labels[at / labels.length]))
                                    .put("col", Conductors.name(labels[at % labels.length]))
                                    .put("r" + ohms, type.getResistanceOhm().get(at))
                                    .put("x" + ohms, type.getReactanceOhm().get(at))
                                    .put(
                                            "c" + farads,
                                            type.getCapacitanceNf().size() == 0
                                                    ? null
                                                    : type.getCapacitanceNf().get(at)));
                }
            }
        }
        return rows;
    }

    private Rows wires() {
        Rows rows = new Rows(TableKind.WIRES.template().toArray(String[]::new)).show("dc_ohm_per_km");
        feeder.getConductorTypes().stream()
                .filter(type -> type.getForm() == ConductorForm.GEOMETRY)
                .forEach(type -> type.getWires()
                        .forEach(wire -> rows.next().put("conductor", type).put(TableKind.WIRES.extras(), wire)));
        return rows;
    }

    private Rows probes() {
        Rows rows = new Rows("control", "bus", "phases");
        feeder.getInverterControls()
                .forEach(control -> control.getProbes()
                        .forEach(probe -> rows.next()
                                .put("control", control)
                                .put("bus", probe.getBus())
                                .put(TableKind.PROBES.extras(), probe)));
        return rows;
    }

    /** Empty if the other tables say all that there is to say of buses. */
    private Rows buses() {
        Set<Bus> used = Elements.all(feeder, Equipment.class).stream()
                .flatMap(each -> Terminal.of(each).stream())
                .map(Terminal::bus)
                .collect(Collectors.toSet());
        List<Column> extras = TableKind.BUSES.extras();
        Rows rows = new Rows("bus");
        if (feeder.getBuses().stream()
                .anyMatch(bus -> !used.contains(bus)
                        || extras.stream().map(Column::feature).anyMatch(bus::eIsSet))) {
            feeder.getBuses().forEach(bus -> rows.next().put("bus", bus).put(extras, bus));
        }
        return rows;
    }
}
