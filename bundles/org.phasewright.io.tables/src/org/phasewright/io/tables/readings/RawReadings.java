package org.phasewright.io.tables.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.phasewright.common.text.Wording;
import org.phasewright.io.FormatLog;
import org.phasewright.io.files.CellText;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.sheets.NumberStyle;
import org.phasewright.io.tables.sheets.Sheet;
import org.phasewright.io.tables.sheets.TotalLabels;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Origin;
import org.phasewright.solver.Progress;

/** The readings of a file as it gives them, gathered in one pass. Timestamps stay text until all have been seen. */
final class RawReadings {
    private static final int CHANNELS = 2 * Quantity.Kind.values().length;
    private static final int ROWS_BETWEEN_REPORTS = 1 << 12;
    private static final int MOST_UNKNOWN = 1_000_000;
    private static final String EXPORT = "export(ed)?|received|rec|reverse|generat(ed|ion)|b1";
    private static final String IMPORT = "import(ed)?|delivered|del|forward|consum(ed|ption)|net|e1|";
    private static final Pattern OTHER_UNIT = Pattern.compile("k?(v|a|va|vah)|volts?|amps?|hz|pf|degc");
    private static final Channel[] UNKNOWN = {};
    private static final Pattern NO_DATA =
            Pattern.compile("(?is)#.*|\\x1a|[-–—]+|(grand |sub-?)?(average|mean|max(imum)?|min(imum)?)\\W*");

    /** A timestamp, and where it first stands. */
    record Slot(String text, Origin origin) {}

    private final Map<String, List<String>> loads;
    private final StreamedNumbers numbers;
    private final FormatLog log;
    private final Map<String, Channel[]> byCell = new HashMap<>();
    private final Map<String, Channel[]> byLoad = new LinkedHashMap<>();
    private final Set<String> unknown = new LinkedHashSet<>();
    private final Map<String, Integer> slotOf = new HashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private final Map<String, Optional<Quantity>> units = new HashMap<>();
    private final Map<String, Long> otherUnits = new TreeMap<>();
    private final Map<String, Boolean> exports = new HashMap<>();
    private long held;
    private long conflicts;
    private boolean pointUsual = true;
    private boolean faulty;
    private boolean starts;

    RawReadings(Collection<String> loadNames, char thousands, FormatLog log) {
        loads = loadNames.stream().collect(Collectors.groupingBy(RawReadings::fold));
        numbers = new StreamedNumbers(thousands);
        this.log = log;
    }

