package org.phasewright.workbench.views;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.phasewright.editor.DocumentSelection;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.workbench.ActiveEditor;

/** A view of whichever feeder is in front. */
abstract class DocumentView extends ViewPart {
    private Composite page;
    private FeederEditor editor;

    @Override
    public final void createPartControl(Composite parent) {
        page = Ui.column(parent);
        create(page);
        DocumentSelection selection = new DocumentSelection(this::document);
        getSite().setSelectionProvider(selection);
        ActiveEditor.follow(getSite().getPage(), page, (active, change) -> {
            editor = active;
            page.setEnabled(active != null);
            changed(change);
            selection.changed(change);
        });
    }

    abstract void create(Composite parent);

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
