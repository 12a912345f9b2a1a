package org.phasewright.io.tables.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.phasewright.io.FormatLog;
import org.phasewright.model.Bus;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.Source;
import org.phasewright.model.internal.ElementPattern;
import org.phasewright.model.internal.Elements;
import org.phasewright.model.internal.Legs;
import org.phasewright.model.internal.Names;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.internal.Figures;

/** Builds a feeder from its tables. */
final class TableReader {
    private static final FeederFactory FACTORY = FeederFactory.eINSTANCE;

    private final Feeder feeder;
    private final FormatLog log;
    private final Map<String, Bus> buses = new HashMap<>();
    private final Map<Element, String> unnamed = new LinkedHashMap<>();
    private final Map<EAttribute, Object> feederSettings = new HashMap<>();
    private final List<Table.Entry> headRows = new ArrayList<>();
    /** Null if the conductors could not be read, which is reported once and not again for every line. */
    private Map<String, ConductorType> types;

    TableReader(String name, FormatLog log) {
        feeder = Elements.newFeeder(name);
        this.log = log;
    }

    Feeder read(Map<TableKind, Table> tables, boolean conductorsGiven) {
        Table conductors = tables.get(TableKind.CONDUCTORS);
        types = !conductorsGiven ? Map.of() : conductors == null ? null : ConductorTable.read(conductors, feeder, log);
        Optional.ofNullable(tables.get(TableKind.SOURCE)).ifPresent(this::readSources);
        Optional.ofNullable(tables.get(TableKind.LINES)).ifPresent(this::readLines);
        Optional.ofNullable(tables.get(TableKind.LOADS)).ifPresent(this::readLoads);
        Map<EClass, Names> names = new HashMap<>();
        unnamed.forEach((element, stem) ->
                element.setName(names.computeIfAbsent(element.eClass(), type -> Names.of(feeder, type))
                        .like(stem)));
        headRows.forEach(this::readHead);
        return feeder;
    }

    private void readHead(Table.Entry row) {
        List<Equipment> found = new ElementPattern(row.text(Columns.HEAD))
                .find(feeder).stream().filter(each -> !(each instanceof Load)).toList();
        if (found.size() != 1 || feeder.getHead() != null && feeder.getHead() != found.get(0)) {
            row.error(
                    Columns.HEAD,
                    "the head must be the name of one line or source, the same in every row. Correct it, or leave it empty.");
        } else {
            feeder.setHead(found.get(0));
        }
    }

    private void readSources(Table table) {
        if (!table.has(Columns.KV_LL) && !table.has(Columns.KV_LN)) {
            table.refuse(
                    "The source table has no column kv_ll or kv_ln. Add the one that says how the voltage is measured: line to line, or line to neutral.");
        }
        if (!table.require(Columns.BUS) || !table.has(Columns.KV_LL) && !table.has(Columns.KV_LN)) {
            return;
        }
        Predicate<Table.Entry> complete = row -> row.states(Columns.BUS)
                && (row.peek(Columns.KV_LL).isPresent()
                        || row.peek(Columns.KV_LN).isPresent());
        table.forEach(name -> feeder.getSources().isEmpty(), complete, row -> {
            Source source = FACTORY.createSource();
            source.setBus(bus(row, Columns.BUS));
            boolean lineToLine = !table.has(Columns.KV_LN) || table.has(Columns.KV_LL) && !row.isEmpty(Columns.KV_LL);
            source.setKv(lineToLine ? row.number(Columns.KV_LL) : row.number(Columns.KV_LN) * Math.sqrt(3));
            if (lineToLine
                    && !row.isEmpty(Columns.KV_LN)
                    && Math.abs(row.number(Columns.KV_LN) * Math.sqrt(3) / source.getKv() - 1) > 0.005) {
                row.error(Columns.KV_LN, "it disagrees with kv_ll. Give one of the two.");
            }
            row.setExtras(source, feeder);
            for (Column column : Columns.SOURCE_EXTRAS) {
                if (column.feature().getEContainingClass().isInstance(feeder) && !row.isEmpty(column)) {
                    Object earlier = feederSettings.put(column.feature(), feeder.eGet(column.feature()));
                    if (earlier != null && !earlier.equals(feeder.eGet(column.feature()))) {
                        row.error(
                                column,
                                "it differs from an earlier row, but holds for the whole feeder. Give one value.");
                    }
                }
            }
            if (!row.isEmpty(Columns.HEAD)) {
                headRows.add(row);
            }
            add(source, row, "source");
        });
    }

