package org.phasewright.io.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.phasewright.io.FeederReader;
import org.phasewright.io.FeederWriter;
import org.phasewright.io.FormatLog;
import org.phasewright.io.ReadContext;
import org.phasewright.io.files.InputLimits;
import org.phasewright.io.files.Refusal;
import org.phasewright.io.files.TextFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.Origin;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.xmi.FeederXmi;
import org.phasewright.model.xmi.FormatVersions;

/** The product's own .feeder files. */
public final class XmiFormat implements FeederReader, FeederWriter {
    @Override
    public Feeder read(Path source, ReadContext context) throws IOException {
        String text = TextFiles.read(source, InputLimits.OWN_FILE_BYTES, context);
        InputLimits.checkCount(text, '<', new Origin(source.toString(), 0), "elements");
        List<Problem> problems = new ArrayList<>();
        Feeder feeder = null;
        try {
            feeder = FeederXmi.read(text, source.toString(), FormatVersions.RELEASED, problems);
        } catch (BadDataException e) {
            problems = e.problems();
        }
        problems.forEach(problem ->
                context.error(problem.origin().file(), problem.origin().line(), problem.message()));
        return feeder;
    }

    @Override
    public Map<Path, byte[]> write(Feeder feeder, Path target, FormatLog log) throws IOException {
        byte[] bytes = FeederXmi.write(feeder).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > InputLimits.OWN_FILE_BYTES) {
            throw new Refusal(
                    new Origin(target.toString(), 0),
                    "The file would be past the limit of " + (InputLimits.OWN_FILE_BYTES >> 20)
                            + " MiB, and could not be opened again. Use readings of a shorter period, or with fewer digits.");
        }
        return Map.of(target, bytes);
    }

    @Override
    public boolean recognises(Path source) throws IOException {
        return TextFiles.startHolds(source, Pattern.compile("<feeder:Feeder\\s"));
    }
}
