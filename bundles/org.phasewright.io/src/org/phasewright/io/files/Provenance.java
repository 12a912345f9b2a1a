package org.phasewright.io.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Feeder;

/**
 * What a feeder was read from. It goes along with the feeder, so that nothing made from it is saved over one of its files.
 *
 * @param source the file or folder that was named; empty for a feeder that was drawn or built
 * @param format the id of the format that read it
 * @param watched folders that were listed and files that were looked for
 * @param unrecorded for a format that opens its files itself: whether it reads a file
 */
public record Provenance(
        Optional<Path> source, String format, Set<Path> read, Set<Path> watched, Optional<Predicate<Path>> unrecorded) {
    private static final Provenance NONE = new Provenance(Optional.empty(), "", Set.of(), Set.of(), Optional.empty());

    public static Provenance of(Feeder feeder) {
        return feeder.eAdapters().stream()
                .filter(Mark.class::isInstance)
                .map(mark -> ((Mark) mark).provenance)
                .findFirst()
                .orElse(NONE);
    }

    public Feeder mark(Feeder feeder) {
        feeder.eAdapters().removeIf(Mark.class::isInstance);
        feeder.eAdapters().add(new Mark(this));
        return feeder;
    }

    /** With further files, such as readings. */
    public Provenance and(Collection<Path> more) {
        return new Provenance(
                source,
                format,
                Stream.concat(read.stream(), more.stream()).collect(Collectors.toUnmodifiableSet()),
                watched,
                unrecorded);
    }

    /** Every path whose change may change the feeder, as far as that is known. */
    public List<Path> paths() {
        return Stream.of(source.stream(), read.stream(), watched.stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    /** Under whatever name or link. */
    public boolean isSource(Path path) {
        return source.filter(own -> SafeFiles.isSame(own, path)).isPresent();
    }

    /** Whether a file at this path is, or would be, read as a part of the feeder. */
    public boolean includes(Path path) {
        boolean exists = Files.exists(path);
        return exists && read.stream().anyMatch(own -> SafeFiles.isSame(own, path))
                || watched.stream().anyMatch(own -> !Files.isDirectory(own) && SafeFiles.isSame(own, path))
                || Files.isRegularFile(path)
                        && unrecorded.filter(reads -> reads.test(path)).isPresent();
    }

    private static final class Mark extends AdapterImpl {
        private final Provenance provenance;

        Mark(Provenance provenance) {
            this.provenance = provenance;
        }
    }
    /** A copy of the feeder that has its provenance too. */
    public static Feeder copy(Feeder feeder) {
        return of(feeder).mark(EcoreUtil.copy(feeder));
    }
}