    /** A spreadsheet takes the zeros from the front of a meter's number. */
    private static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
    }

    /** Returns whether the sheet holds readings. */
    boolean add(RowStream stream, ReadingOptions options, Progress progress) {
        List<Sheet.Row> start = stream.take(Sheet.TITLE_ROWS);
        Optional<ReadingColumns> found = new ColumnFinder(
                        stream.file(), start, name -> loads.containsKey(fold(name)), options.unit(), log)
                .find();
        found.ifPresent(columns -> {
            starts |= columns.time().starts();
            pointUsual &= NumberStyle.isPointUsual(stream.delimiter());
            start.subList(columns.dataFrom(), start.size()).forEach(row -> add(stream.file(), columns, row));
            for (long count = 0; stream.rows().hasNext(); count++) {
                add(stream.file(), columns, stream.rows().next());
                if (count % (columns.values().size() > 4 ? 16 : ROWS_BETWEEN_REPORTS) == 0) {
                    progress.report("Reading the meters", stream.done().getAsDouble());
                    if (progress.shouldStop()) {
                        throw new CancellationException();
                    }
                }
            }
        });
        return found.isPresent();
    }

    private void add(String file, ReadingColumns columns, Sheet.Row row) {
        String time = columns.time().of(row);
        Integer slot = slotOf.get(time);
        if (slot == null && isNoData(file, columns, row)) {
            return;
        }
        if (row.spillsPast(columns.header())) {
            error(
                    file,
                    row,
                    "The row has more cells than there are headings. Put quotes round numbers that hold the delimiter, or add the heading.");
            return;
        }
        for (ReadingColumns.Value column : columns.values()) {
            Channel[] meter =
                    meter(column.meter() == null ? row.cell(columns.meter()).text() : column.meter(), file, row);
            if (meter == UNKNOWN) {
                continue;
            }
            if (slot == null || column.clock() != null) {
                String text = column.clock() == null ? time : time + " " + column.clock();
                slot = slotOf.containsKey(text) ? slotOf.get(text) : newSlot(text, new Origin(file, row.line()));
            }
            try {
                Quantity quantity = quantity(columns, column, row);
                double value =
                        quantity == null ? Double.NaN : numbers.parse(row.cell(column.index()), file, row.line());
                if (!Double.isNaN(value)) {
                    put(meter, quantity, slot, value, file);
                }
            } catch (InvalidInputException e) {
                error(file, row, "Cell " + Sheet.letter(column.index()) + row.line() + ": " + e.getMessage());
            }
        }
    }

    private boolean isNoData(String file, ReadingColumns columns, Sheet.Row row) {
        String first = row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> CellText.trim(cell.text()))
                .findFirst()
                .orElse("");
        Sheet.Cell time = row.cell(columns.time().date());
        boolean headings = !time.isEmpty()
                && time.equals(columns.header().cell(columns.time().date()));
        if (first.startsWith("#") && row.filled() == 1
                || headings
                || time.text().chars().noneMatch(Character::isDigit) && (isNoData(first) || isNoData(time.text()))) {
            log.info(file, row.line(), "The row \"" + first + "\" is no data and was skipped.");
            return true;
        }
        return first.isEmpty();
    }

    private int newSlot(String time, Origin origin) {
        if (slots.size() == ReadingLimits.TIMES) {
            throw ReadingLimits.exceeded(origin.file(), ReadingLimits.TIMES, "different timestamps");
        }
        slotOf.put(time, slots.size());
        slots.add(new Slot(time, origin));
        return slots.size() - 1;
    }

    /** Null for a voltage or the like, which is counted. */
    private Quantity quantity(ReadingColumns columns, ReadingColumns.Value column, Sheet.Row row) {
        Quantity quantity = column.quantity();
        if (quantity == null) {
            String unit = row.cell(columns.unit()).text();
            quantity = units.computeIfAbsent(unit, Quantity::of).orElse(null);
            if (quantity == null
                    && !otherUnits.containsKey(unit)
                    && !OTHER_UNIT.matcher(Column.key(unit)).matches()) {
                throw new InvalidInputException(
                        "its unit \"" + unit + "\" is none of kW, kWh, kvar and kvarh. Correct it.");
            }
            if (quantity == null) {
                otherUnits.merge(unit, 1L, Long::sum);
                return null;
            }
        }
        Quantity ofRow = columns.unit() < 0
                ? quantity
                : units.computeIfAbsent(row.cell(columns.unit()).text(), Quantity::of)
                        .orElse(quantity);
        if (ofRow.energy() != quantity.energy()
                || ofRow.factor() != quantity.factor()
                || columns.values().size() == 1 && ofRow.kind() != quantity.kind()) {
            throw new InvalidInputException("the row's unit "
                    + row.cell(columns.unit()).text() + " contradicts the heading. Head the column value.");
        }
        boolean export = columns.direction() >= 0
                && exports.computeIfAbsent(row.cell(columns.direction()).text(), this::isExport);
        if (export && quantity.kind() == Quantity.Kind.REACTIVE) {
            otherUnits.merge("exported kvar", 1L, Long::sum);
            return null;
        }
        return export ? new Quantity(Quantity.Kind.EXPORT, quantity.energy(), quantity.factor()) : quantity;
    }

    /** One channel that has only a number can be nothing but the import. */
    private boolean isExport(String direction) {
        String key = Column.key(direction);
        if (!key.matches(EXPORT + "|" + IMPORT) && exports.containsValue(false)) {
            throw new InvalidInputException("its direction \"" + direction
                    + "\" is neither import nor export. Write one of the two, or leave such rows out.");
        }
        return key.matches(EXPORT);
    }

    private void put(Channel[] meter, Quantity quantity, int slot, double value, String file) {
        int index = Quantity.channel(quantity.kind(), quantity.energy());
        if (meter[index] == null) {
            meter[index] = new Channel();
        }
        conflicts -= meter[index].conflicts();
        held += meter[index].put(slot, value * quantity.factor()) ? Channel.PAGE : 0;
        conflicts += meter[index].conflicts();
        if (held > ReadingLimits.VALUES) {
            throw ReadingLimits.exceeded(file, ReadingLimits.VALUES, "values");
        }
        if (conflicts > ReadingLimits.CONFLICTS) {
            throw ReadingLimits.exceeded(file, ReadingLimits.CONFLICTS, "times with two different values");
        }
    }

    private Channel[] meter(String cell, String file, Sheet.Row row) {
        Channel[] known = byCell.get(cell);
        if (known != null) {
            return known;
        }
        String name = CellText.read(cell);
        List<String> alike = loads.getOrDefault(fold(name), List.of());
        if (alike.size() > 1 && !alike.contains(name)) {
            error(
                    file,
                    row,
                    "The meter " + name + " could be any of the loads " + Wording.some(alike)
                            + ". Write it as one of them.");
        } else if (alike.isEmpty() && unknown.size() < MOST_UNKNOWN) {
            unknown.add(name.isEmpty() ? "(no name)" : name);
        } else if (alike.isEmpty()) {
            throw ReadingLimits.exceeded(file, MOST_UNKNOWN, "meters that are no load");
        }
        Channel[] meter = alike.isEmpty()
                ? UNKNOWN
                : byLoad.computeIfAbsent(alike.contains(name) ? name : alike.get(0), load -> new Channel[CHANNELS]);
        byCell.put(cell, meter);
        return meter;
    }

    private void error(String file, Sheet.Row row, String message) {
        faulty = true;
        log.error(file, row.line(), message);
    }

    /** Whether the headings say that timestamps are the starts of their intervals. */
    boolean hasStarts() {
        return starts;
    }

    /** How many values of each unit were left out. */
    Map<String, Long> otherUnits() {
        return otherUnits;
    }

    boolean isFaulty() {
        return faulty;
    }

    /** The mark that groups thousands but was read as a decimal one; 0 if there is none. */
    char misreadMark() {
        return numbers.misread(pointUsual);
    }

    List<Slot> slots() {
        return slots;
    }

    /** By the name of the load; a channel that has no reading is null. */
    Map<String, Channel[]> meters() {
        return byLoad;
    }

    List<Channel> channels() {
        return byLoad.values().stream()
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .toList();
    }

    Set<String> unknown() {
        return unknown;
    }

    private static boolean isNoData(String label) {
        return TotalLabels.is(label) || NO_DATA.matcher(label).matches();
    }
}
