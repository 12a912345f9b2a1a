package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.testing.Fixtures;

class DebugTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "validate @in.failing, 1, Failing.read",
        "flow @in.failing, 1, Failing.read",
        "convert @in.failing @out.feeder, 1, Failing.read",
        "balance @in.failing example:bus15 --max-moves 1, 1, Failing.read",
        "convert example:bus15 @out.failing, 1, Failing.write",
        "flow example:bus15 --solver failing, 3, Failing.prepare",
        "balance example:bus15 --balancer failing, 3, Failing.propose",
        "balance example:bus15 example:bus35 --balancer failing, 3, Failing.propose",
        "validate @cursed.feeder, 0, Failing.check",
        "flow @cursed.feeder, 0, Failing.check",
        "convert @cursed.feeder @out.feeder, 0, Failing.check",
        "flow @text.xlsx, 1, Workbooks.read"
    })
    void onlyDebugShowsWhereAPlugInFailed(String command, int status, String frame) throws Exception {
        Files.writeString(folder.resolve("in.failing"), "");
        Files.writeString(folder.resolve("text.xlsx"), "no workbook");
        Feeder cursed = Fixtures.example("bus15");
        cursed.setName("cursed");
        FeederFiles.save(cursed, folder.resolve("cursed.feeder"));
        assertEquals(status, Run.in(folder, command).status());
        Run debugged = Run.in(folder, command + " --debug");
        assertEquals(status, debugged.status());
        Fixtures.assertContains(debugged.err(), frame + "(");
    }

    @Test
    void anEmfToolGetsAPlugInsRuleToo() {
        Feeder feeder = Fixtures.example("bus15");
        feeder.setName("cursed");
        assertEquals(
                List.of("broken-plug-in"),
                Diagnostician.INSTANCE.validate(feeder).getChildren().stream()
                        .map(Diagnostic::getSource)
                        .filter(rule -> rule.contains("plug-in"))
                        .toList());
    }
}
