package org.phasewright.editor;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.phasewright.editor.document.Document;
import org.phasewright.model.Element;

/** A document's selection as Eclipse and other plug-ins see it: model elements, or the feeder where none is selected. */
public final class DocumentSelection implements ISelectionProvider {
    private final Supplier<Optional<Document>> document;
    private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();

    public DocumentSelection(Supplier<Optional<Document>> document) {
        this.document = document;
    }

    /** @param change null when the document itself is another */
    public void changed(Document.Change change) {
        if (change == null || change == Document.Change.SELECTION || change == Document.Change.MODEL) {
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> listener.selectionChanged(event));
        }
    }

    @Override
    public ISelection getSelection() {
        return document.get()
                .map(open ->
                        new StructuredSelection(open.selection().isEmpty() ? List.of(open.feeder()) : open.selection()))
                .orElse(StructuredSelection.EMPTY);
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection items) {
            document.get()
                    .ifPresent(open -> open.select(Stream.of(items.toArray())
                            .filter(Element.class::isInstance)
                            .map(Element.class::cast)
                            .filter(open::holds)
                            .toList()));
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
