package org.phasewright.io.opendss.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.phasewright.io.FeederFormat;
import org.phasewright.io.FormatLog;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.Problem;
import org.phasewright.model.internal.Severity;
import org.phasewright.model.internal.check.Validation;

/** OpenDSS scripts. They are read as a description of a circuit; nothing in them is run. */
public final class DssFormat implements FeederFormat {
    @Override
    public Feeder read(Path source, FormatLog log) throws IOException {
        Script script = new Interpreter(log).run(source);
        return new FeederBuilder(script, source, log).build();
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
}
