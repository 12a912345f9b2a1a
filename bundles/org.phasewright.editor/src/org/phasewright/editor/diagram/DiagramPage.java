package org.phasewright.editor.diagram;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.SnapToGrid;
import org.eclipse.gef.dnd.TemplateTransferDropTargetListener;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.TransferDropTargetListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Drawing;
import org.phasewright.diagram.Edge;
import org.phasewright.diagram.Extent;
import org.phasewright.diagram.Layout;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.document.Fragment;
import org.phasewright.editor.widgets.Editable;
import org.phasewright.editor.widgets.InlineEditor;
import org.phasewright.editor.widgets.ScreenPen;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Tooltips;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.Element;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Link;
import org.phasewright.model.Placed;
import org.phasewright.model.Protection;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;
import org.phasewright.report.pictures.Colouring;

/** The single-line diagram: a GEF viewer with its palette and legend. */
public final class DiagramPage implements Editable {

    private static Fragment clipboard;

    private final Document document;
    private final Scene scene;
    private final ScrollingGraphicalViewer viewer = new ScrollingGraphicalViewer();
    private final RootPart root;
    private final FeederPart contents;
    private final FigureCanvas canvas;
    private final LegendBar legend;
    private final DiagramNotice notice;
    private final PalettePane palette;
    private final Framing framing;
    private final Camera camera;
    private boolean following;

