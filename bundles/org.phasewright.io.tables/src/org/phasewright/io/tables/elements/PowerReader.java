package org.phasewright.io.tables.elements;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.tables.columns.AttributeColumns;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.columns.Columns;
import org.phasewright.model.ConnectionKind;
import org.phasewright.model.Customer;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Load;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;

/** Reads the power of a load or generator: leg by leg, or as a total with a power factor and the phases that share it. */
final class PowerReader {
    private static final List<Column> BY_LEG =
            Stream.concat(Columns.P.stream(), Columns.Q.stream()).toList();

    /** Figures in a table are rounded. */
    private static final double AGREEMENT = 0.02;

    private PowerReader() {}

    /** Logs an error for each column that is missing, and returns whether none is. */
    static boolean require(Table table) {
        if (hasTotal(table) && !Columns.P.stream().allMatch(table::has)) {
            return table.require(Columns.BUS)
                    & (BY_LEG.stream().noneMatch(table::has) || table.require(BY_LEG.toArray(Column[]::new)));
        }
        if (table.has(Columns.PF)
                && Columns.P.stream().allMatch(table::has)
                && Columns.Q.stream().noneMatch(table::has)) {
            return table.require(Columns.BUS);
        }
        if (BY_LEG.stream().noneMatch(table::has)) {
            table.require(Columns.BUS);
            table.refuse("The " + table.kind().id()
                    + " table has no power. Add the columns kw, pf and phase, or pa_kw, qa_kvar, pb_kw and so on. "
                    + "If meter readings or allocation will replace it, any kw above 0 will do.");
            return false;
        }
        return table.require(Columns.BUS) & table.require(BY_LEG.toArray(Column[]::new));
    }

    private static boolean hasTotal(Table table) {
        return table.has(Columns.KW) || table.has(Columns.KVA);
    }

    /** After its connection is known. */
    static void read(Customer customer, Entry row) {
        boolean total = !row.isEmpty(Columns.KW) || !row.isEmpty(Columns.KVA);
        if (!row.table().has(Columns.P.get(0)) || total && BY_LEG.stream().allMatch(row::isEmpty)) {
            if (row.needs(Columns.KW, Columns.KVA)) {
                share(customer, row, total(customer, row));
            }
            return;
        }
        if (total) {
            row.table()
                    .warn(
                            "Where a row gives the power of each phase, its total, power factor and phase were not read.");
        }
        double kvarPerKw =
                row.table().has(Columns.Q.get(0)) || !row.needs(Columns.PF) ? 0 : Legs.kvar(1, powerFactor(row));
        for (int leg = 0; leg < 3; leg++) {
            double kw = row.scaled(Columns.P.get(leg));
            Legs.setKva(
                    customer,
                    leg,
                    new Complex(kw, row.scaled(Columns.Q.get(leg)) + (kvarPerKw == 0 ? 0 : kw * kvarPerKw)));
        }
    }

    /** Any two of kW, kvar, kVA and the power factor give the rest, and further ones must agree. */
    private static Complex total(Customer customer, Entry row) {
        boolean kvaByUnit = !row.isEmpty(Columns.KW)
                && row.table().unit(Columns.KW).isEmpty()
                && Column.key(row.raw(Columns.UNIT)).endsWith("va");
        Column apparent = kvaByUnit ? Columns.KW : Columns.KVA;
        double kva = row.scaled(apparent);
        double factor = row.isEmpty(Columns.PF) ? 1 : powerFactor(row);
        double kw = !kvaByUnit && !row.isEmpty(Columns.KW)
                ? row.scaled(Columns.KW)
                : !row.isEmpty(Columns.KVAR)
                        ? otherSide(kva, row.scaled(Columns.KVAR))
                        : row.needs(Columns.PF, Columns.KVAR) ? kva * Math.abs(factor) : kva;
        double kvar = !row.isEmpty(Columns.KVAR)
                ? row.scaled(Columns.KVAR)
                : row.isEmpty(Columns.PF) && !row.isEmpty(apparent) ? otherSide(kva, kw) : Legs.kvar(kw, factor);
        double size = Math.hypot(kw, kvar);
        if (!row.isEmpty(apparent) && Math.abs(size - Math.abs(kva)) > AGREEMENT * size
                || !row.isEmpty(Columns.PF) && Math.abs(Math.abs(kw) - size * Math.abs(factor)) > AGREEMENT * size) {
            row.warn("The row's kW, kvar, kVA and power factor disagree. It was read as " + NumberText.brief(kw)
                    + " kW and " + NumberText.brief(kvar) + " kvar.");
        }
        if (customer instanceof Load
                && Stream.of(Columns.PF, Columns.KVAR, apparent).allMatch(row::isEmpty)) {
            row.table().warn("Loads with neither pf nor kvar draw no reactive power. Give one of the two.");
        }
        return new Complex(kw, kvar);
    }

    private static double otherSide(double kva, double side) {
        return Math.sqrt(Math.max(0, kva * kva - side * side));
    }

    private static double powerFactor(Entry row) {
        double factor = row.number(Columns.PF);
        if (factor == 0 || Math.abs(factor) > 1) {
            row.error(
                    Columns.PF,
                    "a power factor is above 0 and at most 1, or negative if it leads; not " + row.raw(Columns.PF)
                            + ".");
        }
        return factor;
    }

    private static void share(Customer customer, Entry row, Complex kva) {
        if (CellWords.mayBeCount(row, Columns.PHASE)) {
            row.table()
                    .refuse(
                            "Under phases, 1, 2 or 3 could say which phase or how many. Head the column phase or phase_count, or use letters.");
            return;
        }
        int[] nodes = Conductors.parse(CellWords.phases(row, Columns.PHASE));
        int[] phases = Conductors.phases(nodes);
        boolean delta = customer.getConnection() == ConnectionKind.DELTA;
        int last = nodes.length == 0 ? Conductors.GROUND : nodes[nodes.length - 1];
        if (nodes.length > 0
                && (phases.length == 0 || nodes.length != phases.length + (Conductors.isPhase(last) ? 0 : 1))) {
            row.error(Columns.PHASE, "it must list phases, each once, and may end in the node of a neutral.");
        } else if (last > 3) {
            customer.setNeutralNode(last);
        }
        if (phases.length == 2
                && !delta
                && row.isEmpty(AttributeColumns.of(FeederPackage.Literals.CONSUMER__CONNECTION))) {
            row.table()
                    .warn(
                            "Power on two phases was put half from each to neutral. If it lies between them, give the connection delta; if not, wye.");
        }
        int[] legs = delta && phases.length == 2
                ? new int[] {Legs.deltaLeg(phases[0], phases[1])}
                : Arrays.stream(phases).map(phase -> phase - 1).toArray();
        Arrays.stream(legs)
                .forEach(
                        leg -> Legs.setKva(customer, leg, new Complex(kva.re() / legs.length, kva.im() / legs.length)));
    }
}
