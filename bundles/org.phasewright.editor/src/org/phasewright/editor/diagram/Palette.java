package org.phasewright.editor.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.palette.CombinedTemplateCreationEntry;
import org.eclipse.gef.palette.ConnectionCreationToolEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PanningSelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.AbstractTool;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.elements.Elements;

/** The tools of the diagram. */
final class Palette {
    /** Names the kind to be made; the command makes the element. */
    record Kind(EClass type) implements CreationFactory {
        @Override
        public Object getNewObject() {
            return type;
        }

        @Override
        public Object getObjectType() {
            return type;
        }
    }

    static final List<EClass> PROTECTION = List.of(Literals.FUSE, Literals.RECLOSER, Literals.RELAY);

    private Palette() {}

    static PaletteRoot create() {
        PaletteRoot root = new PaletteRoot();
        ToolEntry select = new PanningSelectionToolEntry(
                "Select", "Click or drag a box to select. Hold Space or the middle button to pan.");
        select.setSmallIcon(Theme.icon("select"));
        root.add(group("Tools", Stream.of(select)));
        root.setDefaultEntry(select);
        root.add(group(
                "At a bus",
                Stream.of(
                                Literals.BUS,
                                Literals.SOURCE,
                                Literals.LOAD,
                                Literals.GENERATOR,
                                Literals.PV_SYSTEM,
                                Literals.BATTERY,
                                Literals.CAPACITOR,
                                Literals.SHUNT_REACTOR)
                        .map(type -> new CombinedTemplateCreationEntry(
                                Elements.kind(type),
                                type == Literals.BUS
                                        ? "Click to place a bus, or on a line to split it. Esc ends."
                                        : "Click on or near a bus. Esc ends.",
                                new Kind(type),
                                new Kind(type),
                                new SymbolIcon(type),
                                new SymbolIcon(type)))));
        root.add(group(
                "Between buses",
                Stream.of(Literals.LINE, Literals.SWITCH, Literals.TRANSFORMER, Literals.REGULATOR, Literals.REACTOR)
                        .map(type -> new ConnectionCreationToolEntry(
                                Elements.kind(type),
                                "Click one bus, then another. Esc ends.",
                                new Kind(type),
                                new SymbolIcon(type),
                                new SymbolIcon(type)))));
        root.add(group(
                "Protection",
                PROTECTION.stream()
                        .map(type -> new CombinedTemplateCreationEntry(
                                Elements.kind(type),
                                "Click a line, switch or transformer, towards the end where it measures. Esc ends.",
                                new Kind(type),
                                new Kind(type),
                                new SymbolIcon(type),
                                new SymbolIcon(type)))));
        return root;
    }

    private static PaletteGroup group(String label, Stream<? extends ToolEntry> entries) {
        PaletteGroup group = new PaletteGroup(label);
        entries.forEach(entry -> {
            entry.setToolProperty(AbstractTool.PROPERTY_UNLOAD_WHEN_FINISHED, false);
            group.add(entry);
        });
        return group;
    }
}
