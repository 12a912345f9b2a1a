package org.phasewright.editor.widgets;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;

/** Tooltips for what lies under the pointer in a canvas. One goes at any click, key or move, and none comes while a menu is open. */
public final class Tooltips {
    private Tooltips() {}

    /** @param text for a pixel; empty for none */
    public static void attach(Control control, BiFunction<Integer, Integer, String> text) {
        Display display = control.getDisplay();
        Set<Menu> open = new HashSet<>();
        Listener watcher = event -> {
            if (event.widget instanceof Menu menu && event.type == SWT.Show) {
                open.add(menu);
            } else if (event.type == SWT.Hide) {
                open.remove(event.widget);
            }
            hide(control);
        };
        int[] events = {
            SWT.Show,
            SWT.Hide,
            SWT.MouseDown,
            SWT.MouseMove,
            SWT.MouseExit,
            SWT.MouseVerticalWheel,
            SWT.KeyDown,
            SWT.MenuDetect
        };
        IntStream.of(events).forEach(type -> display.addFilter(type, watcher));
        control.addDisposeListener(event -> IntStream.of(events).forEach(type -> display.removeFilter(type, watcher)));
        control.addListener(SWT.MouseHover, event -> {
            open.removeIf(menu -> menu.isDisposed() || !menu.isVisible());
            String shown =
                    open.isEmpty() && (event.stateMask & SWT.BUTTON_MASK) == 0 ? text.apply(event.x, event.y) : "";
            control.setToolTipText(shown.isEmpty() ? null : Ui.literal(shown));
        });
    }

    /** For when what it says may no longer be true. */
    public static void hide(Control control) {
        if (control.getToolTipText() != null) {
            control.setToolTipText(null);
        }
    }
}
