package org.phasewright.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasewright.editor.widgets.CellGrid;
import org.phasewright.editor.widgets.FileDialogs;
import org.phasewright.editor.widgets.GridColumn;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.io.internal.Opened;
import org.phasewright.io.tables.internal.TableKind;
import org.phasewright.io.tables.internal.TableSet;
import org.phasewright.model.internal.Problem;
import org.phasewright.model.internal.Summary;
import org.phasewright.model.internal.check.Validation;
import org.phasewright.workbench.views.ProblemsView;

/** The wizard's page: the place of the tables, a preview of each, and the outcome so far. */
final class ImportPage extends WizardPage {
    private final Map<TableKind, Map<Integer, String>> renamed = new EnumMap<>(TableKind.class);
    private final Map<TableKind, TablePreview> previews = new EnumMap<>(TableKind.class);
    private Text place;
    private CellGrid<Problem> problems;
    private Label summary;
    private Path source;
    private TableSet tables;
    private Opened result;
    private int generation;

    ImportPage() {
        super("tables", "Import tables", null);
        setDescription(
                "Choose a folder of CSV files or a workbook, with the tables source, lines, loads and, if needed, conductors.");
        setPageComplete(false);
    }

    Path source() {
        return source;
    }

    Opened result() {
        return result;
    }

    boolean isMapped() {
        return renamed.values().stream().anyMatch(columns -> !columns.isEmpty());
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = Ui.column(parent);
        Composite bar = Ui.bar(page);
        place = Ui.wide(new Text(bar, SWT.BORDER));
        place.setMessage("Folder or workbook");
        Runnable load = () -> {
            if (!place.isDisposed()) {
                renamed.values().forEach(Map::clear);
                read(true);
            }
        };
        place.addModifyListener(event -> {
            setPageComplete(false);
            page.getDisplay().timerExec(400, load);
        });
        Ui.button(
                bar,
                "Folder…",
                () -> FileDialogs.folder(getShell(), "Folder of Tables")
                        .ifPresent(path -> place.setText(path.toString())));
        Ui.button(
                bar,
                "Workbook…",
                () -> FileDialogs.open(getShell(), "Workbook", List.of("xlsx"))
                        .forEach(path -> place.setText(path.toString())));
        Ui.button(bar, "Empty Templates…", Exports::templates);
        CTabFolder tabs = Ui.fill(new CTabFolder(page, SWT.BORDER));
        for (TableKind kind : TableKind.values()) {
            renamed.put(kind, new HashMap<>());
            previews.put(kind, new TablePreview(tabs, kind, renamed.get(kind), () -> read(false)));
        }
        tabs.setSelection(0);
        summary = Ui.wide(Ui.label(Ui.bar(page), ""));
        summary.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        problems = new CellGrid<>(page);
        GridDataFactory.fillDefaults().grab(true, false).hint(10, 140).applyTo(problems);
        problems.setMarks(ProblemsView::colour);
        setControl(page);
    }

    private void read(boolean afresh) {
        int mine = ++generation;
        String typed = place.getText().strip();
        Map<TableKind, Map<Integer, String>> mapping = new EnumMap<>(TableKind.class);
        renamed.forEach((kind, columns) -> mapping.put(kind, Map.copyOf(columns)));
        setPageComplete(false);
        Ui.setText(summary, typed.isEmpty() ? "" : "Reading…");
        Job.createSystem("Preview tables", monitor -> {
                    Path path = new File(typed).toPath().toAbsolutePath();
                    TableSet[] read = {null};
                    Opened opened = Opened.by("tables", path, log -> {
                        read[0] = TableSet.read(path, log);
                        return read[0].toFeeder(mapping, log);
                    });
                    List<Problem> all = new ArrayList<>(opened.problems());
                    all.addAll(opened.isWhole() ? Validation.of(opened.feeder()) : List.of());
                    all.sort(Comparator.comparing(Problem::severity));
                    Ui.later(() -> {
                        if (mine == generation && !place.isDisposed() && !typed.isEmpty()) {
                            source = path;
                            tables = read[0];
                            result = opened;
                            show(all, afresh);
                        }
                    });
                })
                .schedule();
    }

    private void show(List<Problem> all, boolean afresh) {
        previews.forEach((kind, preview) ->
                preview.show(tables == null ? null : tables.sheets().get(kind), afresh));
        problems.setContent(
                List.of(GridColumn.text("Where", ProblemsView::place), GridColumn.text("Problem", Problem::message)),
                all);
        Ui.setText(summary, result.isWhole() ? Summary.of(result.feeder()) : "");
        setErrorMessage(
                result.isWhole()
                        ? null
                        : "The tables cannot be read yet. Say above each unknown column what it holds, or correct the files.");
        setPageComplete(result.isWhole());
    }
}
