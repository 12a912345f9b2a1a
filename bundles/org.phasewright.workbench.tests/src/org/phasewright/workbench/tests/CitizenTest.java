package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasewright.api.OpenFeeder;
import org.phasewright.api.PhaseMove;
import org.phasewright.api.Prices;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.widgets.FileDialogs;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.report.Notation;
import org.phasewright.testing.Fixtures;
import org.phasewright.workbench.Feeders;
import org.phasewright.workbench.Manual;

/** What Eclipse's users and other plug-ins expect of a workbench. */
@ExtendWith(CleanWorkbench.class)
class CitizenTest {
    @TempDir
    Path folder;

    private static List<String> items(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> texts = Stream.of(menu.getItems())
                .map(item -> item.getText().replace("&", "").split("\t")[0])
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        User.settle();
        return texts;
    }

    private static Menu menu(String title) {
        return Stream.of(Feeders.shell().getMenuBar().getItems())
                .filter(item -> item.getText().replace("&", "").equals(title))
                .findFirst()
                .orElseThrow()
                .getMenu();
    }

    @Test
    void aPlugInAddsAStudyThatFollowsTheSelection() throws Exception {
        User user = User.open("example:bus15");
        IHandlerService handlers = PlatformUI.getWorkbench().getService(IHandlerService.class);
        assertTrue(items(menu("Study")).contains("Guest Study"));
        assertTrue(items(user.canvas().getMenu()).containsAll(List.of("Guest Study", "Trace Downstream")));
        assertThrows(CommandException.class, () -> handlers.executeCommand(Guest.COMMAND, null));
        user.document().select(List.of(user.feeder().getLoads().get(0)));
        user.run("flow");
        handlers.executeCommand(Guest.COMMAND, null);
        assertSame(user.feeder().getLoads().get(0), Guest.selected);
        assertSame(user.feeder(), Guest.feeder);
    }

    @Test
    void aPlugInsStudyReadsTheChosenPlanAndMakesAnEditThatCanBeUndone() {
        User user = User.open("example:bus35");
        user.document().studies().choices().maxMoves = 1;
        user.run("balance");
        String before = user.xmi();
        assertTrue(items(menu("Study")).contains("Guest Notes"));
        user.run("study", Map.of("id", "guest"));
        PhaseMove move = user.editor()
                .getAdapter(OpenFeeder.class)
                .chosenPlan()
                .orElseThrow()
                .moves()
                .get(0);
        assertSame(user.feeder(), move.elements().get(0).eContainer());
        assertEquals("to " + move.to(), move.elements().get(0).getNote());
        user.run("undo");
        assertEquals(before, user.xmi());
    }

    @Test
    void undoSaysWhatItUndoes() {
        User user = User.open("example:bus15");
        user.set(user.feeder().getLines().get(0), Literals.LINE__LENGTH, "3");
        assertTrue(items(menu("Edit")).contains("Undo Set Length"));
    }

    @Test
    void validationGoesOnAfterARuleHasFailed() {
        User user = User.open("example:bus15");
        user.set(user.feeder(), Literals.FEEDER__NAME, Guest.FATAL_NAME);
        assertEquals("check-failed", user.errors().get(0).rule());
        user.set(user.feeder(), Literals.FEEDER__NAME, "sound");
        assertEquals(List.of(), user.errors());
    }

    @Test
    void theTabAndTheDialogsFollowTheFile() throws Exception {
        Path other = Files.createDirectory(folder.resolve("other")).resolve("south.feeder");
        FeederFiles.save(Fixtures.example("bus35"), other);
        User user = User.open("example:bus15");
        user.document().file().saveTo(Feeders.shell(), folder.resolve("north.feeder"));
        assertEquals("north", user.editor().getPartName());
        User.open(other.toString());
        assertEquals(other.getParent().toString(), FileDialogs.startFolder());
        Feeders.page().activate(user.editor());
        assertEquals(folder.toString(), FileDialogs.startFolder());
    }

    @Test
    void resettingTheLayoutJoinsSplitEditors() {
        User.open("example:bus15");
        User user = User.open("example:bus35");
        EModelService models = user.editor().getSite().getService(EModelService.class);
        MPart part = user.editor().getSite().getService(MPart.class);
        MPartStack second = models.createModelElement(MPartStack.class);
        MPartStack first = (MPartStack) (MUIElement) part.getParent();
        second.getChildren().add(part);
        models.insert(second, first, EModelService.RIGHT_OF, 0.5f);
        User.settle();
        user.run("reset");
        assertEquals(2, part.getParent().getChildren().size());
        assertEquals(
                1,
                models.findElements(
                                models.find("org.eclipse.ui.editorss", models.getTopLevelWindowFor(part)),
                                null,
                                MPartStack.class)
                        .size());
    }

    @Test
    void preferencesChangeTheWordsOfPlans() {
        Prices before = PricesAndUnits.prices();
        Notation notation = PricesAndUnits.notation();
        User user = User.open("example:bus35");
        user.document().studies().choices().maxMoves = 1;
        user.run("balance");
        try {
            User.inDialog("Preferences", List.of(User.type("€", "0.2", "500", "1000"), User.press("Apply and Close")));
            user.run("preferences");
            // The last figure is the cost of moving a load.
            Fixtures.assertContains(User.labels(), "115,478 kWh, worth €23,096", "It costs €1,000");
        } finally {
            PricesAndUnits.set(before, notation);
        }
    }

    @Test
    void everyLinkOfTheManualLeadsToAPageOnTheDisk() throws Exception {
        Path tour = Manual.write();
        Fixtures.assertContains(Files.readString(tour), "<table>", "plans.html");
        for (File page : tour.getParent().toFile().listFiles((parent, name) -> name.endsWith(".html"))) {
            for (MatchResult link : Pattern.compile("(?:href|src)=\"([^\":#]+)(?:#([^\"]+))?\"")
                    .matcher(Files.readString(page.toPath()))
                    .results()
                    .toList()) {
                Path target = tour.resolveSibling(link.group(1));
                assertTrue(
                        Files.exists(target)
                                && (link.group(2) == null
                                        || Files.readString(target).contains("id=\"" + link.group(2) + "\"")),
                        page.getName() + ": " + link.group());
            }
        }
    }
}
