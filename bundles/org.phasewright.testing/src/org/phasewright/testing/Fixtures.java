package org.phasewright.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.Progress;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.plugins.Solvers;
import org.phasewright.study.results.Flow;

/** Feeders and studies for the tests of all bundles. */
public final class Fixtures {
    private Fixtures() {}

    public static Path checkout() {
        return Path.of(System.getProperty("phasewright.checkout"));
    }

    /** A path among the reference feeders. Where they are absent, the test is skipped. */
    public static Path reference(String path) {
        Path folder = Optional.ofNullable(System.getenv("PHASEWRIGHT_FEEDERS"))
                .map(Path::of)
                .orElse(checkout().resolveSibling("shared").resolve("feeders"));
        assumeTrue(
                Files.isDirectory(folder), "The reference feeders are not in " + folder + "; set PHASEWRIGHT_FEEDERS.");
        return folder.resolve(path);
    }

    public static Path examplePath(String name) {
        return checkout().resolve("bundles/org.phasewright.examples").resolve(name);
    }

    public static Path everyElementPath() {
        return checkout().resolve("bundles/org.phasewright.testing/every-element.dss");
    }

    public static Feeder read(Path path) {
        return sure(() -> FeederFiles.open(path).whole());
    }

    public static Feeder example(String name) {
        return read(examplePath(name));
    }

    public static Feeder everyElement() {
        return read(everyElementPath());
    }

    public static Chosen<PowerFlowSolver> broyden() {
        return new Solvers().powerFlow(Solvers.DEFAULT_SOLVER).choose(Map.of());
    }

    public static Flow flow(Feeder feeder) {
        return flow(feeder, Period.RATED);
    }

    public static Flow flow(Feeder feeder, Period period) {
        return sure(() -> new CheckedFeeder(feeder).flow(broyden(), period, Progress.NONE));
    }

    public static BalanceRequest request(String objective, int maxMoves, Period period) {
        return new BalanceRequest(
                BalanceRequest.objectives(objective),
                maxMoves,
                300,
                period,
                broyden(),
                new Solvers().balancer(Solvers.DEFAULT_BALANCER).choose(Map.of()));
    }

    public static Balance balance(Feeder feeder, String objective, int maxMoves) {
        return sure(() -> new CheckedFeeder(feeder).balance(request(objective, maxMoves, Period.RATED), Progress.NONE));
    }

    public static <T extends Element> T named(Feeder feeder, Class<T> kind, String name) {
        return Elements.all(feeder, kind).stream()
                .filter(each -> name.equals(each.getName()))
                .findFirst()
                .orElseThrow();
    }

    public static void assertContains(String text, String... parts) {
        Arrays.stream(parts)
                .forEach(part -> assertTrue(text.contains(part), () -> "\"" + part + "\" is not in: " + text));
    }

    /** Lets a checked exception fail the test from inside a lambda. */
    public static <T> T sure(Callable<T> work) {
        try {
            return work.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }
}