    private void readLines(Table table) {
        boolean byConductor = table.has(Columns.CONDUCTOR) || !table.has(Columns.R) && !table.has(Columns.X);
        boolean direct = table.has(Columns.R) && table.has(Columns.X);
        if (!table.require(Columns.FROM, Columns.TO)
                | !(direct
                        || (byConductor
                                ? table.require(Columns.CONDUCTOR, Columns.LENGTH)
                                : table.require(Columns.R, Columns.X)))) {
            return;
        }
        table.forEach(buses::containsKey, this::isLine, row -> {
            Line line = row.isEmpty(Columns.CLOSED) ? FACTORY.createLine() : FACTORY.createSwitch();
            line.setFrom(bus(row, Columns.FROM));
            line.setTo(bus(row, Columns.TO));
            if (!row.isEmpty(Columns.LENGTH) || !row.isEmpty(Columns.CONDUCTOR)) {
                line.setLength(row.number(Columns.LENGTH));
                line.setLengthUnit(table.has(Columns.LENGTH) ? Columns.lengthUnit(table.match(Columns.LENGTH)) : null);
            }
            if (direct && row.isEmpty(Columns.CONDUCTOR)) {
                line.setResistanceOhm(row.number(Columns.R));
                line.setReactanceOhm(row.number(Columns.X));
            } else {
                readConductor(line, row);
            }
            if (!row.isEmpty(Columns.PHASES)) {
                line.setPhases(row.text(Columns.PHASES).toLowerCase(Locale.ROOT).replaceAll("[ ,;/+-]", ""));
            }
            row.setExtras(line);
            add(line, row, line.getFrom().getName() + "-" + line.getTo().getName());
        });
    }

    private boolean isLine(Table.Entry row) {
        return row.states(Columns.FROM)
                && row.states(Columns.TO)
                && !row.raw(Columns.FROM).equals(row.raw(Columns.TO))
                && (types != null && types.containsKey(row.raw(Columns.CONDUCTOR))
                        || row.peek(Columns.R).isPresent()
                                && row.peek(Columns.X).isPresent());
    }

    private void readConductor(Line line, Table.Entry row) {
        String name = row.name(Columns.CONDUCTOR);
        if (!row.isEmpty(Columns.R) || !row.isEmpty(Columns.X)) {
            row.error(Columns.CONDUCTOR, "the line has both a conductor and r_ohm or x_ohm. Keep one of the two.");
        }
        ConductorType type = types == null ? null : types.get(name);
        if (type != null) {
            line.setConductorType(type);
            line.setPhases(type.getPhases());
        } else if (types != null) {
            row.error(
                    Columns.CONDUCTOR,
                    "there is no conductor " + name + ". "
                            + (types.isEmpty()
                                    ? "Add a conductors table."
                                    : "Add it to the conductors table, or use one of " + Figures.some(types.keySet())
                                            + "."));
        }
    }

    private void readLoads(Table table) {
        if (!table.require(Stream.of(List.of(Columns.BUS), Columns.P, Columns.Q)
                .flatMap(List::stream)
                .toArray(Column[]::new))) {
            return;
        }
        table.forEach(buses::containsKey, row -> buses.containsKey(row.raw(Columns.BUS)), row -> {
            Load load = FACTORY.createLoad();
            load.setBus(bus(row, Columns.BUS));
            ToDoubleFunction<Column> power = column -> row.isEmpty(column)
                    ? 0
                    : scaled(row.number(column), table.match(column).factor());
            IntStream.range(0, 3)
                    .forEach(leg -> Legs.setKva(
                            load,
                            leg,
                            new Complex(
                                    power.applyAsDouble(Columns.P.get(leg)), power.applyAsDouble(Columns.Q.get(leg)))));
            row.setExtras(load);
            add(load, row, "load_" + load.getBus().getName());
        });
    }

    /** In decimal, so that 1.1 MW is 1100 kW and not 1100.0000000000002. */
    private static double scaled(double value, double factor) {
        return factor == 1 || Double.isNaN(value)
                ? value
                : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
    }

    private Bus bus(Table.Entry row, Column column) {
        return buses.computeIfAbsent(row.name(column), name -> {
            Bus bus = Elements.add(feeder, row.origin().mark(FACTORY.createBus()));
            bus.setName(name);
            return bus;
        });
    }

    private void add(Element element, Table.Entry row, String defaultName) {
        Elements.add(feeder, row.origin().mark(element));
        if (row.isEmpty(Columns.NAME)) {
            unnamed.put(element, defaultName);
        } else {
            element.setName(row.text(Columns.NAME));
        }
    }
}
