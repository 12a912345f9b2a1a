package org.phasewright.editor.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Shell;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.NewElements;
import org.phasewright.io.tables.library.Nameplates;
import org.phasewright.model.ConductorType;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Line;
import org.phasewright.model.Transformer;
import org.phasewright.model.elements.Elements;

/** Puts equipment from the library into a feeder, which keeps its own copy. */
public final class LibraryPicks {
    /** Stands among a line's conductor types for one that is yet to be picked. */
    static final String CHOICE = "From the library…";

    private LibraryPicks() {}

    /** Gives a type to the lines among the objects, or else to the transformers. With neither, it adds a conductor type. */
    public static void pickFor(Shell shell, Document document, List<? extends EObject> objects) {
        List<Line> lines = objects.stream()
                .filter(Line.class::isInstance)
                .map(Line.class::cast)
                .toList();
        boolean transformers = lines.isEmpty() && objects.stream().anyMatch(Transformer.class::isInstance);
        if (transformers) {
            pickTransformer(shell, document, objects);
            return;
        }
        new LibraryDialog(shell, false).pick().ifPresent(picked -> {
            List<ConductorType> kept = new ArrayList<>();
            document.edit("Use " + picked.getName(), () -> {
                kept.add(NewElements.keep(document.feeder(), (ConductorType) picked));
                lines.forEach(line -> line.setConductorType(kept.get(0)));
            });
            document.select(lines.isEmpty() ? kept : lines);
        });
    }

    /** With no transformer among the objects, it adds one. */
    static void pickTransformer(Shell shell, Document document, List<? extends EObject> objects) {
        List<Transformer> targets = objects.stream()
                .map(Elements::owner)
                .filter(Transformer.class::isInstance)
                .map(Transformer.class::cast)
                .distinct()
                .collect(Collectors.toList());
        new LibraryDialog(shell, true).pick().ifPresent(picked -> {
            document.edit("Use " + picked.getName(), () -> {
                if (targets.isEmpty()) {
                    targets.add((Transformer) NewElements.add(document.feeder(), FeederPackage.Literals.TRANSFORMER));
                }
                targets.forEach(target -> Nameplates.apply((Transformer) picked, target));
            });
            document.select(targets);
        });
    }
}
