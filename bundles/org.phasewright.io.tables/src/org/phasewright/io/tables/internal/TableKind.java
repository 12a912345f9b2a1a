package org.phasewright.io.tables.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The four tables of a feeder. */
public enum TableKind {
    SOURCE(
            List.of(Columns.BUS, Columns.KV_LL, Columns.KV_LN, Columns.NAME, Columns.HEAD),
            Columns.SOURCE_EXTRAS,
            "bus,kv_ll"),
    LINES(
            List.of(
                    Columns.FROM,
                    Columns.TO,
                    Columns.CONDUCTOR,
                    Columns.LENGTH,
                    Columns.R,
                    Columns.X,
                    Columns.NAME,
                    Columns.PHASES),
            Columns.LINE_EXTRAS,
            "from,to,conductor,length_m,r_ohm,x_ohm,name,phases,amps"),
    CONDUCTORS(
            List.of(
                    Columns.CONDUCTOR,
                    Columns.ROW,
                    Columns.COL,
                    Columns.R_PER_LENGTH,
                    Columns.X_PER_LENGTH,
                    Columns.C_PER_LENGTH),
            Columns.CONDUCTOR_EXTRAS,
            "conductor,row,col,r_ohm_per_km,x_ohm_per_km"),
    LOADS(
            Stream.of(List.of(Columns.BUS, Columns.NAME), Columns.P, Columns.Q)
                    .flatMap(List::stream)
                    .toList(),
            Columns.LOAD_EXTRAS,
            "bus,pa_kw,qa_kvar,pb_kw,qb_kvar,pc_kw,qc_kvar,name,connection,moves");

    private final List<Column> columns;
    private final List<Column> extras;
    private final List<String> template;
    private final Map<String, Column.Match> byKey = new HashMap<>();

    TableKind(List<Column> own, List<Column> extras, String template) {
        columns = Stream.concat(own.stream(), extras.stream()).toList();
        this.extras = extras;
        this.template = List.of(template.split(","));
        columns.forEach(column -> column.register(byKey));
    }

    /** The table that a file or sheet of this name holds. */
    static Optional<TableKind> named(String name) {
        String singular = Column.key(name).replaceAll("s$", "");
        return Arrays.stream(values())
                .filter(kind -> kind.id().replaceAll("s$", "").equals(singular))
                .findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<Column> columns() {
        return columns;
    }

    /** The optional columns that each set one attribute. */
    List<Column> extras() {
        return extras;
    }

    List<String> template() {
        return template;
    }

    /** The column that a heading without its unit names. */
    Optional<Column> bare(String heading) {
        String key = Column.key(heading);
        return columns.stream().filter(column -> column.names().contains(key)).findFirst();
    }

    Optional<Column.Match> match(String heading) {
        // Most cells that are tried are numbers, and making a key is slow.
        return heading.length() > 80 || heading.chars().noneMatch(Character::isLetter)
                ? Optional.empty()
                : Optional.ofNullable(byKey.get(Column.key(heading)));
    }
}
