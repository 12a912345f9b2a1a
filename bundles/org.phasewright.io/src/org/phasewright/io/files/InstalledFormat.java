package org.phasewright.io.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.phasewright.common.extensions.Extension;
import org.phasewright.io.FeederFormat;
import org.phasewright.io.FeederReader;
import org.phasewright.io.FeederWriter;
import org.phasewright.io.FormatLog;
import org.phasewright.io.Opened;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Origin;
import org.phasewright.solver.Progress;

/** A format as its plug-in declares it. Its class is loaded only when it is needed. */
public final class InstalledFormat {
    /** Something that the user may tell a format, such as which feeder of a file to read. */
    public record Option(String id, String label, String description) {}

    private final Extension declared;

    InstalledFormat(Extension declared) {
        this.declared = declared;
    }

    public String id() {
        return declared.attribute("id", "");
    }

    public String label() {
        return declared.attribute("label", id());
    }

    /** Empty for a format of folders. */
    public String ending() {
        return declared.attribute("ending", "").toLowerCase(Locale.ROOT);
    }

    String alsoReads() {
        return declared.attribute("alsoReads", "").toLowerCase(Locale.ROOT);
    }

    boolean isReadOnly() {
        return Boolean.parseBoolean(declared.attribute("readOnly", ""));
    }

    boolean isBuiltIn() {
        return declared.contributor().startsWith("org.phasewright.io");
    }

    public List<Option> options() {
        return declared.children("option").stream()
                .map(option -> new Option(
                        option.attribute("id", ""),
                        option.attribute("label", option.attribute("id", "")),
                        option.attribute("description", "")))
                .toList();
    }

    boolean looksAtContent() {
        return Boolean.parseBoolean(declared.attribute("recognises", ""));
    }

    /** One that fails on another format's file must not keep that from opening. */
    boolean recognises(Path source) {
        try {
            return looksAtContent()
                    && guarded(() -> declared.create() instanceof FeederReader reader && reader.recognises(source));
        } catch (IOException | Refusal e) {
            return false;
        }
    }

    /** @throws InvalidInputException if it has no such option */
    Opened read(Path source, Map<String, String> options, Progress progress) {
        List<String> known = options().stream().map(Option::id).toList();
        options.keySet().stream().filter(id -> !known.contains(id)).findFirst().ifPresent(id -> {
            throw new InvalidInputException("The format " + id() + " has no option " + id + ". It has "
                    + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
        });
        AtomicBoolean unrecorded = new AtomicBoolean();
        Opened opened = Readers.run(
                new RecordingContext(id(), options, progress),
                source,
                context -> guarded(() -> {
                    Object format = declared.create();
                    unrecorded.set(!(format instanceof FeederReader));
                    return format instanceof FeederReader reader
                            ? reader.read(source, context)
                            : ((FeederFormat) format).read(source, context);
                }));
        if (unrecorded.get() && opened.partial() != null) {
            new Provenance(
                            Optional.of(source),
                            id(),
                            opened.files(),
                            Set.of(),
                            Optional.of(new UnrecordedReads(source, path -> read(path, options, Progress.NONE))))
                    .mark(opened.partial());
        }
        return opened;
    }

    Map<Path, byte[]> write(Feeder feeder, Path target, FormatLog log) throws IOException {
        return guarded(() -> {
            if (declared.create() instanceof FeederWriter writer) {
                return writer.write(feeder, target, log);
            }
            throw new Refusal(new Origin(target.toString(), 0), cannotWrite());
        });
    }

    String cannotWrite() {
        return "The format " + label() + " can be read but not saved. Choose another ending, such as .feeder.";
    }

    private <T> T guarded(Callable<T> work) throws IOException {
        try {
            return work.call();
        } catch (IOException | Refusal | CancellationException e) {
            throw e;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
            throw new IOException(
                    "the format " + id() + " of plug-in " + declared.contributor() + " failed with " + e, e);
        }
    }
}
