package org.phasewright.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.Opened;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.Provenance;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.LoadGrowth;
import org.phasewright.model.elements.Metamodel;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.validation.Validation;
import org.phasewright.solver.Progress;

/** Where a program starts: opening, checking and saving feeders. A {@link Study} solves and balances one. */
public final class Phasewright {
    private Phasewright() {}

    /**
     * Reads a feeder in the format that its ending or its content shows. Show the result's problems, which tell what was left out.
     *
     * @param name a file, a folder of tables, or an example such as {@code example:bus35}
     */
    public static Opened open(String name) {
        return FeederFiles.open(name);
    }

    /** As {@link #open(String)}. */
    public static Opened open(Path source) {
        return FeederFiles.open(source);
    }

    /**
     * As {@link #open(String)}.
     *
     * @throws org.phasewright.model.problems.InvalidInputException if there is no such format or option
     * @throws java.util.concurrent.CancellationException if told to stop
     */
    public static Opened open(String name, OpenOptions options, Progress progress) {
        Metamodel.load();
        return FeederFiles.open(name, source -> options.open(source, progress));
    }

    /** A copy with the same identifiers and plans. Nothing made from it is saved over the files of the original. */
    public static Feeder copy(Feeder feeder) {
        return Provenance.copy(feeder);
    }

    /**
     * A copy in which every load draws more or less, its readings too. Generation stays as it is.
     *
     * @param factor 1.2 for 20 % more
     */
    public static Feeder withLoad(Feeder feeder, double factor) {
        Feeder grown = copy(feeder);
        LoadGrowth.apply(grown, factor);
        // So that no report of it passes for one of today's loads.
        grown.setName(
                Objects.toString(feeder.getName(), "Feeder") + " at " + NumberText.brief(100 * factor) + " % load");
        return grown;
    }

    /** All that is wrong with a feeder, worst first. */
    public static List<Problem> validate(Feeder feeder) {
        return Validation.of(feeder);
    }

    /**
     * Saves in the format that the ending names; with none, as a folder of tables. A failure leaves an old file whole.
     *
     * @return what the format could not hold that changes no result
     * @throws BadDataException if it cannot hold something that does
     * @throws org.phasewright.model.problems.InvalidInputException if no format has the ending
     */
    public static List<Problem> save(Feeder feeder, Path target) throws BadDataException, IOException {
        return FeederFiles.save(feeder, target);
    }

    /** Such as "1.0.0". */
    public static String version() {
        return "1.0.0";
    }
}
