package org.phasewright.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.phasewright.api.Export;
import org.phasewright.api.MovePlan;
import org.phasewright.api.Outputs;
import org.phasewright.api.Phasewright;
import org.phasewright.api.PowerFlow;
import org.phasewright.api.ReportOptions;
import org.phasewright.api.TrialOptions;
import org.phasewright.diagram.Drawing;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.diagram.Pictures;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.widgets.FileDialogs;
import org.phasewright.editor.widgets.ProblemsDialog;
import org.phasewright.editor.widgets.Work;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.Formats;
import org.phasewright.io.files.Provenance;
import org.phasewright.io.files.SafeFiles;
import org.phasewright.io.tables.TableFormat;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Problem;

/** Saves what is made from a feeder and its results. */
public final class Exports {
    public static final String WORK_ORDER = "work-order";
    private static final String TABLES = "tables";

    /**
     * @param id as the command's parameter names it
     * @param suffix of the file's name, with its ending
     * @param save tells whether the file was written
     */
    public record Entry(String id, String label, String suffix, Predicate<Path> save) {}

    private Exports() {}

    /** Those that the feeder and its results allow now. */
    public static List<Entry> of(FeederEditor editor) {
        Document document = editor.document();
        List<Entry> all = new ArrayList<>();
        document.planning().exportable().ifPresent(plan -> all.addAll(ofPlan(document, plan)));
        document.results().freshFlow().ifPresent(flow -> {
            all.add(made("voltages", "Node &Voltages as CSV", "-voltages.csv", progress -> flow.voltages()));
            PowerFlow.TABLES.forEach(name -> all.add(made(
                    name,
                    "Results: " + Elements.words(name) + " as CSV",
                    "-" + name + ".csv",
                    progress -> flow.table(name, ""))));
        });
        all.add(new Entry("png", "Diagram as &PNG", ".png", path -> {
            ImageData image = Pictures.render(editor.diagram().drawing());
            return write(progress -> spared(document, path, Pictures.png(image)));
        }));
        all.add(new Entry("svg", "Diagram as &SVG", ".svg", path -> {
            Drawing drawing = editor.diagram().drawing();
            return write(progress -> spared(document, path, Pictures.svg(drawing)));
        }));
        Formats.writableEndings().forEach((ending, label) -> {
            if (!ending.equals(FeederFiles.OWN_ENDING)) {
                all.add(new Entry(ending, label, "." + ending, path -> convert(document, path)));
            }
        });
        all.add(new Entry(TABLES, "Folder of CSV &Tables", "", path -> convert(document, path)));
        return all;
    }

    private static List<Entry> ofPlan(Document document, MovePlan plan) {
        ReportOptions options = PricesAndUnits.forReport()
                .planName(document.planning().kept().map(KeptPlan::getName).orElse(""));
        TrialOptions trials = document.studies().choices().trials;
        Entry report = made(
                WORK_ORDER,
                "Report and &Work Order",
                "-work-order.html",
                progress -> plan.report(
                        options,
                        plan.moves().isEmpty() ? Optional.empty() : Optional.of(plan.trials(trials, progress))));
        return plan.moves().isEmpty()
                ? List.of(report)
                : List.of(
                        report,
                        made("moves", "&Moves as CSV", "-moves.csv", progress -> plan.workOrder()),
                        made("edits", "Plan as OpenDSS &Edits", "-edits.dss", progress -> plan.edits()));
    }

    /**
     * Returns the file, if it was written.
     *
     * @param given empty to ask the user
     */
    public static Optional<Path> run(FeederEditor editor, String id, Optional<Path> given) {
        Entry export = of(editor).stream()
                .filter(each -> each.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "There is no " + id + " to export now. Results that are stale must be renewed first."));
        Optional<Path> saved = given.or(() -> ask(editor.document(), export)).filter(export.save);
        if (saved.isPresent() && id.equals(WORK_ORDER)) {
            editor.document().planning().keepProposal();
        }
        return saved;
    }

    private static Optional<Path> ask(Document document, Entry export) {

        if (export.id.equals(TABLES)) {
            return FileDialogs.folder(Feeders.shell(), "Export Tables").filter(Exports::mayHoldTables);
        }
        int dot = export.suffix.lastIndexOf('.');
        return FileDialogs.save(
                Feeders.shell(),
                "Save " + export.label.replace("&", ""),
                document.file().title() + export.suffix.substring(0, dot),
                export.suffix.substring(dot + 1));
    }

    private static boolean mayHoldTables(Path folder) {
        return FileDialogs.mayReplace(
                Feeders.shell(),
                "Tables",
                TableKind.OF_FEEDER.stream()
                        .map(kind -> folder.resolve(kind.id() + ".csv"))
                        .toList());
    }

    public static void templates() {
        int choice = MessageDialog.open(
                MessageDialog.QUESTION,
                Feeders.shell(),
                "Empty Templates",
                "The templates hold the headings of the tables, for you to fill in and import.",
                SWT.NONE,
                "Workbook…",
                "CSV Files…",
                "Cancel");
        Optional<Path> target = choice == 0
                ? FileDialogs.save(Feeders.shell(), "Empty Templates", "feeder", "xlsx")
                : choice == 1
                        ? FileDialogs.folder(Feeders.shell(), "Empty Templates").filter(Exports::mayHoldTables)
                        : Optional.empty();
        target.ifPresent(path -> write(progress -> TableFormat.templates(path)));
    }

    private static Entry made(String id, String label, String suffix, Work.Task<Export> content) {
        return new Entry(
                id,
                label,
                suffix,
                path -> remarked(Work.inBackground(
                        Feeders.shell(),
                        "Export",
                        progress -> content.run(progress).save(path))));
    }

    private static Map<Path, byte[]> spared(Document document, Path path, byte[] content) {
        new Outputs().file(path).check(document.feeder());
        return Map.of(path, content);
    }

    private static boolean write(Work.Task<Map<Path, byte[]>> files) {
        Optional<Map<Path, String>> remarks =
                Work.inBackground(Feeders.shell(), "Export", progress -> SafeFiles.write(files.run(progress)));
        remarks.orElse(Map.of())
                .forEach((path, remark) -> MessageDialog.openWarning(Feeders.shell(), "Export", path + ": " + remark));
        return remarks.isPresent();
    }

    /** The feeder may go back to where it came from, but over none of its other files. */
    private static boolean convert(Document document, Path path) {
        return remarked(Work.inBackground(Feeders.shell(), "Export", () -> {
            if (!Provenance.of(document.feeder()).isSource(path)) {
                new Outputs().feeder(path).check(document.feeder());
            }
            return Phasewright.save(document.feeder(), path);
        }));
    }

    private static boolean remarked(Optional<List<Problem>> notes) {
        notes.filter(all -> !all.isEmpty())
                .ifPresent(all -> new ProblemsDialog(Feeders.shell(), "Exported, with remarks", all).open());
        return notes.isPresent();
    }
}
