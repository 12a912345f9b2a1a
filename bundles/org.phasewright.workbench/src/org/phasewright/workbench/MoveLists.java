package org.phasewright.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasewright.api.FeederSnapshot;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.Options;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.FileDialogs;
import org.phasewright.editor.widgets.ProblemsDialog;
import org.phasewright.editor.widgets.Work;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.problems.Problem;

/** Makes a list of moves one of a feeder's kept plans. */
public final class MoveLists {
    private static final String TITLE = "Import Moves";

    private MoveLists() {}

    /** @param given empty to ask the user */
    public static void read(Document document, Optional<Path> given) {
        FeederSnapshot snapshot = new FeederSnapshot(document.feeder());
        Options terms = document.studies().choices().forBalance();
        List<Problem> remarks = new ArrayList<>();
        given.or(() -> FileDialogs.open(Feeders.shell(), TITLE, List.of("csv", "xlsx")).stream()
                        .findFirst())
                .flatMap(file -> Work.inBackground(Feeders.shell(), TITLE, progress -> {
                            KeptPlan listed = KeptPlans.read(file, terms, remarks::add);
                            // From its assessment the plan has the identifiers of its elements, which a table lacks.
                            return snapshot.study().assess(listed, terms, progress);
                        })
                        .map(assessed -> Map.entry(FeederFiles.stem(file), assessed)))
                .ifPresent(named -> {
                    document.planning().add(TITLE, named.getKey(), named.getValue());
                    Feeders.activateView(Perspective.KEPT);
                    if (!remarks.isEmpty()) {
                        new ProblemsDialog(Feeders.shell(), "Imported, with remarks", remarks).open();
                    }
                });
    }
}
