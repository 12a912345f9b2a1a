package org.phasewright.io.opendss;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.phasewright.io.FeederReader;
import org.phasewright.io.FeederWriter;
import org.phasewright.io.FormatLog;
import org.phasewright.io.ReadContext;
import org.phasewright.io.files.TextFiles;
import org.phasewright.io.opendss.builders.Draft;
import org.phasewright.io.opendss.builders.FeederBuilder;
import org.phasewright.io.opendss.checks.SnapshotWarnings;
import org.phasewright.io.opendss.internal.DssWriter;
import org.phasewright.io.opendss.script.Interpreter;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Summary;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.model.validation.Validation;

/** OpenDSS scripts. They are read as a description of a circuit; no command that shows, saves or calls another program is run. */
public final class DssFormat implements FeederReader, FeederWriter {
    @Override
    public Feeder read(Path source, ReadContext context) throws IOException {
        Script script = new Interpreter(source, context).run();
        String file = source.toString();
        if (!script.options.has("circuit")) {
            context.error(file, 0, "The script defines no circuit. Open the master file, the one with New Circuit.");
        }
        Draft draft = new Draft(script, script.remarks);
        new FeederBuilder(draft).build();
        if (!script.remarks.anyError()) {
            SnapshotWarnings.check(script);
        }
        script.remarks.report(file, "Read " + Summary.of(draft.feeder) + ".");
        return draft.feeder;
    }

    @Override
    public Map<Path, byte[]> write(Feeder feeder, Path target, FormatLog log) {
        List<Problem> errors = Validation.of(feeder).stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
        errors.forEach(error ->
                log.error(target.toString(), 0, "A feeder with errors cannot be exported. " + error.message()));
        return errors.isEmpty()
                ? Map.of(
                        target,
                        new DssWriter(feeder, target.toString(), log).text().getBytes(StandardCharsets.UTF_8))
                : Map.of();
    }

    @Override
    public boolean recognises(Path source) throws IOException {
        return TextFiles.startHolds(source, Pattern.compile("(?im)^\\h*new\\h+(object\\h*=\\h*)?\"?circuit\\."));
    }
}
