package org.phasewright.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.phasewright.api.OpenFeeder;
import org.phasewright.diagram.Edge;
import org.phasewright.diagram.Mounts;
import org.phasewright.editor.diagram.DiagramPage;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.tables.TablePage;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.Link;
import org.phasewright.model.Placed;
import org.phasewright.model.Protection;

/** One open feeder: its diagram, and a page of tables for each group of elements. */
public final class FeederEditor extends MultiPageEditorPart {
    public static final String ID = "org.phasewright.editor.feeder";

    /** Where plug-ins add to the diagram's context menu. */
    private static final String MENU = "org.phasewright.editor.diagram";

    private record Tables(String title, List<EClass> kinds) {}

    private static final List<Tables> TABLES = List.of(
            new Tables("Buses", List.of(Literals.BUS)),
            new Tables("Lines", List.of(Literals.LINE, Literals.SWITCH, Literals.REACTOR)),
            new Tables("Loads", List.of(Literals.LOAD)),
            new Tables("Profiles", List.of(Literals.PROFILE)),
            new Tables(
                    "Generation",
                    List.of(Literals.PV_SYSTEM, Literals.BATTERY, Literals.GENERATOR, Literals.INVERTER_CONTROL)),
            new Tables("Conductors", List.of(Literals.CONDUCTOR_TYPE)),
            new Tables("Transformers", List.of(Literals.TRANSFORMER, Literals.REGULATOR, Literals.WINDING)),
            new Tables("Sources, Banks", List.of(Literals.SOURCE, Literals.CAPACITOR, Literals.SHUNT_REACTOR)),
            new Tables("Protection", List.of(Literals.FUSE, Literals.RECLOSER, Literals.RELAY)),
            new Tables("Conditions, Costs", List.of(Literals.OPERATING_CONDITION, Literals.MOVE_COST)));

    private final Map<Integer, TablePage> tables = new HashMap<>();
    private DiagramPage diagram;

    public Document document() {
        return ((DocumentInput) getEditorInput()).document();
    }

    public DiagramPage diagram() {
        return diagram;
    }

    @Override
    protected void createPages() {
        diagram = new DiagramPage(addHolder("Diagram"), document());
        TABLES.forEach(each -> addHolder(each.title()));
        DocumentSelection selection = new DocumentSelection(() -> Optional.of(document()));
        getSite().setSelectionProvider(selection);
        getSite().registerContextMenu(MENU, diagram.viewer().getContextMenu(), selection);
        updateTitle();
        document().addListener(change -> {
            selection.changed(change);
            if (change == Document.Change.MODEL
                    || change == Document.Change.FILE
                    || change == Document.Change.RESULTS) {
                updateTitle();
            }
            if (change == Document.Change.REVEAL && document().selection().get(0) instanceof Element element) {
                turnTo(element);
            }
        });
    }

    private Composite addHolder(String title) {
        Composite holder = new Composite(getContainer(), SWT.NONE);
        holder.setLayout(new FillLayout());
        setPageText(addPage(holder), title);
        return holder;
    }

    private void updateTitle() {
        setPartName(document().file().title());
        setTitleToolTip(getEditorInput().getToolTipText());
        firePropertyChange(PROP_DIRTY);
    }

    /** To the diagram if the element is on it, and otherwise to its table. */
    private void turnTo(Element element) {
        if (element instanceof Placed
                || element instanceof Link link && !Edge.of(link).isEmpty()
                || element instanceof Protection device && Mounts.edge(device).isPresent()) {
            showDiagram();
        } else {
            showTable(element.eClass());
        }
    }

    /** To the next page or the one before. */
    public void turn(int pages) {
        setActivePage(Math.floorMod(getActivePage() + pages, getPageCount()));
    }

    public void showDiagram() {
        setActivePage(0);
    }

    public TablePage showTable(EClass kind) {
        int page = 1
                + IntStream.range(0, TABLES.size())
                        .filter(i -> TABLES.get(i).kinds().contains(kind))
                        .findFirst()
                        .orElseThrow();
        setActivePage(page);
        tables.get(page).show(kind);
        return tables.get(page);
    }

    @Override
    protected void pageChange(int page) {
        if (page > 0) {
            tables.computeIfAbsent(
                            page,
                            key -> new TablePage(
                                    (Composite) getControl(page),
                                    document(),
                                    TABLES.get(page - 1).kinds()))
                    .show();
            ((Composite) getControl(page)).layout();
        }
        super.pageChange(page);
    }

    @Override
    public void setFocus() {
        (getActivePage() > 0
                        ? tables.get(getActivePage()).grid()
                        : diagram.viewer().getControl())
                .setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == OpenFeeder.class
                ? type.cast(document())
                : type == Feeder.class ? type.cast(document().feeder()) : super.getAdapter(type);
    }

    @Override
    public boolean isDirty() {
        return document().file().isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!document().file().save(getSite().getShell())) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        document().file().saveAs(getSite().getShell());
    }

    @Override
    public void dispose() {
        document().close();
        super.dispose();
    }
}
