package org.phasewright.io.opendss.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasewright.io.Opened;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.study.results.Flow;
import org.phasewright.testing.Fixtures;

/** Small scripts, one for each point of a class, against the figures that OpenDSS gives for them. */
class OpenDssCasesTest {
    /** One block of cases.txt. */
    record Case(String name, String script) {
        Optional<String> remark(String key) {
            String start = "! " + key + ": ";
            return script.lines()
                    .filter(line -> line.startsWith(start))
                    .map(line -> line.substring(start.length()))
                    .findFirst();
        }

        Optional<double[]> figures(String key) {
            return remark(key)
                    .map(text -> Arrays.stream(text.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final double TOLERANCE = 2e-5;

    @TempDir
    private Path folder;

    static Stream<Case> cases() throws IOException {
        String[] blocks = Files.readString(
                        Fixtures.checkout().resolve("bundles/org.phasewright.io.opendss.tests/cases.txt"))
                .split("(?m)^== ");
        return Arrays.stream(blocks)
                .skip(1)
                .map(block -> block.split("\\R", 2))
                .map(parts -> new Case(parts[0], blocks[0] + parts[1]));
    }

    static Stream<Case> solvedCases() throws IOException {
        return cases().filter(each -> each.remark("Snapshot").isPresent());
    }

    private Opened open(Case each) throws IOException {
        return FeederFiles.open(Files.writeString(folder.resolve("case.dss"), each.script()));
    }

    @ParameterizedTest
    @MethodSource("solvedCases")
    void itGivesTheFiguresOfOpenDssAlsoWhenSavedAndExported(Case each) throws Exception {
        Feeder read = open(each).whole();
        FeederFiles.save(read, folder.resolve("copy.feeder"));
        Feeder saved = Fixtures.read(folder.resolve("copy.feeder"));
        FeederFiles.save(saved, folder.resolve("copy.dss"));
        for (Feeder feeder : List.of(read, saved, Fixtures.read(folder.resolve("copy.dss")))) {
            double[] snapshot = each.figures("Snapshot").orElseThrow();
            Flow flow = Fixtures.flow(feeder);
            assertEquals(1, flow.loss() / snapshot[0], TOLERANCE);
            assertEquals(
                    snapshot[1],
                    IntStream.range(0, 3)
                            .mapToDouble(phase -> flow.sourceKva(phase).re())
                            .sum(),
                    0.05);
            each.figures("Daily").ifPresent(steps -> assertSteps(steps, Fixtures.flow(feeder, Period.ALL_STEPS)));
        }
    }

    private static void assertSteps(double[] losses, Flow flow) {
        assertEquals(losses.length, flow.totalsByState().size());
        for (int step = 0; step < losses.length; step++) {
            assertEquals(
                    1, flow.totalsByState().get(step).lossKva().re() / losses[step], TOLERANCE, "step " + (step + 1));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itWarnsAtTheLineOrNotAtAll(Case each) throws Exception {
        List<Problem> warnings = open(each).problems().stream()
                .filter(problem -> problem.severity() != Severity.INFO)
                .toList();
        assertEquals(each.remark("Warning").stream().count(), warnings.size(), warnings::toString);
        for (Problem warning : warnings) {
            Fixtures.assertContains(warning.message(), each.remark("Warning").orElseThrow());
            assertTrue(warning.origin().line()
                    > each.script()
                            .lines()
                            .takeWhile(line -> !line.startsWith("! Warning: "))
                            .count());
        }
    }
}
