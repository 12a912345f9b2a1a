package org.phasewright.editor.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.phasewright.api.OpenOptions;
import org.phasewright.api.Phasewright;
import org.phasewright.diagram.Layout;
import org.phasewright.io.Opened;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.Problem;
import org.phasewright.solver.Progress;

/**
 * A feeder that is ready to be shown.
 *
 * @param source the path or example that it was read from; null for a new one
 * @param stamp of the .feeder file that it is saved to; null if it has none yet
 * @param unsaved whether it holds work that exists nowhere else
 */
public record Loaded(Feeder feeder, List<Problem> problems, String source, FileStamp stamp, boolean unsaved) {
    public static Loaded empty() {
        Feeder feeder = Elements.newFeeder("Untitled");
        // The metamodel's default is off, so that feeders from files keep their plans.
        feeder.setRollSpurs(true);
        return new Loaded(feeder, List.of(), null, null, false);
    }

    /** Reads and lays out, which is slow work. A damaged .feeder file is opened as far as it goes. */
    public static Loaded read(String source, OpenOptions options, Progress progress) throws BadDataException {
        boolean own = source.toLowerCase(Locale.ROOT).endsWith("." + FeederFiles.OWN_ENDING);
        FileStamp stamp = own ? FileStamp.of(Path.of(source)) : null;
        Opened opened = Phasewright.open(source, options, progress);
        return of(
                own && opened.partial() != null ? opened.partial() : opened.whole(), opened.problems(), source, stamp);
    }

    public static Loaded of(Feeder feeder, List<Problem> problems, String source, FileStamp stamp) {
        Elements.identify(feeder);
        Layout.complete(feeder);
        return new Loaded(feeder, problems, source, stamp, false);
    }
}
