package org.phasewright.io.tables.tests;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One way in which people save a table, applied to clean comma-separated text. */
record Variation(String name, UnaryOperator<String> text, Charset charset) {
    private static Variation of(String name, UnaryOperator<String> text) {
        return new Variation(name, text, StandardCharsets.UTF_8);
    }

    private static String heading(String text, UnaryOperator<String> change) {
        return change.apply(text.substring(0, text.indexOf('\n'))) + text.substring(text.indexOf('\n'));
    }

    private static String rows(String text, UnaryOperator<List<String>> change) {
        return text.lines()
                .map(row -> String.join(",", change.apply(new ArrayList<>(List.of(row.split(","))))))
                .collect(Collectors.joining("\n"));
    }

    private static String units(String headings) {
        Map<String, String> units =
                Map.of("ft", "(feet)", "kw", "kW", "kvar", "[kVAr]", "mile", "Ω/mi", "ll", "kV", "from", "Unit");
        return Stream.of(headings.split(","))
                .map(heading -> units.getOrDefault(heading.substring(heading.lastIndexOf('_') + 1), "-"))
                .collect(Collectors.joining(","));
    }

    /** Those that keep the text comma-separated, and so can go into a workbook too. */
    static List<Variation> ofLayout() {
        return List.of(
                of("clean", text -> text),
                of("title", text -> "Feeder Ñ, surveyed 2024\nSheet 1\n\n" + text),
                of("empty rows", text -> text.replace("\n", "\n,,\n\n")),
                of("empty columns", text -> text.replaceAll("(?m)^(?=.)", ",").replace("\n", ",,\n")),
                of("upper case", text -> heading(text, row -> row.toUpperCase(Locale.ROOT))),
                of("padding", text -> text.replace(",", " , ")),
                of(
                        "reversed",
                        text -> rows(text, row -> {
                            Collections.reverse(row);
                            return row;
                        })),
                of(
                        "worded",
                        text -> heading(
                                text,
                                row -> row.replace("length_ft", "Length (ft)")
                                        .replace("_ohm_per_mile", " [Ω/mile]")
                                        .replace("_kw", " (kW)")
                                        .replace("kv_ll", "kV L-L"))),
                of("empty loads", text -> text.startsWith("bus,pa") ? text.replaceAll("(?m)(?<=,)0(?=,|$)", "") : text),
                of("7.0", text -> text.replaceAll("(?m)^(\\d+),", "$1.0,")),
                of(
                        "total",
                        text -> text
                                + (text.startsWith("bus,pa")
                                        ? "Total,9605,5226,6480,4940,11977,8778\n"
                                        : text.startsWith("from") ? "TOTAL:,,,9204\n" : "")),
                of("dashes", text -> heading(text, row -> row + "\n-,------")),
                of("units repeated", text -> heading(text, row -> row + "\n" + units(row))),
                of(
                        "units apart, under a title",
                        text -> "Feeder,North\n"
                                + heading(
                                        text,
                                        row -> row.replaceAll("_(ft|kw|kvar|ohm_per_mile)", "") + "\n" + units(row))),
                of(
                        "total with remarks",
                        text -> text + "Total,14 rows,see note,n/a,#REF!,-,x,checked,by JS\n# end\n# of table\n"),
                of("extra column", text -> heading(text, row -> "owner," + row).replaceAll("\n(?=.)", "\nwe,")));
    }

    static Stream<Variation> all() {
        UnaryOperator<String> european = text -> text.replace(',', ';').replace('.', ',');
        return Stream.concat(
                ofLayout().stream(),
                Stream.of(
                        of("byte-order mark", text -> "\uFEFF" + text),
                        new Variation("UTF-16", text -> text, StandardCharsets.UTF_16),
                        new Variation("UTF-16 bare", text -> text, StandardCharsets.UTF_16LE),
                        new Variation(
                                "UTF-16 with tabs",
                                text -> "\uFEFF" + text.replace(',', '\t'),
                                StandardCharsets.UTF_16LE),
                        new Variation("Windows-1252", text -> "Zürich – Süd\n" + text, Charset.forName("windows-1252")),
                        of("CRLF", text -> text.replace("\n", "\r\n")),
                        of("CR", text -> text.replace('\n', '\r')),
                        of("semicolons", text -> text.replace(',', ';')),
                        of("decimal commas", european),
                        of("sep=", text -> "sep=;\n" + european.apply(text)),
                        of(
                                "quoted",
                                text -> rows(
                                        text,
                                        row -> row.stream()
                                                .map(cell -> '"' + cell + '"')
                                                .toList())),
                        of("thousands by space", text -> text.replaceAll("(?m),(\\d)(\\d{3})(?=,|$)", ",$1\u00a0$2")),
                        of("thousands by comma", text -> text.replaceAll("(?m),(\\d)(\\d{3})(?=,|$)", ",\"$1,$2.0\"")),
                        of(
                                "thousands by point",
                                text -> european.apply(text).replaceAll("(?m);(\\d)(\\d{3})(?=;|$)", ";$1.$2,00"))));
    }

    @Override
    public String toString() {
        return name;
    }
}
