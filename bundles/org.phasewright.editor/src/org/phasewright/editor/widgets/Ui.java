package org.phasewright.editor.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;

/** Makes and lays out the usual controls. */
public final class Ui {
    private Ui() {}

    /** A column of controls without margins. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    /** A row of controls across the top or bottom of a column. */
    public static Composite bar(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE) {
            @Override
            public Point computeSize(int width, int height, boolean changed) {
                ((GridLayout) getLayout()).numColumns = Math.max(1, getChildren().length);
                return super.computeSize(width, height, changed);
            }
        };
        GridLayoutFactory.fillDefaults()
                .margins(6, 3)
                .spacing(6, 0)
                .numColumns(20)
                .applyTo(bar);
        return wide(bar);
    }

    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(10, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    /** Hides a control of a grid together with its space. */
    public static void show(Control control, boolean shown) {
        GridData data = control.getLayoutData() instanceof GridData own ? own : new GridData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setLayoutData(data);
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    /** Sets a label's text as it is: an ampersand in a name is no mnemonic. */
    public static void setText(Label label, String text) {
        if (!label.getText().equals(literal(text))) {
            label.setText(literal(text));
            label.requestLayout();
        }
    }

    /** Text across a column, in as many lines as it needs. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(600, SWT.DEFAULT).applyTo(label);
        label.setText(text);
        return label;
    }

    /** A field for a short value, after its label. */
    public static Text field(Composite parent, String label, String value, Runnable changed) {
        label(parent, label);
        Text text = new Text(parent, SWT.BORDER);
        text.setText(value);
        text.addModifyListener(event -> changed.run());
        GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(text);
        return text;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Combo combo(Composite parent, List<String> items, IntConsumer chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(combo.getSelectionIndex());
            }
        });
        return combo;
    }

    public static Text search(Composite parent, String hint, Consumer<String> changed) {
        Text text = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        text.setMessage(hint);
        named(text, hint);
        text.addModifyListener(event -> changed.accept(text.getText()));
        return text;
    }

    /** Gives a control that has no label beside it a name for screen readers. */
    public static <T extends Control> T named(T control, String name) {
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        return control;
    }

    /** A button that drops a menu, which is filled each time. */
    public static Button menuButton(Composite parent, String text, IMenuListener fill) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill);
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text + " ▾");
        Menu dropped = menu.createContextMenu(button);
        button.addListener(SWT.Selection, event -> {
            dropped.setLocation(button.toDisplay(0, button.getSize().y));
            dropped.setVisible(true);
        });
        button.addDisposeListener(event -> menu.dispose());
        return button;
    }

    public static Action action(String label, Runnable work) {
        return new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public static Action check(String label, boolean checked, Runnable work) {
        Action action = action(label, work);
        action.setChecked(checked);
        return action;
    }

    /** A typed number of 0 or more; NaN if it is none. A decimal comma is taken unless it could be a thousands mark. */
    public static double number(String typed) {
        return typed.strip().matches("\\d+(\\.\\d*|,\\d\\d?)?|\\.\\d+|0,\\d+")
                ? Double.parseDouble(typed.replace(',', '.'))
                : Double.NaN;
    }

    public static CTabItem tab(CTabFolder tabs, String title, Control control) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(control);
        return item;
    }

    /** On GTK, what is typed after Tab would otherwise be added to the old value: 20 before 75 makes 2075. */
    public static void selectFieldsOnTab(Display display) {
        boolean[] byKey = {false};
        IntStream.of(SWT.Traverse, SWT.KeyDown, SWT.MouseDown)
                .forEach(type -> display.addFilter(
                        type,
                        event -> byKey[0] = type == SWT.Traverse || type == SWT.KeyDown && event.keyCode == SWT.TAB));
        display.addFilter(SWT.FocusIn, event -> {
            if (byKey[0] && event.widget instanceof Text text && (text.getStyle() & SWT.SINGLE) != 0) {
                text.selectAll();
            }
        });
    }

    /** For a label or a message, where an ampersand would mark a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** A line of text that wraps, across a view. */
    public static Label sentence(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(8, 0)
                .hint(200, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }
}
