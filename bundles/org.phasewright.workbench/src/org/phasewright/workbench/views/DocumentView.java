package org.phasewright.workbench.views;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.part.ViewPart;
import org.phasewright.api.Outputs;
import org.phasewright.editor.DocumentSelection;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.SaveGuard;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.workbench.ActiveEditor;

/** A view of whichever feeder is in front. */
public abstract class DocumentView extends ViewPart {
    private Composite page;
    private FeederEditor editor;

    @Override
    public final void createPartControl(Composite parent) {
        page = Ui.column(parent);
        create(page);
        new SaveGuard() {
            @Override
            public boolean isStale() {
                return document().filter(DocumentView.this::showsStale).isPresent();
            }

            @Override
            public void check(Path file) {
                document().ifPresent(open -> new Outputs().file(file).check(open.feeder()));
            }
        }.attach(page);
        DocumentSelection selection = new DocumentSelection(this::document);
        getSite().setSelectionProvider(selection);
        ActiveEditor.follow(getSite().getPage(), page, (active, change) -> {
            editor = active;
            page.setEnabled(active != null);
            changed(change);
            selection.changed(change);
        });
    }

    /** Goes to the next of its tabs or the one before. Returns false if it has none. */
    public final boolean turn(int pages) {
        Optional<CTabFolder> tabs = tabsIn(page).findFirst();
        tabs.ifPresent(folder -> {
            folder.setSelection(Math.floorMod(folder.getSelectionIndex() + pages, folder.getItemCount()));
            folder.notifyListeners(SWT.Selection, new Event());
            folder.getSelection().getControl().setFocus();
        });
        return tabs.isPresent();
    }

    private static Stream<CTabFolder> tabsIn(Control control) {
        return control instanceof CTabFolder folder
                ? Stream.of(folder)
                : control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(DocumentView::tabsIn)
                        : Stream.empty();
    }

    abstract void create(Composite parent);

    /** Whether its figures are of the feeder before the last edits. */
    boolean showsStale(Document document) {
        return false;
    }

    /** @param change null when another feeder, or none, has come to the front */
    abstract void changed(Document.Change change);

    /** Null if no feeder is open. */
    final FeederEditor editor() {
        return editor;
    }

    final Optional<Document> document() {
        return Optional.ofNullable(editor).map(FeederEditor::document);
    }

    @Override
    public void setFocus() {
        page.setFocus();
    }
}
