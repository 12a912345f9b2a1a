package org.phasewright.io.tables.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.phasewright.io.FormatLog;
import org.phasewright.model.Bus;
import org.phasewright.model.ConductorForm;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.Source;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Elements;
import org.phasewright.model.internal.Names;
import org.phasewright.model.internal.Property;
import org.phasewright.model.internal.Terminal;
import org.phasewright.model.internal.Units;
import org.phasewright.model.internal.electrical.LineCatalogue;
import org.phasewright.model.internal.electrical.LineConstants;
import org.phasewright.numerics.internal.Figures;

/** Lays a feeder out as rows of the four tables, the headings first. */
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

    Map<TableKind, List<List<Object>>> tables() {
        reportLosses();
        Map<TableKind, List<List<Object>>> tables = new EnumMap<>(TableKind.class);
        tables.put(TableKind.SOURCE, sources());
        tables.put(TableKind.LINES, lines());
        tables.put(TableKind.CONDUCTORS, conductors());
        tables.put(
                TableKind.LOADS,
                rows(
                        TableKind.LOADS,
                        TableKind.LOADS.template().subList(0, 8),
                        feeder.getLoads(),
                        load -> List.of(
                                Elements.name(load.getBus()),
                                load.getKwA(),
                                load.getKvarA(),
                                load.getKwB(),
                                load.getKvarB(),
                                load.getKwC(),
                                load.getKvarC(),
                                Elements.name(load))));
        return tables;
    }

    private List<List<Object>> sources() {
        List<List<Object>> rows = rows(
                TableKind.SOURCE,
                List.of("bus", "kv_ll", "name"),
                feeder.getSources(),
                source -> List.of(Elements.name(source.getBus()), source.getKv(), Elements.name(source)));
        if (feeder.getHead() != null) {
            String head = feeder.getHead().eClass().getName() + "." + Elements.name(feeder.getHead());
            IntStream.range(0, rows.size()).forEach(row -> rows.get(row).add(row == 0 ? "head" : head));
        }
        return rows;
    }

    private void reportLosses() {
        Elements.all(feeder, Element.class).stream()
                .filter(each -> !(each instanceof Bus
                        || each instanceof Source
                        || each instanceof Line
                        || each instanceof Load
                        || each instanceof ConductorType))
                .collect(Collectors.groupingBy(
                        each -> Elements.noun(each.eClass()),
                        LinkedHashMap::new,
                        Collectors.mapping(Elements::name, Collectors.toList())))
                .forEach((kind, names) -> log.error(
                        file,
                        0,
                        "Tables cannot hold " + Figures.count(names.size(), kind) + " (" + Figures.some(names)
                                + "). Save as .feeder or .dss instead."));
        if (feeder.getBuses().stream().anyMatch(Bus::isSetBaseKv)) {
            log.error(
                    file,
                    0,
                    "Tables cannot hold base voltages of single buses. Clear them, or save as .feeder or .dss instead.");
        }
        if (feeder.getBuses().stream().anyMatch(bus -> bus.isSetX() || bus.isSetMapX() || bus.getNote() != null)) {
            log.warning(file, 0, "Tables do not hold the positions and notes of buses; they were left out.");
        }
        if (feeder.getConductorTypes().stream().anyMatch(type -> type.getForm() != ConductorForm.MATRIX)) {
            log.warning(file, 0, "Sequence values and wire geometries were written as the matrices that they give.");
        }
        Set<Bus> used = Elements.all(feeder, Equipment.class).stream()
                .flatMap(each -> Terminal.of(each).stream())
                .map(Terminal::bus)
                .collect(Collectors.toSet());
        List<String> bare = feeder.getBuses().stream()
                .filter(bus -> !used.contains(bus))
                .map(Elements::name)
                .toList();
        if (!bare.isEmpty()) {
            log.warning(file, 0, "Buses with nothing connected were left out: " + Figures.some(bare) + ".");
        }
        for (List<? extends Element> named : List.of(feeder.getBuses(), feeder.getConductorTypes())) {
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

    private List<List<Object>> lines() {
        List<Line> lines = Elements.all(feeder, Line.class);
        Set<LengthUnit> units = lines.stream()
                .filter(line -> line.getLength() != 0)
                .map(Line::getLengthUnit)
                .collect(Collectors.toSet());
        LengthUnit unit = units.size() == 1 ? units.iterator().next() : LengthUnit.M;
        List<List<Object>> rows = rows(
                TableKind.LINES,
                List.of("from", "to", "conductor", "length_" + unit, "r_ohm", "x_ohm", "name", "phases"),
                lines,
                line -> {
                    boolean typed = line.getConductorType() != null;
                    double length = line.getLengthUnit() == unit ? line.getLength() : Units.lengthMetres(line);
                    return List.of(
                            Elements.name(line.getFrom()),
                            Elements.name(line.getTo()),
                            Elements.name(line.getConductorType()),
                            typed || length != 0 ? length : "",
                            typed ? "" : line.getResistanceOhm(),
                            typed ? "" : line.getReactanceOhm(),
                            Elements.name(line),
                            Objects.toString(line.getPhases(), ""));
                });
        // Tables pick a matrix's rows by phase, so a line that takes them by position has to name them.
        List<Object> wires = lines.stream().<Object>map(this::wires).toList();
        int at = rows.get(0).indexOf("wires");
        if (at < 0 && wires.stream().anyMatch(each -> !each.equals(""))) {
            at = rows.get(0).size();
            rows.forEach(row -> row.add("wires"));
        }
        for (int i = 0; at >= 0 && i < lines.size(); i++) {
            rows.get(i + 1).set(at, wires.get(i));
        }
        return rows;
    }

    private String wires(Line line) {
        ConductorType type = line.getConductorType();
        int count = Conductors.parse(line.getPhases()).length;
        if (type == null
                || type.getForm() != ConductorForm.SEQUENCE
                        && (line.getWires() != null || catalogue.rowsChosenByPhase(line) != null)) {
            return Objects.toString(line.getWires(), "");
        }
        String inOrder = Conductors.format(IntStream.rangeClosed(1, count).toArray());
        return inOrder.equals(line.getPhases()) ? "" : inOrder;
    }

    private List<List<Object>> conductors() {
        Set<LengthUnit> units = feeder.getConductorTypes().stream()
                .map(ConductorType::getPerLength)
                .collect(Collectors.toSet());
        LengthUnit unit = units.size() == 1 ? units.iterator().next() : LengthUnit.KM;
        int widest = Elements.all(feeder, Line.class).stream()
                .mapToInt(line -> Conductors.parse(line.getPhases()).length)
                .reduce(3, Math::max);
        Map<ConductorType, LineConstants> constants = new HashMap<>();
        feeder.getConductorTypes()
                .forEach(type -> constants.put(
                        type,
                        LineConstants.perMetre(type, widest, feeder.getFrequencyHz())
                                .times(Units.metres(unit))));
        boolean charged =
                constants.values().stream().anyMatch(each -> each.shunt().largest() > 0);
        List<String> headings = List.of(
                        "conductor", "row", "col", "r_ohm_per_" + unit, "x_ohm_per_" + unit, "c_nf_per_" + unit)
                .subList(0, charged ? 6 : 5);
        List<List<Object>> perType = rows(
                TableKind.CONDUCTORS,
                headings,
                feeder.getConductorTypes(),
                type -> Collections.nCopies(headings.size(), Elements.name(type)));
        List<List<Object>> rows = new ArrayList<>(List.of(perType.get(0)));
        for (int t = 1; t < perType.size(); t++) {
            ConductorType type = feeder.getConductorTypes().get(t - 1);
            LineConstants matrices = constants.get(type);
            int[] labels = LineCatalogue.labels(type, matrices.size());
            for (int i = 0; i < labels.length; i++) {
                for (int j = 0; j < labels.length; j++) {
                    List<Object> values = List.of(
                            Conductors.name(labels[i]),
                            Conductors.name(labels[j]),
                            Figures.tidy(matrices.impedance().re(i, j)),
                            Figures.tidy(matrices.impedance().im(i, j)),
                            Figures.tidy(matrices.shunt().im(i, j) * 1e9 / (2 * Math.PI * feeder.getFrequencyHz())));
                    List<Object> row = new ArrayList<>(perType.get(t));
                    IntStream.range(1, headings.size()).forEach(c -> row.set(c, values.get(c - 1)));
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    /** The given cells, then those optional columns that some element has a value for. */
    private <T extends Element> List<List<Object>> rows(
            TableKind kind, List<String> headings, List<T> elements, Function<T, List<Object>> cells) {
        List<Column> extras = kind.extras().stream()
                .filter(column -> elements.stream()
                        .map(each -> owner(each, column))
                        .anyMatch(
                                owner -> owner != null && (owner.eIsSet(column.feature()) || column == Columns.CLOSED)))
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(Stream.<Object>concat(headings.stream(), extras.stream().map(Column::name))
                .collect(Collectors.toList()));
        for (T element : elements) {
            rows.add(Stream.concat(
                            cells.apply(element).stream(),
                            extras.stream().map(column -> cell(owner(element, column), column)))
                    .collect(Collectors.toList()));
        }
        return rows;
    }

    private EObject owner(Element element, Column column) {
        return Stream.of(element, feeder)
                .filter(column.feature().getEContainingClass()::isInstance)
                .findFirst()
                .orElse(null);
    }

    private static Object cell(EObject owner, Column column) {
        String text = owner == null ? "" : Property.of(column.feature()).text(owner);
        return column.numeric() && !text.isEmpty() ? owner.eGet(column.feature()) : text;
    }
}
