package org.phasewright.io.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.common.extensions.Extensions;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Origin;

/** The installed formats, and the choice among them. */
public final class Formats {
    private static final String POINT = "org.phasewright.io.formats";

    private Formats() {}

    /** The built-in ones first, so that no plug-in can take their endings. */
    private static List<InstalledFormat> all() {
        return Extensions.of(POINT).stream()
                .map(InstalledFormat::new)
                .sorted(Comparator.comparing(format -> !format.isBuiltIn()))
                .toList();
    }

    /** @throws InvalidInputException if none has this id */
    static InstalledFormat named(String id) {
        return all().stream()
                .filter(format -> format.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("There is no format " + id + ". Installed: "
                        + all().stream().map(InstalledFormat::id).collect(Collectors.joining(", ")) + "."));
    }

    /**
     * The content decides wherever the name leaves a doubt: for a folder, and for an ending that is not one format's alone.
     *
     * @throws Refusal if no format takes it, or several do
     */
    public static InstalledFormat reading(Path source) {
        boolean folder = Files.isDirectory(source);
        String ending = FeederFiles.ending(source);
        List<InstalledFormat> all = all();
        List<InstalledFormat> owners = all.stream()
                .filter(format -> folder
                        ? format.isBuiltIn() && format.ending().isEmpty()
                        : !ending.isEmpty() && format.ending().equals(ending))
                .toList();
        if (!folder
                && owners.size() == 1
                && all.stream()
                        .noneMatch(format ->
                                format.looksAtContent() && format.alsoReads().equals(ending))) {
            return owners.get(0);
        }
        List<InstalledFormat> recognising =
                all.stream().filter(format -> format.recognises(source)).toList();
        Origin origin = new Origin(source.toString(), 0);
        if (recognising.size() > 1) {
            throw new Refusal(
                    origin,
                    "Several formats take this for theirs: "
                            + recognising.stream().map(InstalledFormat::id).collect(Collectors.joining(", "))
                            + ". Name one with --format.");
        }
        return Stream.of(
                        recognising.stream(),
                        owners.stream(),
                        all.stream()
                                .filter(format ->
                                        !ending.isEmpty() && format.alsoReads().equals(ending)))
                .flatMap(each -> each)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        origin,
                        ending.equals("csv")
                                ? "A feeder is several tables. Name the folder that holds them."
                                : unknownEnding(readableEndings())));
    }

    /** @throws InvalidInputException if no format saves under the path's ending */
    public static InstalledFormat writing(Path target) {
        String ending = Files.isDirectory(target) ? "" : FeederFiles.ending(target);
        InstalledFormat format = all().stream()
                .filter(each -> each.ending().equals(ending))
                .min(Comparator.comparing(InstalledFormat::isReadOnly))
                .orElseThrow(() -> new InvalidInputException(
                        target + ": " + unknownEnding(writableEndings().keySet())));
        if (format.isReadOnly()) {
            throw new InvalidInputException(target + ": " + format.cannotWrite());
        }
        return format;
    }

    /** The label of each format that saves, by its ending. The folder of tables has none. */
    public static Map<String, String> writableEndings() {
        Map<String, String> endings = new TreeMap<>();
        all().stream()
                .filter(format -> !format.ending().isEmpty() && !format.isReadOnly())
                .forEach(format -> endings.putIfAbsent(format.ending(), format.label()));
        return endings;
    }

    /** The formats' own endings, and then those that they also read. */
    public static List<String> readableEndings() {
        return Stream.concat(
                        all().stream().map(InstalledFormat::ending).sorted(),
                        all().stream().map(InstalledFormat::alsoReads))
                .filter(ending -> !ending.isEmpty())
                .distinct()
                .toList();
    }

    private static String unknownEnding(Collection<String> known) {
        return "No format has this ending. Use ." + String.join(", .", known) + " or a folder of tables.";
    }
}
