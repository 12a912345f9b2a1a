package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.document.Planning;
import org.phasewright.editor.widgets.CellGrid;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.model.xmi.FeederXmi;
import org.phasewright.testing.Fixtures;
import org.phasewright.workbench.Feeders;

/** Works an editor through its palette, mouse events and menu commands. Positions are the diagram's own. */
record User(FeederEditor editor) {
    private static final int PATIENCE_SECONDS = 300;

    Document document() {
        return editor.document();
    }

    Feeder feeder() {
        return document().feeder();
    }

    Control canvas() {
        return editor.diagram().viewer().getControl();
    }

    static void settle() {
        Work.settle(Display.getCurrent());
    }

    static void waitFor(String what, BooleanSupplier done) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        for (settle(); !done.getAsBoolean(); settle()) {
            assertTrue(System.nanoTime() < deadline, "Waited in vain for " + what);
            LockSupport.parkNanos(2_000_000);
        }
    }

    void run(String command) {
        run(command, Map.of());
    }

    void run(String command, Map<String, String> parameters) {
        settle();
        Fixtures.sure(() -> PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(
                        ParameterizedCommand.generateCommand(
                                PlatformUI.getWorkbench()
                                        .getService(ICommandService.class)
                                        .getCommand("org.phasewright.workbench." + command),
                                parameters),
                        null));
        awaitStudies();
    }

    void awaitStudies() {
        waitFor("the study", () -> !document().studies().isRunning());
    }

    List<Problem> errors() {
        waitFor("validation", document().validation()::isCurrent);
        return document().validation().problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
    }

    User tool(String label) {
        PaletteViewer palette = editor.diagram().viewer().getEditDomain().getPaletteViewer();
        List<?> groups = palette.getPaletteRoot().getChildren();
        palette.setActiveTool(groups.stream()
                .flatMap(group -> ((List<?>) ((PaletteContainer) group).getChildren()).stream())
                .map(ToolEntry.class::cast)
                .filter(entry -> entry.getLabel().equals(label))
                .findFirst()
                .orElseThrow());
        return this;
    }

    User click(int x, int y) {
        mouse(SWT.MouseMove, x, y, false);
        mouse(SWT.MouseDown, x, y, false);
        mouse(SWT.MouseUp, x, y, true);
        return this;
    }

    void drag(int x, int y, int toX, int toY) {
        mouse(SWT.MouseMove, x, y, false);
        mouse(SWT.MouseDown, x, y, false);
        mouse(SWT.MouseMove, (x + toX) / 2, (y + toY) / 2, true);
        mouse(SWT.MouseMove, toX, toY, true);
        mouse(SWT.MouseUp, toX, toY, true);
    }

    void mouse(int type, int x, int y, boolean held) {
        Point pixel = editor.diagram().camera().pixel(x, y);
        Event event = new Event();
        event.x = pixel.x;
        event.y = pixel.y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = held ? SWT.BUTTON1 : 0;
        canvas().notifyListeners(type, event);
        settle();
    }

    void set(EObject object, EStructuralFeature feature, String text) {
        Edits.set(document(), List.of(new Edits.Entry(object, Property.of(feature), text)));
    }

    void setMoveCost(Equipment equipment, String text) {
        Property cost = Property.inForm(equipment.eClass()).stream()
                .filter(each -> each.label().equals("Move cost"))
                .findFirst()
                .orElseThrow();
        Edits.set(document(), List.of(new Edits.Entry(equipment, cost, text)));
    }

    /** Types into a field under Properties, once it is there, and presses Enter. */
    static void fill(String property, String text) {
        Text field = shown(Text.class, property, each -> property.equals(each.getData("property")));
        field.setText(text);
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    /** Presses a button of the window, once it is there. */
    static void push(String label) {
        shown(Button.class, label, each -> each.getText().equals(label)).notifyListeners(SWT.Selection, new Event());
    }

    private static <T extends Control> T shown(Class<T> kind, String what, Predicate<T> wanted) {
        Supplier<Optional<T>> found =
                () -> inWindow(kind).filter(Control::isVisible).filter(wanted).findFirst();
        waitFor(what, () -> found.get().isPresent());
        return found.get().orElseThrow();
    }

    String xmi() {
        return Fixtures.sure(() -> FeederXmi.write(feeder()));
    }

    /** Presses a button once the dialog opens. The result is all the text of that dialog. */
    static CompletableFuture<String> answerDialog(String title, String label) {
        CompletableFuture<String> text = new CompletableFuture<>();
        Display.getCurrent().timerExec(100, () -> answer(title, label, text));
        return text;
    }

    private static void answer(String title, String label, CompletableFuture<String> text) {
        for (Shell shell : Feeders.shell().getShells()) {
            Optional<Button> button = controls(shell, Button.class)
                    .filter(each -> each.getText().equals(label))
                    .findFirst();
            if (shell.isVisible() && shell.getText().equals(title) && button.isPresent()) {
                text.complete(controls(shell, Label.class).map(Label::getText).collect(Collectors.joining("\n")));
                button.get().notifyListeners(SWT.Selection, new Event());
                return;
            }
        }
        Display.getCurrent().timerExec(100, () -> answer(title, label, text));
    }

    /** Once the dialog opens, tries each step in turn until it returns true. */
    static void inDialog(String title, List<Predicate<Shell>> steps) {
        Display.getCurrent().timerExec(100, new Runnable() {
            private int done;

            @Override
            public void run() {
                done += Stream.of(Feeders.shell().getShells())
                                .anyMatch(shell -> shell.isVisible()
                                        && shell.getText().startsWith(title)
                                        && steps.get(done).test(shell))
                        ? 1
                        : 0;
                if (done < steps.size()) {
                    Display.getCurrent().timerExec(100, this);
                }
            }
        });
    }

    /** A step that waits for the button to be enabled. */
    static Predicate<Shell> press(String label) {
        return shell -> controls(shell, Button.class)
                .filter(button -> button.getText().replace("&", "").equals(label) && button.isEnabled())
                .findFirst()
                .map(button -> {
                    Display.getCurrent().asyncExec(() -> button.notifyListeners(SWT.Selection, new Event()));
                    return true;
                })
                .orElse(false);
    }

    /** A step that fills the dialog's first text fields. */
    static Predicate<Shell> type(String... values) {
        return shell -> {
            List<Text> fields =
                    controls(shell, Text.class).filter(Text::getEditable).toList();
            IntStream.range(0, values.length).forEach(i -> fields.get(i).setText(values[i]));
            return true;
        };
    }

    static void paste(CellGrid<?> grid, String text) {
        Clipboard clipboard = new Clipboard(grid.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        grid.edits().paste();
        clipboard.dispose();
    }

    static <T> Stream<T> controls(Control control, Class<T> kind) {
        Stream<T> own = Stream.of(control).filter(kind::isInstance).map(kind::cast);
        return control instanceof Composite parent
                ? Stream.concat(own, Arrays.stream(parent.getChildren()).flatMap(child -> controls(child, kind)))
                : own;
    }

    static Stream<ListTable<?>> lists(Control within) {
        return controls(within, Table.class).flatMap(table -> ListTable.of(table).stream());
    }

    static User open(String source) {
        return new User(Feeders.open(source).orElseThrow());
    }

    /** The window's own controls of a kind. */
    static <T> Stream<T> inWindow(Class<T> kind) {
        return controls(Feeders.shell(), kind);
    }

    static ListTable<?> list(String name) {
        return lists(Feeders.shell())
                .filter(list -> list.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** All that the window's labels say now. */
    static String labels() {
        settle();
        return inWindow(Label.class)
                .filter(Label::isVisible)
                .map(Label::getText)
                .collect(Collectors.joining("\n"));
    }

    static void turnTo(String tab) {
        inWindow(CTabFolder.class)
                .flatMap(folder -> Stream.of(folder.getItems()))
                .filter(item -> item.getText().startsWith(tab)
                        && item.getParent().isVisible()
                        && !item.getControl().getClass().equals(Composite.class))
                .forEach(item -> {
                    item.getParent().setSelection(item);
                    item.getParent().notifyListeners(SWT.Selection, new Event());
                });
        settle();
    }

    static String clipboard() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String text = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return text;
    }

    Path export(String what, Path file) {
        run("export", Map.of("what", what, "file", file.toString()));
        return file;
    }

    Planning planning() {
        return document().planning();
    }

    /** Clicks a link of the window. */
    static void follow(String text) {
        inWindow(Link.class)
                .filter(link -> link.isVisible() && link.getText().startsWith("<a>" + text))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        settle();
    }
}
