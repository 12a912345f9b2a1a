package org.phasewright.workbench.data;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasewright.api.MeterReadings;
import org.phasewright.api.ReadingsOptions;
import org.phasewright.common.text.Wording;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;
import org.phasewright.editor.widgets.ChartCanvas;
import org.phasewright.editor.widgets.FileDialogs;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Recalculation;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.io.files.Readers;
import org.phasewright.io.tables.readings.RowStream;
import org.phasewright.io.tables.sheets.Sheet;
import org.phasewright.model.Feeder;
import org.phasewright.model.Numbers;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.report.ListColumn;
import org.phasewright.report.pictures.Charts;

/** The file of readings: how it begins, what it gives for each meter, and what had to be done to it. */
final class ReadingsPage extends WizardPage {
    private static final int PREVIEW_ROWS = 60;
    private static final int PREVIEW_COLUMNS = 40;
    private static final List<String> UNITS = List.of("", "kW", "kWh", "W", "Wh");

    private static final List<String> DATES = List.of("", "day-first", "month-first", "year-first");
    private static final List<String> GAPS = List.of("estimate", "zero", "refuse");

    private record Meter(String load, Numbers kw, Numbers kvar, long filled) {}

    /** @param readings null if the file cannot be used; otherwise its meters follow their sum */
    private record Result(List<Sheet.Row> start, MeterReadings readings, List<Meter> meters, List<Problem> problems) {}

    private final Feeder feeder;
    private Text place;
    private Combo dates;
    private Combo unit;
    private Combo gaps;
    private Button rate;
    private ListTable<Sheet.Row> preview;
    private ListTable<Meter> meters;
    private ChartCanvas chart;
    private Outcome outcome;
    private Recalculation<Result> reading;
    private MeterReadings readings;

    /** @param feeder a copy, which other threads read */
    ReadingsPage(Feeder feeder) {
        super("readings", "Import meter readings", null);
        this.feeder = feeder;
        setDescription(
                "A row per reading (meter, timestamp, kw or kwh), or a row per time with a column per meter.\nA meter has the name of its load, and a timestamp is the end of its interval.");
        setPageComplete(false);
    }

    MeterReadings readings() {
        return readings;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = Ui.column(parent);
        Composite bar = Ui.bar(page);
        place = Ui.wide(new Text(bar, SWT.BORDER));
        place.setMessage("CSV file or workbook");
        place.addModifyListener(event -> read());
        Ui.button(
                bar,
                "Browse…",
                () -> FileDialogs.open(getShell(), "Meter Readings", List.of("csv", "txt", "tsv", "xlsx"))
                        .forEach(path -> place.setText(path.toString())));
        Composite options = Ui.bar(page);
        dates = choice(options, "Dates", List.of("As the file shows", "Day first", "Month first", "Year first"));
        unit = choice(options, "Unit where none is given", List.of("Not stated", "kW", "kWh", "W", "Wh"));
        gaps = choice(options, "Gaps", List.of("Estimate", "Fill with zero", "Refuse"));
        rate = new Button(options, SWT.CHECK);
        rate.setText("Rate the loads at the peak");
        rate.setToolTipText(
                "Replace the rated power of each metered load by its reading in the step in which the meters draw most");
        rate.addListener(SWT.Selection, event -> read());
        SashForm parts = Ui.fill(new SashForm(page, SWT.VERTICAL));
        preview = new ListTable<>(parts, "Preview");
        SashForm results = new SashForm(parts, SWT.HORIZONTAL);
        meters = new ListTable<>(results, "Meters");
        chart = new ChartCanvas(results);
        meters.setMarks(meter -> meter.filled() > 0 ? Colours.WARNING : Pen.NO_FILL);
        meters.onSelect(chosen -> showChart(chosen.get(0)));
        results.setWeights(2, 3);
        parts.setWeights(1, 2);
        outcome = new Outcome(page, 130);
        reading = new Recalculation<>(page, this::show, this::setErrorMessage).onProgress(outcome::say);
        setControl(page);
    }

