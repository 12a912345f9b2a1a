package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.document.NewElements;
import org.phasewright.editor.document.QuickFix;
import org.phasewright.editor.document.Results;
import org.phasewright.editor.widgets.CellGrid;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Bus;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Element;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.Generator;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.Numbers;
import org.phasewright.model.PvSystem;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.topology.Legs;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.testing.Fixtures;
import org.phasewright.workbench.Feeders;

@ExtendWith(CleanWorkbench.class)
class PlannersPathTest {
    @TempDir
    Path folder;

    private static User drawFiveBuses() {
        User user = new User(Feeders.create());
        User.settle();
        user.editor().diagram().camera().centre(0.7, 400, 200);
        user.tool("Bus");
        for (int x = 200; x <= 600; x += 100) {
            user.click(x, 200);
        }
        for (int x = 200; x < 500; x += 100) {
            user.tool("Line").click(x, 200).click(x + 100, 200);
        }
        user.tool("Source").click(200, 200);
        for (int x = 300; x <= 600; x += 100) {
            user.tool("Load").click(x, 200);
        }
        for (Load load : user.feeder().getLoads()) {
            user.set(load, Literals.CUSTOMER__KW_A, "150");
            Stream.of(
                            Literals.CUSTOMER__KW_B,
                            Literals.CUSTOMER__KW_C,
                            Literals.CUSTOMER__KVAR_B,
                            Literals.CUSTOMER__KVAR_C)
                    .forEach(feature -> user.set(load, feature, "0"));
        }
        return user;
    }

    @Test
    void drawsMendsSolvesBalancesSavesAndReopens() {
        User user = drawFiveBuses();
        assertEquals(
                List.of(5, 3, 1, 4),
                Stream.of(
                                user.feeder().getBuses(),
                                user.feeder().getLines(),
                                user.feeder().getSources(),
                                user.feeder().getLoads())
                        .map(List::size)
                        .toList());
        Problem forgottenLine = user.errors().get(0);
        assertSame(user.feeder().getBuses().get(4), forgottenLine.element());
        user.run("flow");
        Results results = user.document().results();
        assertTrue(results.flow().isEmpty());
        QuickFix.of(user.document(), forgottenLine).orElseThrow().action().run();
        assertEquals(List.of(), user.errors());

        user.run("flow");
        double before = results.flow().orElseThrow().loss();
        user.run("balance");
        String drawn = user.xmi();
        double promised = user.planning().proposal().orElseThrow().after().loss();
        assertTrue(promised < 0.7 * before);
        user.run("apply");
        assertFalse(user.planning().isProposalStale()
                || results.isFlowStale()
                || user.planning().canApply());
        user.run("flow");
        assertEquals(promised, results.flow().orElseThrow().loss(), 1e-9);
        user.run("undo");
        assertEquals(drawn, user.xmi());
        assertEquals(before, results.flow().orElseThrow().loss());
        user.set(user.feeder().getLoads().get(0), Literals.CUSTOMER__KW_A, "160");
        assertTrue(results.isFlowStale());

        Path file = folder.resolve("five.feeder");
        assertTrue(user.document().file().saveTo(Feeders.shell(), file));
        assertFalse(user.editor().isDirty());
        String saved = user.xmi();
        user.run("close");
        assertEquals(saved, new User(Feeders.open(file.toString()).orElseThrow()).xmi());
    }

    @Test
    void aBusDroppedOnALineSplitsItAndChangesNoResult() {
        User user = drawFiveBuses();
        user.tool("Line").click(500, 200).click(600, 200);
        String whole = user.xmi();
        double loss = Fixtures.flow(EcoreUtil.copy(user.feeder())).loss();
        user.tool("Bus").click(240, 200);
        assertEquals(
                List.of(200.0, 300.0),
                user.feeder().getLines().stream()
                        .map(Line::getLength)
                        .filter(length -> length != 500)
                        .toList());
        // The line's capacitance is now shared out at three points.
        assertEquals(loss, Fixtures.flow(EcoreUtil.copy(user.feeder())).loss(), 1e-6 * loss);
        user.run("undo");
        assertEquals(whole, user.xmi());
    }

