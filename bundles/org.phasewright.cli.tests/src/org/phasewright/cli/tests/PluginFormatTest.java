package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.api.MovePlan;
import org.phasewright.api.OpenOptions;
import org.phasewright.api.Options;
import org.phasewright.api.Phasewright;
import org.phasewright.api.Study;
import org.phasewright.model.MoveRule;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.testing.Fixtures;

/** A third party's format and study are served as the built-in ones are. */
class PluginFormatTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void layOutInputs() throws Exception {
        Files.writeString(folder.resolve("net.pair"), "pair");
        Files.writeString(folder.resolve("net.oldpair"), "old");
        Files.writeString(folder.resolve("kw.csv"), "900\n800\n");
    }

    private Run run(String command) {
        return Run.in(folder, command);
    }

    @ParameterizedTest
    @ValueSource(strings = {"net.pair", "net.oldpair"})
    void itsSecondFileIsNotOverwrittenButAnEarlierOutputIs(String name) throws Exception {
        Run refused = run("balance @" + name + " --work-order @kw.csv");
        assertEquals(2, refused.status(), refused::err);
        Fixtures.assertContains(refused.err(), "kw.csv is read as a part of");
        MovePlan plan = new Study(
                        Phasewright.copy(Phasewright.open(folder.resolve(name)).whole()))
                .balance(new Options())
                .best();
        assertThrows(InvalidInputException.class, () -> plan.workOrder().save(folder.resolve("kw.csv")));
        assertEquals("900\n800\n", Files.readString(folder.resolve("kw.csv")));
        for (int again = 0; again < 2; again++) {
            assertEquals(0, run("balance @" + name + " --work-order @crew.csv").status());
        }
    }

    private boolean keepsItsResult(String name) {
        Run run = run("balance @" + name + " --results @ranked");
        assertEquals(0, run.status(), run::err);
        return run.err().contains("was kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"net.pair", "net.oldpair"})
    void aChangeToItsSecondFileRenewsTheResult(String name) throws Exception {
        assertFalse(keepsItsResult(name));
        assertTrue(keepsItsResult(name));
        Files.writeString(folder.resolve("kw.csv"), "900\n700\n");
        assertFalse(keepsItsResult(name));
        assertTrue(keepsItsResult(name));
    }

    @Test
    void aFileThatItLookedForCountsThoughItIsAbsent() throws Exception {
        assertEquals(2, run("balance @net.pair --work-order @extra.csv").status());
        assertFalse(keepsItsResult("net.pair"));
        Files.writeString(folder.resolve("extra.csv"), "50\n");
        assertFalse(keepsItsResult("net.pair"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"export.txt", "export.xyz", "export", "."})
    void itIsRecognisedByItsContent(String name) throws Exception {
        if (!name.equals(".")) {
            Files.writeString(folder.resolve(name), "pair");
        }
        assertEquals(
                2, Phasewright.open(folder.resolve(name)).whole().getLoads().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dss", "feeder"})
    void soAreTheBuiltInFormats(String ending) throws Exception {
        Path saved = folder.resolve("saved." + ending);
        Phasewright.save(Fixtures.example("bus15"), saved);
        assertEquals(
                15,
                Phasewright.open(Files.move(saved, folder.resolve("saved.bak")))
                        .whole()
                        .getBuses()
                        .size());
    }

    @Test
    void itIsGivenItsOptionsAndCanBeStopped() throws Exception {
        Files.writeString(folder.resolve("other.csv"), "1\n2\n3\n");
        Fixtures.assertContains(
                run("convert @net.oldpair @out.feeder --format pair --format-option loads=other.csv")
                        .out(),
                "3 loads");
        assertThrows(
                CancellationException.class,
                () -> Phasewright.open(folder.resolve("net.pair").toString(), new OpenOptions(), () -> true));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "flow @net.pair --format-option load=x|2|no option load. It has loads",
                "validate @net.pair --format nix|2|There is no format nix",
                "convert example:bus15 @copy.pair|2|can be read but not saved",
                "convert example:bus15 @copy.oldpair|0|",
                "hold example:bus15|2|It needs a plan",
                "hold example:bus15 --set style=x|2|no setting style",
                "hold example:bus15 --set manner=throwing|3|The study hold of plug-in",
                "hold example:bus15 --set manner=sneaking|3|outside an edit",
                "hold @net.pair --output @net.pair|2|can be read but not saved"
            })
    void whatCannotBeIsSaid(String command, int status, String message) {
        Run run = run(command);
        assertEquals(status, run.status(), run::err);
        Fixtures.assertContains(run.err(), Objects.toString(message, ""));
    }

    @Test
    void aStudyIsACommandThatReadsThePlanAndEdits() {
        run("balance example:bus35 --max-moves 2 --work-order @crew.csv");
        Fixtures.assertContains(run("--help").out(), "hold", "100 % of what");
        Fixtures.assertContains(
                run("hold example:bus35 --moves @crew.csv --output @held.feeder")
                        .out(),
                "Holding 2");
        assertEquals(
                2,
                Fixtures.read(folder.resolve("held.feeder")).getLoads().stream()
                        .filter(load -> load.getMoves() == MoveRule.FIXED)
                        .count());
    }
}