    private Combo choice(Composite parent, String label, List<String> items) {
        Ui.label(parent, label);
        return Ui.combo(parent, items, index -> read());
    }

    private void read() {
        setPageComplete(false);
        Path path = new File(place.getText().strip()).toPath();
        ReadingsOptions options =
                new ReadingsOptions().gaps(GAPS.get(gaps.getSelectionIndex())).rateAtPeak(rate.getSelection());
        if (dates.getSelectionIndex() > 0) {
            options.dates(DATES.get(dates.getSelectionIndex()));
        }
        if (unit.getSelectionIndex() > 0) {
            options.unit(UNITS.get(unit.getSelectionIndex()));
        }
        if (place.getText().isBlank()) {
            reading.cancel();
            return;
        }
        outcome.say("Reading…");
        reading.request(progress -> {
            List<Sheet.Row> start = new ArrayList<>();
            // Whatever is wrong with the file is said by reading it whole.
            Readers.run("readings", path, context -> {
                start.addAll(RowStream.preview(path, PREVIEW_ROWS, context));
                return null;
            });
            try {
                MeterReadings read = MeterReadings.read(path, feeder, options, progress);
                return new Result(start, read, withSum(read), read.problems());
            } catch (BadDataException e) {
                return new Result(start, null, List.of(), e.problems());
            }
        });
    }

    private static List<Meter> withSum(MeterReadings read) {
        Meter sum = new Meter(
                "All meters",
                read.totalKw(),
                Numbers.EMPTY,
                read.loads().stream().mapToLong(read::filled).sum());
        return Stream.concat(
                        Stream.of(sum),
                        read.loads().stream()
                                .map(load -> new Meter(load, read.kw(load), read.kvar(load), read.filled(load))))
                .toList();
    }

    private void show(Result result) {
        readings = result.readings;
        int width = Math.min(
                PREVIEW_COLUMNS,
                result.start.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        preview.setContent(
                IntStream.range(0, width)
                        .mapToObj(i -> ListColumn.<Sheet.Row>text(
                                Sheet.letter(i), row -> row.cell(i).shown()))
                        .toList(),
                result.start);
        double hours = readings == null ? 0 : readings.stepMinutes() / 60.0;
        meters.setContent(
                List.of(
                        ListColumn.text("Meter", Meter::load),
                        ListColumn.number(
                                "kWh",
                                1,
                                meter -> OptionalDouble.of(
                                        hours * meter.kw().stream().sum())),
                        ListColumn.number(
                                "Least kW", 2, meter -> meter.kw().stream().min()),
                        ListColumn.number(
                                "Most kW", 2, meter -> meter.kw().stream().max()),
                        ListColumn.number("Filled", 0, meter -> OptionalDouble.of(meter.filled()))),
                result.meters);

        chart.setChart(() -> null);
        meters.select(0);
        outcome.show(
                readings == null
                        ? ""
                        : readings.loads().size() + " of "
                                + Wording.count(feeder.getLoads().size(), "load") + " get "
                                + Wording.count(result.meters.get(0).kw().size(), "step") + " of "
                                + readings.stepMinutes()
                                + " min, from " + readings.start().replace('T', ' '),
                result.problems);
        setErrorMessage(
                readings == null
                        ? result.problems.stream()
                                .filter(problem -> problem.severity() == Severity.ERROR)
                                .findFirst()
                                .map(Problem::message)
                                .orElse("")
                        : null);
        setPageComplete(readings != null);
    }

    private void showChart(Meter meter) {
        double[] hours = IntStream.rangeClosed(1, meter.kw().size())
                .mapToDouble(step -> step * readings.stepMinutes() / 60.0)
                .toArray();
        Map<String, Numbers> lines = new LinkedHashMap<>();
        lines.put("kW", meter.kw());
        lines.put("kvar", meter.kvar());
        chart.setChart(() -> Charts.profile(meter.load(), hours, lines));
    }
}
