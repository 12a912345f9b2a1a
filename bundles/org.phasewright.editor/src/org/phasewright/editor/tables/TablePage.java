package org.phasewright.editor.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.document.NewElements;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.CellGrid;
import org.phasewright.editor.widgets.GridColumn;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Transformer;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Severity;
import org.phasewright.report.ListColumn;

/** A page that shows the elements of one kind as a table, or of several kinds in turn. */
public final class TablePage {
    private final Document document;
    private final List<EClass> kinds;
    private final Composite page;
    private final Banner banner;
    private final TableNote note;
    private final CellGrid<EObject> grid;
    private final Button add;
    private final Combo chooser;
    private EClass kind;
    private List<Property> properties;

    public TablePage(Composite parent, Document document, List<EClass> kinds) {
        this.document = document;
        this.kinds = kinds;
        kind = kinds.get(0);
        page = Ui.column(parent);
        Composite bar = Ui.bar(page);
        note = new TableNote(page, document);

        SashForm sash = Ui.fill(new SashForm(page, SWT.VERTICAL));
        banner = new Banner(page);
        CellGrid.Writer<EObject> writer = PropertyColumns.writer(document, () -> properties, this::newRow);
        grid = new CellGrid<>(
                sash,
                () -> Elements.kind(kind) + " table",
                isProfiles() ? new ProfilePaste(document, writer, banner) : writer,
                banner::error);
        chooser = Ui.combo(bar, kinds.stream().map(Elements::kind).toList(), index -> show(kinds.get(index)));
        Ui.show(Ui.named(chooser, "Kind"), kinds.size() > 1);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(Ui.search(bar, "Filter", grid::setFilter));
        add = Ui.button(bar, "Add Row", this::addRow);
        Ui.button(
                bar,
                "Delete Rows",
                () -> Work.attempt(page.getShell(), "Delete", () -> Edits.delete(document, grid.selection())));
        addLibraryButton(bar);
        grid.onSelect(rows ->
                document.select(rows.stream().map(Elements::owner).distinct().toList()));
        grid.setMarks(row -> document.validation().of(Elements.owner(row)).stream()
                .mapToInt(problem -> problem.severity() == Severity.ERROR ? Colours.ERROR : Colours.WARNING)
                .findFirst()
                .orElse(Pen.NO_FILL));
        grid.setEmptyText(
                isProfiles()
                        ? "None yet. Paste a column of values from a spreadsheet, or use File > Import Meter Readings."
                        : "None yet. Add a row, or paste rows from a spreadsheet.");
        if (kind == FeederPackage.Literals.CONDUCTOR_TYPE) {
            new MatrixEditor(sash, document, banner);
        } else if (isProfiles()) {
            new ProfileEditor(sash, document, banner);
            sash.setWeights(2, 3);
        }
        document.addListener(page, change -> {
            if (page.isVisible() && change == Document.Change.MODEL) {
                banner.clearError();
                refresh();
            } else if (page.isVisible() && change == Document.Change.SELECTION) {
                follow();
            } else if (change == Document.Change.PROBLEMS) {
                grid.redraw();
            }
        });
    }

    private void addLibraryButton(Composite bar) {
        if (kind == FeederPackage.Literals.TRANSFORMER) {
            Ui.button(
                            bar,
                            "From Library…",
                            () -> LibraryPicks.pickTransformer(page.getShell(), document, grid.selection()))
                    .setToolTipText("Give the selected transformers a type, or add one");
        } else if (kind == FeederPackage.Literals.LINE || kind == FeederPackage.Literals.CONDUCTOR_TYPE) {
            Ui.button(bar, "From Library…", () -> LibraryPicks.pickFor(page.getShell(), document, grid.selection()))
                    .setToolTipText("Add a conductor type, and give it to the selected lines");
        }
    }

    private boolean isProfiles() {
        return kind == FeederPackage.Literals.PROFILE;
    }

    public CellGrid<EObject> grid() {
        return grid;
    }

    /** @param other one of this page's kinds */
    public void show(EClass other) {
        kind = other;
        show();
    }

    public void show() {
        chooser.select(kinds.indexOf(kind));
        banner.clear();
        refresh();
        follow();
    }

    private boolean isWindings() {
        return kind == FeederPackage.Literals.WINDING;
    }

    private void refresh() {
        Feeder feeder = document.feeder();
        properties = new ArrayList<>(Property.editable(kind));
        List<GridColumn<EObject>> columns = properties.stream()
                .map(property -> PropertyColumns.of(property, feeder))
                .collect(Collectors.toList());
        if (isWindings()) {
            properties.add(0, null);
            columns.add(0, new GridColumn<>(ListColumn.text("Of", row -> Elements.label(row.eContainer())), ""));
        }
        if (isProfiles()) {
            properties.add(ProfilePaste.VALUES_COLUMN, null);
            columns.add(ProfilePaste.VALUES_COLUMN, ProfilePaste.column());
        }
        add.setEnabled(!isWindings());
        note.show(kind);
        grid.setContent(
                columns,
                isWindings()
                        ? Elements.all(feeder, Transformer.class).stream()
                                .<EObject>flatMap(each -> each.getWindings().stream())
                                .toList()
                        : List.<EObject>copyOf(Elements.ofClass(feeder, kind)));
    }

    private void follow() {
        Set<EObject> selected = Set.copyOf(document.selection());
        grid.follow(row -> selected.contains(Elements.owner(row)));
    }

    private EObject newRow() {
        if (isWindings()) {
            throw new InvalidInputException("The block has more rows than there are windings. Nothing was changed.");
        }
        return NewElements.add(document.feeder(), kind);
    }

    private void addRow() {
        List<EObject> added = new ArrayList<>();
        document.edit("Add " + Elements.noun(kind), () -> added.add(newRow()));
        document.select(added);
        grid.setFocus();
    }
}
