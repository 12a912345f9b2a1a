package org.phasewright.io.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.phasewright.io.Opened;
import org.phasewright.model.elements.Fingerprint;

/**
 * Finds out whether a {@link org.phasewright.io.FeederFormat} reads a file beside its source. It reads again in a folder of links from
 * which that file is missing, and the file is an input if the feeder is then another.
 */
record UnrecordedReads(Path source, Function<Path, Opened> reader) implements Predicate<Path> {
    @Override
    public boolean test(Path file) {
        try {
            Path named = source.toAbsolutePath().normalize();
            Path folder = named.getParent().toRealPath();
            Path suspect = file.toRealPath();
            if (!suspect.startsWith(folder)) {
                return false;
            }
            Path mirror = Files.createTempDirectory("phasewright");
            try {
                link(folder, mirror, suspect);
                return !content(named).equals(content(mirror.resolve(named.getFileName())));
            } finally {
                delete(mirror);
            }
        } catch (IOException e) {
            // As where links cannot be made. To refuse is the smaller harm.
            return true;
        }
    }

    private Optional<String> content(Path path) {
        return Optional.of(reader.apply(path))
                .filter(Opened::isWhole)
                .map(opened -> opened.partial().getName() + Fingerprint.of(opened.partial()));
    }

    private static void link(Path folder, Path mirror, Path without) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                Path twin = mirror.resolve(entry.getFileName());
                if (SafeFiles.isSame(entry, without)) {
                    continue;
                }
                if (without.startsWith(entry)) {
                    link(entry, Files.createDirectory(twin), without);
                } else {
                    Files.createSymbolicLink(twin, entry);
                }
            }
        }
    }

    /** The links alone, never what they lead to. */
    private static void delete(Path mirror) throws IOException {
        try (Stream<Path> made = Files.walk(mirror)) {
            for (Path path : made.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
