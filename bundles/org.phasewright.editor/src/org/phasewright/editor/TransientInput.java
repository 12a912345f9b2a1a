package org.phasewright.editor;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** An input that Eclipse neither stores nor decorates: the workbench reopens its own files. */
public interface TransientInput extends IEditorInput {
    @Override
    default ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    default IPersistableElement getPersistable() {
        return null;
    }

    @Override
    default <T> T getAdapter(Class<T> type) {
        return null;
    }
}