    @Test
    void aLoadTakesAPowerFactor() {
        User user = User.open("example:bus15");
        Load load = user.feeder().getLoads().get(0);
        user.document().select(List.of(load));
        User.fill("Power factor", "0.8");
        IntStream.range(0, 3)
                .mapToObj(leg -> Legs.kva(load, leg))
                .forEach(kva -> assertEquals(0.75 * kva.re(), kva.im(), 1e-9));
    }

    @Test
    void theMatrixEditorKeepsItsMatricesSymmetric() {
        User user = User.open("example:bus15");
        ConductorType type = user.feeder().getConductorTypes().get(0);
        CellGrid<?> types = user.editor().showTable(Literals.CONDUCTOR_TYPE).grid();
        CellGrid<?> resistance = (CellGrid<?>) User.controls(types.getParent(), Canvas.class)
                .filter(each -> each instanceof CellGrid<?> && each != types)
                .findFirst()
                .orElseThrow();
        resistance.moveTo(0, 0, false);
        User.paste(resistance, "1\t\t\n2\t3\t\n4\t5\t6\n");
        assertEquals(Numbers.of(1, 2, 4, 2, 3, 5, 4, 5, 6), type.getResistanceOhm());
        resistance.moveTo(2, 1, false);
        assertEquals("Resistance matrix, row 3 of 3, b: 5", resistance.spoken());
        User.paste(resistance, "7\n8\n");
        Fixtures.assertContains(User.labels(), "Add conductors first");
        User.controls(types.getParent(), Button.class)
                .filter(button -> button.getText().equals("Add Conductor"))
                .forEach(button -> button.notifyListeners(SWT.Selection, new Event()));
        assertEquals(
                List.of(16, 16),
                List.of(type.getResistanceOhm().size(), type.getReactanceOhm().size()));
        user.run("undo");
        user.run("undo");
        assertFalse(user.editor().isDirty());
    }

    @Test
    void drawsSolarAndStorageAndPutsThemUnderControl() {
        User user = drawFiveBuses();
        user.tool("Line").click(500, 200).click(600, 200);
        user.tool("PV system").click(600, 200);
        user.tool("Battery").click(500, 200);
        Generator solar = user.feeder().getGenerators().get(0);
        user.document().edit("Add control", () -> NewElements.add(user.feeder(), Literals.INVERTER_CONTROL));
        user.set(solar, Literals.INVERTER__CONTROL, "control1");
        user.set(user.feeder().getSources().get(0), Literals.SOURCE__PU, "1.06");
        assertEquals(List.of(), user.errors());

        user.run("flow");
        FlowDetail.GeneratorResult given = Fixtures.flow(user.feeder()).detail().generators().stream()
                .filter(each -> each.generator() instanceof PvSystem)
                .findFirst()
                .orElseThrow();
        assertEquals(-0.44 * 110 * (given.pu() - 1.02) / 0.06, given.kva().im(), 0.01);
        assertThrows(
                InvalidInputException.class,
                () -> Edits.delete(user.document(), user.feeder().getInverterControls()));
    }

    @Test
    void givesTheReferenceFiguresOfBus35() {
        User user = new User(Feeders.open("example:bus35").orElseThrow());
        user.run("flow");
        assertEquals(473.1181, user.document().results().flow().orElseThrow().loss(), 1e-4);
        user.document().studies().choices().maxMoves = 2;
        user.run("balance");
        assertEquals(
                Fixtures.balance(Fixtures.example("bus35"), "losses", 2).best().value(),
                user.planning().proposed().orElseThrow().best().value(),
                1e-9);
    }

    @Test
    void dragsSelectsCopiesAndDeletes() {
        User user = drawFiveBuses();
        Bus last = user.feeder().getBuses().get(4);
        user.tool("Select").drag(600, 200, 650, 150);
        assertEquals(List.of(650, 150), List.of(last.getX(), last.getY()));
        user.drag(150, 20, 560, 380);
        assertTrue(
                user.document().selection().containsAll(user.feeder().getBuses().subList(0, 4)));
        assertFalse(user.document().selection().contains(last));
        user.editor().diagram().copy();
        user.editor().diagram().paste();
        User.settle();
        assertEquals(
                9,
                user.feeder().getBuses().stream().map(Bus::getName).distinct().count());
        user.editor().diagram().delete();
        assertEquals(
                List.of(5, 3),
                List.of(
                        user.feeder().getBuses().size(),
                        user.feeder().getLines().size()));
    }

