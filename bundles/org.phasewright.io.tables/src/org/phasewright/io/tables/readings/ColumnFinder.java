package org.phasewright.io.tables.readings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.io.FormatLog;
import org.phasewright.io.files.CellText;
import org.phasewright.io.files.Refusal;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.sheets.Sheet;
import org.phasewright.model.problems.Origin;

/** Finds the headings of a sheet of readings, by their words where it knows them, and otherwise by what stands under them. */
final class ColumnFinder {
    private static final Pattern TIME = Pattern.compile(
            "(reading|read|local|utc|interval|period|end(of)?|start(of)?)*(timestamp|datetime|dateandtime|datepertime|date|day|time|tstp|end(ing)?|start(ing)?|begin(ning)?|zeitstempel|datum|uhrzeit|zeit)(utc|gmt|local|end|start)?");
    private static final Pattern HOUR = Pattern.compile("hour(end(ing)?)?|he|hr");
    private static final Pattern METER =
            Pattern.compile("(meter|load|customer|m)(id|name|no|number|serial)?|name|id|nmi|mpan");
    private static final Pattern UNIT = Pattern.compile("units?|uom");
    private static final Pattern DIRECTION = Pattern.compile("(flow)?direction|channel|flow");
    private static final Pattern BARE_VALUE =
            Pattern.compile("value|reading|amount|quantity|consumption|usage|demand|energy|power");
    private static final Pattern WITH_UNIT =
            Pattern.compile("(?i)(.+?)[ _:.(\\[-]+((?:(?:im|ex)port[ _(]*)?[km]?(?:w|var)h?)[)\\]]?");
    private static final Pattern UNIT_WITHIN = Pattern.compile("(?i)(?<![a-z])[km]?wh?(?![a-z])");
    private static final int MOST_SEARCHED = 50;

    private final String file;
    private final List<Sheet.Row> start;
    private final Predicate<String> isLoad;
    private final String statedUnit;
    private final FormatLog log;
    private int at;
    private boolean hasUnits;

    /** @param start the sheet's first rows */
    ColumnFinder(String file, List<Sheet.Row> start, Predicate<String> isLoad, String statedUnit, FormatLog log) {
        this.file = file;
        this.start = start;
        this.isLoad = isLoad;
        this.statedUnit = statedUnit;
        this.log = log;
    }

    /** How many cells of its first rows look like headings of readings. */
    static long known(Sheet sheet) {
        return sheet.rows().stream()
                .limit(Sheet.TITLE_ROWS)
                .mapToLong(row ->
                        matching(row, TIME).count() + matching(row, METER).count())
                .max()
                .orElse(0);
    }

    private static IntStream searched(Sheet.Row row) {
        return IntStream.range(0, Math.min(MOST_SEARCHED, row.cells().size()));
    }

    private static IntStream matching(Sheet.Row row, Pattern heading) {
        return searched(row)
                .filter(i -> heading.matcher(Column.key(row.cell(i).text())).matches());
    }

    /** A number is not counted, since a reading or a meter's name may look like a serial date. */
    private static IntStream dates(Sheet.Row row) {
        return searched(row)
                .filter(i -> !row.cell(i).text().matches("[\\d\\s]+([.,]\\d*)?")
                        && Timestamp.of(row.cell(i).text())
                                .filter(Timestamp::dated)
                                .isPresent());
    }

    /** A meter and the unit after it, which may be empty. */
    private String[] split(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        return !isLoad.test(heading) && parts.matches()
                ? new String[] {parts.group(1), parts.group(2)}
                : new String[] {heading, ""};
    }

    private boolean namesLoad(Sheet.Row row) {
        return row.cells().stream().skip(1).anyMatch(cell -> isLoad.test(split(CellText.read(cell.text()))[0]));
    }

    /** Empty if no row holds headings of readings. */
    Optional<ReadingColumns> find() {
        IntPredicate undated =
                i -> start.get(i).filled() > 1 && dates(start.get(i)).findAny().isEmpty();
        IntPredicate timed =
                undated.and(i -> matching(start.get(i), TIME).findAny().isPresent());
        return Stream.of(
                        timed.and(i -> namesLoad(start.get(i))
                                || matching(start.get(i), METER).findAny().isPresent()),
                        undated.and(i -> namesLoad(start.get(i))
                                && !hasDigit(start.get(i).cell(0))),
                        timed,
                        undated.and(i -> i + 1 < start.size()
                                && dates(start.get(i + 1)).findAny().isPresent()))
                .flatMap(test -> IntStream.range(0, start.size()).filter(test).boxed())
                .findFirst()
                .map(this::read);
    }

