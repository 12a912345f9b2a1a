package org.phasewright.editor.widgets;

import java.util.List;
import java.util.function.Function;
import org.phasewright.report.ListColumn;

/** One column of a {@link CellGrid}. */
public record GridColumn<T>(ListColumn<T> shown, String tooltip, Function<T, List<String>> choices) {
    public GridColumn(ListColumn<T> shown, String tooltip) {
        this(shown, tooltip, row -> List.of());
    }
}