    @Test
    void everyElementShowsInItsTableAndInTheViews() {
        User user =
                new User(Feeders.open(Fixtures.everyElementPath().toString()).orElseThrow());
        user.run("flow");
        user.document().studies().choices().maxMoves = 1;
        user.run("balance");
        for (Element element : Elements.all(user.feeder(), Element.class)) {
            user.document().reveal(element);
            User.settle();
            assertTrue(user.editor().showTable(element.eClass()).grid().rows().contains(element), element::getName);
            User.settle();
        }
    }

    @Test
    void pastesASpreadsheetBlockAsOneStep() {
        User user = new User(Feeders.open("example:bus15").orElseThrow());
        CellGrid<?> grid = user.editor().showTable(Literals.LOAD).grid();
        grid.moveTo(0, 0, false);
        User.paste(grid, "Mill\t9\r\nFarm\t10\r\n");
        assertEquals(
                List.of("Mill at 9", "Farm at 10"),
                user.feeder().getLoads().stream()
                        .limit(2)
                        .map(load -> load.getName() + " at " + load.getBus().getName())
                        .toList());
        user.run("undo");
        assertFalse(user.editor().isDirty());
    }

    @Test
    void refusesAValueWithTheReason() {
        User user = new User(Feeders.open("example:bus15").orElseThrow());
        Fixtures.assertContains(
                assertThrows(
                                InvalidInputException.class,
                                () -> user.set(user.feeder().getLines().get(0), Literals.LINE__LENGTH, "-3"))
                        .getMessage(),
                "0");
        assertFalse(user.editor().isDirty());
    }

    @Test
    void asksBeforeOverwritingAFileThatChangedOnDisk() throws Exception {
        Path file = folder.resolve("shared.feeder");
        FeederFiles.save(Fixtures.example("bus15"), file);
        User user = new User(Feeders.open(file.toString()).orElseThrow());
        user.set(user.feeder().getLines().get(0), Literals.LINE__LENGTH, "3");
        FeederFiles.save(Fixtures.example("bus35"), file);
        CompletableFuture<String> question = User.answerDialog("Save", "Cancel");
        user.run("save");
        Fixtures.assertContains(question.getNow(""), "changed by another program");
        assertEquals(35, Fixtures.read(file).getBuses().size());
        assertTrue(user.editor().isDirty());
    }

    @Test
    void curesAnOverload() {
        User user = new User(
                Feeders.open(Fixtures.reference("plans/overload-not-cured.dss").toString())
                        .orElseThrow());
        user.document().studies().choices().objective = "violations";
        user.run("balance");
        Results results = user.document().results();
        assertEquals(
                1,
                user.planning().proposed().orElseThrow().before().violations().size());
        user.run("apply");
        user.run("flow");
        assertEquals(List.of(), results.flow().orElseThrow().violations());
    }

    @Test
    void selectsTheRecommendedPlanAndAppliesAnAlternativeOnRequest() {
        User idle = new User(
                Feeders.open(Fixtures.reference("plans/move-for-no-saving.dss").toString())
                        .orElseThrow());
        idle.run("balance");
        assertFalse(idle.planning().proposed().orElseThrow().best().moves().isEmpty());
        assertFalse(idle.planning().canApply());

        User user = new User(Feeders.open(
                        Fixtures.reference("plans/residual-current-rises.dss").toString())
                .orElseThrow());
        user.set(user.feeder(), Literals.FEEDER__MAX_RESIDUAL_AMPS, "50");
        user.document().studies().choices().maxMoves = 1;
        user.run("balance");
        Results results = user.document().results();
        user.planning()
                .choose(user.planning().proposed().orElseThrow().alternatives().get(0));
        user.run("apply");
        user.run("flow");
        assertEquals(
                129.9, results.flow().orElseThrow().limitViolations().get(0).value(), 0.05);
    }
}