    private static boolean hasDigit(Sheet.Cell cell) {
        return cell.text().chars().anyMatch(Character::isDigit);
    }

    private Sheet.Row header() {
        return start.get(at);
    }

    private String heading(int index) {
        return CellText.read(header().cell(index).text());
    }

    private IntStream headed(Pattern words) {
        return matching(header(), words).filter(i -> !isLoad.test(heading(i)));
    }

    private String unitUnder(int index) {
        return hasUnits && !start.get(at + 1).cell(index).isBlank()
                ? start.get(at + 1).cell(index).text()
                : "";
    }

    private Refusal refusal(String message) {
        return new Refusal(new Origin(file, header().line()), message);
    }

    private ReadingColumns read(int headerRow) {
        at = headerRow;
        hasUnits = at + 1 < start.size()
                && start.get(at + 1).cells().stream().noneMatch(ColumnFinder::hasDigit)
                && start.get(at + 1).cells().stream()
                        .anyMatch(cell -> Quantity.of(cell.text()).isPresent());
        int dataFrom = at + (hasUnits ? 2 : 1);
        List<Sheet.Row> data = start.subList(dataFrom, start.size());
        Sheet.Row first = data.isEmpty() ? header() : data.get(0);
        Set<Integer> used = new TreeSet<>();
        headed(TIME)
                .filter(i -> Timestamp.of(first.cell(i).text()).isPresent()
                        || Timestamp.isTimeOfDay(first.cell(i).text()))
                .forEach(used::add);
        if (used.stream().allMatch(i -> Timestamp.isTimeOfDay(first.cell(i).text()))) {
            dates(first).forEach(used::add);
        }
        if (used.isEmpty()) {
            used.add(headed(TIME).findFirst().orElse(0));
        }
        ReadingColumns.Time time = time(List.copyOf(used), first);
        ToLongFunction<Integer> loads = i -> data.stream()
                .filter(row -> isLoad.test(CellText.read(row.cell(i).text())))
                .count();
        Comparator<Integer> byLoads = Comparator.comparingLong(loads);
        int meter = headed(METER)
                .boxed()
                .max(byLoads)
                .or(() -> searched(header())
                        .boxed()
                        .filter(i -> !used.contains(i) && !namesLoad(header()))
                        .max(byLoads)
                        .filter(i -> loads.applyAsLong(i) > 0))
                .orElse(-1);
        int unit = headed(UNIT).findFirst().orElse(-1);
        int direction = headed(DIRECTION).findFirst().orElse(-1);
        used.addAll(List.of(time.clock(), meter, unit, direction));
        List<Integer> rest = IntStream.range(0, header().cells().size())
                .filter(i -> !used.contains(i) && !heading(i).isEmpty())
                .boxed()
                .toList();
        List<Integer> clocks =
                rest.stream().filter(i -> Timestamp.isTimeOfDay(heading(i))).toList();
        return new ReadingColumns(
                header(),
                dataFrom,
                time,
                meter,
                unit,
                direction,
                meter < 0 ? byMeter(rest, unit) : clocks.size() > 1 ? byClock(clocks, unit) : byQuantity(rest, unit));
    }

    /** Of a start and an end, the end is taken. */
    private ReadingColumns.Time time(List<Integer> columns, Sheet.Row first) {
        Predicate<Integer> starts = i -> Column.key(heading(i)).matches(".*(start|begin).*");
        Function<Boolean, Optional<Integer>> best = clock -> columns.stream()
                .filter(i -> Timestamp.isTimeOfDay(first.cell(i).text()) == clock)
                .reduce((a, b) -> starts.test(b) && !starts.test(a) ? a : b);
        Optional<Integer> clock = best.apply(false).flatMap(date -> best.apply(true));
        int date = best.apply(false).or(() -> best.apply(true)).orElseThrow();
        OptionalInt hours = clock.isEmpty() ? headed(HOUR).findFirst() : OptionalInt.empty();
        hours.ifPresent(i -> log.info(
                file,
                header().line(),
                "The column " + heading(i) + " was read as the hour at which the interval ends."));
        return new ReadingColumns.Time(
                date, clock.orElse(hours.orElse(-1)), hours.isPresent(), starts.test(clock.orElse(date)));
    }

