package org.phasewright.editor;

import java.util.Objects;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.phasewright.editor.document.Document;

/** Hands a document to an editor. */
public record DocumentInput(Document document) implements IEditorInput {
    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public String getName() {
        return document.file().title();
    }

    @Override
    public String getToolTipText() {
        return Objects.requireNonNullElse(document.file().source(), "Not saved yet");
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }
}
