package org.phasewright.api;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasewright.common.text.Wording;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.Provenance;
import org.phasewright.io.files.SafeFiles;
import org.phasewright.io.tables.TableSet;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.model.Feeder;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.elements.MadeMoves;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;

/** The files that are about to be written. None may be an input or another of them, under whatever name or link, and no kept plan may be lost. */
public final class Outputs {
    private final List<Path> paths = new ArrayList<>();
    private final List<Path> feeders = new ArrayList<>();
    private final List<Path> inputs = new ArrayList<>();

    /** @param file null if it was not asked for */
    public Outputs file(Path file) {
        Optional.ofNullable(file).ifPresent(paths::add);
        return this;
    }

    /** @param target where a feeder is to be saved, which may be a folder of tables; null if it was not asked for */
    public Outputs feeder(Path target) {
        file(target);
        Optional.ofNullable(target).ifPresent(feeders::add);
        if (target != null
                && (Files.isDirectory(target) || FeederFiles.ending(target).isEmpty())) {
            TableKind.OF_FEEDER.forEach(kind -> file(target.resolve(kind.id() + ".csv")));
        }
        return this;
    }

    /** @param input a file that is read beside the feeder; null for none */
    public Outputs sparing(Path input) {
        Optional.ofNullable(input).ifPresent(inputs::add);
        return this;
    }

    /** @throws InvalidInputException if one of them is a file that the feeder was read from, is to be spared or is named twice, or if a feeder is to be saved over plans that this one does not have */
    public void check(Feeder feeder) {
        Provenance read = Provenance.of(feeder);
        for (int i = 0; i < paths.size(); i++) {
            Path path = paths.get(i);
            Optional<String> clash = clash(path, read, paths.subList(0, i));
            if (clash.isPresent()) {
                throw new InvalidInputException(path + clash.get());
            }
        }
        for (Path target : feeders) {
            List<String> lost = plansIn(target).stream()
                    .filter(old -> feeder.getPlans().stream()
                            .noneMatch(own -> MadeMoves.areAlike(own.getMoves(), old.getMoves())))
                    .map(KeptPlan::getName)
                    .toList();
            if (!lost.isEmpty()) {
                throw new InvalidInputException(target + " keeps plans that would be lost: " + Wording.some(lost)
                        + ". Choose another name, or delete that file first.");
            }
        }
    }

    private static List<KeptPlan> plansIn(Path file) {
        try {
            // Looking at the text first spares most files a parse.
            return FeederFiles.ending(file).equals(FeederFiles.OWN_ENDING)
                            && Files.isRegularFile(file)
                            && Files.readString(file, StandardCharsets.ISO_8859_1)
                                    .contains("<plans ")
                    ? Phasewright.open(file).whole().getPlans()
                    : List.of();
        } catch (IOException | BadDataException e) {
            throw new InvalidInputException(
                    file + " may keep plans, and cannot be read. Choose another name, or delete that file first.", e);
        }
    }

    private Optional<String> clash(Path path, Provenance read, List<Path> earlier) {
        String source = read.source().map(Path::toString).orElse("the feeder");
        if (read.isSource(path)) {
            return Optional.of(" is the feeder that is read, and would be overwritten. Choose another name.");
        }
        if (read.includes(path)) {
            return Optional.of(" is read as a part of " + source + ", and would be overwritten. Choose another name.");
        }
        if (TableSet.isTable(path) && read.isSource(path.toAbsolutePath().getParent())) {
            return Optional.of(
                    " would be taken for one of the tables of " + source + ". Choose another name or folder.");
        }
        if (earlier.stream().anyMatch(other -> SafeFiles.isSame(other, path))) {
            return Optional.of(" is named twice, and one would overwrite the other.");
        }
        return Optional.of(" is read, and would be overwritten. Choose another name.")
                .filter(any -> inputs.stream().anyMatch(input -> SafeFiles.isSame(input, path)));
    }
}