    private List<ReadingColumns.Value> byQuantity(List<Integer> columns, int unit) {
        List<ReadingColumns.Value> values = new ArrayList<>();
        List<Integer> unknown = new ArrayList<>();
        for (int index : columns) {
            boolean bare = BARE_VALUE.matcher(Column.key(heading(index))).matches() || columns.size() == 1;
            Optional<Quantity> under = Quantity.of(unitUnder(index));
            Optional<Quantity> quantity = Quantity.of(heading(index))
                    .or(() -> Quantity.of(heading(index) + unitUnder(index)))
                    .or(() -> Quantity.of(bare && unit < 0 ? statedUnit : ""));
            if (quantity.isPresent()
                    && !unitUnder(index).isEmpty()
                    && under.filter(other -> other.energy() == quantity.get().energy()
                                    && other.factor() == quantity.get().factor())
                            .isEmpty()) {
                throw refusal("The unit \"" + unitUnder(index) + "\" contradicts the heading " + heading(index)
                        + ". Correct whichever is wrong.");
            }
            if (quantity.isPresent() || bare && unit >= 0) {
                values.add(new ReadingColumns.Value(index, null, null, quantity.orElse(null)));
            } else {
                unknown.add(index);
            }
        }
        if (values.stream()
                .allMatch(value -> value.quantity() != null && value.quantity().kind() != Quantity.Kind.ACTIVE)) {
            values.add(onlyOneWithAUnit(unknown));
        }
        unknown.forEach(index -> log.warning(
                file,
                header().line(),
                "The column \"" + heading(index)
                        + "\" is unknown and was not read. If it holds readings, head it kw, kwh, kvar or kvarh."));
        return values;
    }

    /** Takes it from the list. */
    private ReadingColumns.Value onlyOneWithAUnit(List<Integer> columns) {
        Function<Integer, Optional<String>> unit = i -> UNIT_WITHIN
                .matcher(heading(i) + " " + unitUnder(i))
                .results()
                .map(MatchResult::group)
                .findFirst();
        List<Integer> found =
                columns.stream().filter(i -> unit.apply(i).isPresent()).toList();
        if (found.size() != 1) {
            throw refusal("There is no column kw or kwh. Head the readings so, add a column unit, or state the unit.");
        }
        columns.remove(found.get(0));
        log.info(
                file,
                header().line(),
                "The column \"" + heading(found.get(0)) + "\" was read as the "
                        + unit.apply(found.get(0)).orElseThrow() + " that the load draws.");
        return new ReadingColumns.Value(
                found.get(0),
                null,
                null,
                unit.apply(found.get(0)).flatMap(Quantity::of).orElseThrow());
    }

    private List<ReadingColumns.Value> byClock(List<Integer> columns, int unit) {
        Quantity quantity = unit >= 0
                ? null
                : Quantity.of(statedUnit)
                        .orElseThrow(() -> unitNeeded("Each row holds a day, but nothing says of what."));
        int last = columns.get(columns.size() - 1);
        return columns.stream()
                .map(i -> new ReadingColumns.Value(
                        i, null, i == last && heading(i).matches("0|0?0:00(:00)?") ? "24:00" : heading(i), quantity))
                .toList();
    }

    private List<ReadingColumns.Value> byMeter(List<Integer> columns, int unit) {
        List<ReadingColumns.Value> values = new ArrayList<>();
        for (int index : columns) {
            String[] parts = split(heading(index));
            String own = parts[1].isEmpty() ? unitUnder(index) : parts[1];
            if (own.isEmpty() && unit < 0 && statedUnit.isEmpty() && isLoad.test(parts[0])) {
                checkTitles();
                log.info(
                        file,
                        header().line(),
                        "Columns that are headed by a meter alone were read as kW. If they are not, state their unit.");
            }
            String text = own.isEmpty() ? statedUnit : own;
            values.add(
                    new ReadingColumns.Value(
                            index,
                            parts[0],
                            null,
                            own.isEmpty() && unit >= 0
                                    ? null
                                    : text.isEmpty()
                                            ? Quantity.KW
                                            : Quantity.of(text)
                                                    .orElseThrow(
                                                            () -> refusal(
                                                                    "The unit \"" + text + "\" of " + parts[0]
                                                                            + " is none of kW, kWh, kvar and kvarh, nor of their multiples."))));
        }
        return values;
    }

    private void checkTitles() {
        Stream<String> titles = start.subList(0, at).stream()
                .flatMap(row -> row.cells().stream())
                .map(Sheet.Cell::text);
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        if (Stream.concat(titles, Stream.of(name))
                .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains("kwh"))) {
            throw unitNeeded("The name or title speaks of kWh, but the columns have no unit and would be read as kW.");
        }
    }

    private Refusal unitNeeded(String cause) {
        return refusal(cause + " State the unit: in the file, under Unit in the wizard, or with --readings-unit.");
    }
}