    public DiagramPage(Composite parent, Document document) {
        this.document = document;
        scene = new Scene(document);
        Composite page = Ui.column(parent);
        legend = new LegendBar(page, scene, this);
        Ui.wide(new Label(page, SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite row = Ui.fill(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
        EditDomain domain = new EditDomain();
        domain.setCommandStack(document.stack());
        notice = new DiagramNotice(page, document);
        palette = new PalettePane(row, domain, document.feeder());
        legend.showPalette(palette.isShown());
        canvas = Ui.fill((FigureCanvas) viewer.createControl(row));
        Theme.background(canvas, Colours.PAPER);
        canvas.setScrollBarVisibility(FigureCanvas.ALWAYS);
        Ui.named(canvas, "Diagram");
        root = new RootPart(scene);
        contents = new FeederPart(scene);
        viewer.setRootEditPart(root);
        viewer.setEditPartFactory((context, model) -> model instanceof Edge edge
                ? new EdgePart(scene, edge, this::rename)
                : model instanceof Protection device
                        ? new ProtectionPart(scene, device, this::rename)
                        : new NodePart(scene, (Placed) model, this::rename));
        viewer.setProperty(SnapToGrid.PROPERTY_GRID_SPACING, new Dimension(PlacementPolicy.GRID, PlacementPolicy.GRID));
        domain.addViewer(viewer);
        viewer.setContents(contents);
        root.pane().setContent(contents.getFigure(), root.getLayer(LayerConstants.CONNECTION_LAYER));
        camera = new Camera(scene, root, contents, canvas);
        framing = new Framing(document, camera);
        listen(domain);
        document.addListener(canvas, this::changed);
    }

    /** Solves the feeder if the colours need that. */
    public void colourBy(Colouring.Mode mode) {
        document.overlay().setMode(mode);
        if (mode.needsResults() && document.overlay().flow().isEmpty()) {
            document.studies().flow();
        }
    }

    public void togglePalette() {
        palette.toggle();
        legend.showPalette(palette.isShown());
    }

    private void listen(EditDomain domain) {
        Editable.attach(canvas, this);
        viewer.addSelectionChangedListener(event -> {
            if (!following) {
                document.select(Untyped.elements(viewer.getSelectedEditParts()));
            }
            root.pane().repaint();
        });
        // As JFace's type, since GEF will remove the method that takes its own.
        viewer.addDropTargetListener((TransferDropTargetListener) new TemplateTransferDropTargetListener(viewer) {
            @Override
            protected CreationFactory getFactory(Object template) {
                return (CreationFactory) template;
            }
        });
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> DiagramMenu.fill(manager, this, document));
        viewer.setContextMenu(menu);
        canvas.addListener(SWT.KeyDown, event -> key(event, domain));
        Tooltips.attach(
                canvas,
                (x, y) -> markedAt(x, y)
                        .or(() -> Untyped.elements(Collections.singletonList(
                                        viewer.findObjectAt(new org.eclipse.draw2d.geometry.Point(x, y))))
                                .stream()
                                .findFirst())
                        .map(scene::describe)
                        .orElse(""));
        // Markers are no edit parts, so this comes after GEF has found nothing there.
        canvas.addListener(
                SWT.MouseUp,
                event -> markedAt(event.x, event.y)
                        .filter(any -> event.button == 1 && domain.getActiveTool() instanceof SelectionTool)
                        .ifPresent(moved -> Work.later(() -> document.select(List.of(moved)))));
        canvas.addPaintListener(event -> {
            if (contents.getChildren().isEmpty()) {
                event.gc.setForeground(Theme.colour(Colours.MUTED));
                event.gc.drawText(
                        "Choose Bus in the palette and click here to place it.\nJoin buses with Line, then put a Source and Loads on them.",
                        40,
                        40,
                        true);
            }
        });
    }

    private Optional<Element> markedAt(int x, int y) {
        return scene.annotations()
                .movedAt(camera.view().x() + x / camera.zoom(), camera.view().y() + y / camera.zoom(), camera.zoom());
    }

    private void key(Event event, EditDomain domain) {
        List<Placed> placed = Untyped.list(document.selection(), Placed.class);
        int dx = event.keyCode == SWT.ARROW_LEFT ? -1 : event.keyCode == SWT.ARROW_RIGHT ? 1 : 0;
        int dy = event.keyCode == SWT.ARROW_UP ? -1 : event.keyCode == SWT.ARROW_DOWN ? 1 : 0;
        if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            delete();
        } else if (event.keyCode == SWT.ESC) {
            domain.loadDefaultTool();
            document.overlay().endTrace();
        } else if (event.keyCode == SWT.F2
                && document.selection().size() == 1
                && document.selection().get(0) instanceof Element element) {
            rename(element);
        } else if (dx + dy != 0 && placed.isEmpty()) {
            camera.pan(60 * dx, 60 * dy);
        } else if (dx + dy != 0) {
            document.edit(
                    "Move",
                    () -> Edits.move(document.feeder(), placed, each ->
                            new int[] {dx * PlacementPolicy.GRID, dy * PlacementPolicy.GRID}));
        }
    }

    private void changed(Document.Change change) {
        if (change != Document.Change.ACTIVITY) {
            Tooltips.hide(canvas);
        }
        switch (change) {
            case MODEL -> {
                scene.updateRoutes();
                following = true;
                contents.update();
                following = false;
                follow();
                recolour();
            }
            case RESULTS -> {
                recolour();
                framing.showPlan();
            }
            case PROBLEMS -> root.pane().repaint();
            case SELECTION -> follow();
            case REVEAL -> place(document.selection().get(0)).ifPresent(framing::reveal);
            default -> {}
        }
    }

    private void recolour() {
        scene.updateColours();
        legend.update();
        notice.update();
        root.pane().repaint();
    }

    private List<GraphicalEditPart> parts(EObject object) {
        Stream<?> models = object instanceof Link link
                ? Edge.of(link).stream()
                : object instanceof Placed || object instanceof Protection ? Stream.of(object) : Stream.empty();
        return Untyped.list(models.map(viewer.getEditPartRegistry()::get).toList(), GraphicalEditPart.class);
    }

    private Optional<double[]> place(EObject object) {
        if (object instanceof Protection device) {
            return scene.mounts().of(device).map(mount -> new double[] {mount.x(), mount.y()});
        }
        return parts(object).stream()
                .findFirst()
                .map(part -> object instanceof Placed placed
                        ? new double[] {placed.getX(), placed.getY()}
                        : ((EdgeFigure) part.getFigure()).middle());
    }

    private void follow() {
        if (!Untyped.elements(viewer.getSelectedEditParts()).equals(document.selection())) {
            following = true;
            viewer.setSelection(new StructuredSelection(document.selection().stream()
                    .flatMap(object -> parts(object).stream())
                    .toList()));
            following = false;
        }
    }

    public GraphicalViewer viewer() {
        return viewer;
    }

    public Camera camera() {
        return camera;
    }

    public Extent extent() {
        return contents.extent();
    }

    /** Draws the whole diagram as it is shown, for the overview. */
    public void draw(GC gc, double scale, double x, double y) {
        ScreenPen.draw(gc, scale, x, y, pen -> root.pane().draw(pen, extent().grown(60 / scale)));
    }

    /** The diagram as it is shown, without selection and badges. */
    public Drawing drawing() {
        return new Drawing(
                document.feeder(), scene.colouring().looks(), scene.colouring().marks());
    }

    public void rename(Element element) {
        place(element).ifPresent(at -> {
            Point pixel = camera.pixel(at[0], at[1] - 26);
            new InlineEditor(
                    canvas,
                    new Rectangle(pixel.x - 70, pixel.y - 12, 140, 24),
                    Elements.name(element),
                    text -> {
                        Work.later(() -> Work.attempt(
                                canvas.getShell(),
                                "Rename",
                                () -> Edits.set(
                                        document,
                                        List.of(new Edits.Entry(
                                                element, Property.of(FeederPackage.Literals.ELEMENT__NAME), text)))));
                        return true;
                    },
                    key -> {});
        });
    }

    public void arrange(boolean onMap) {
        document.edit("Arrange", () -> {
            if (onMap) {
                Layout.onMap(document.feeder());
            } else {
                Layout.asTree(document.feeder());
            }
        });
        camera.fit();
    }

    @Override
    public void copy() {
        if (!document.selection().isEmpty()) {
            clipboard = new Fragment(document);
        }
    }

    @Override
    public void paste() {
        if (clipboard != null) {
            Work.attempt(canvas.getShell(), "Paste", () -> clipboard.pasteInto(document));
        }
    }

    @Override
    public void delete() {
        Work.attempt(canvas.getShell(), "Delete", () -> Edits.delete(document, document.selection()));
    }

    @Override
    public void selectAll() {
        document.select(Untyped.elements(contents.getChildren()));
    }
}
