package org.phasewright.editor;

import java.util.Objects;
import org.phasewright.editor.document.Document;

/** Hands a document to an editor. */
public record DocumentInput(Document document) implements TransientInput {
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
}
