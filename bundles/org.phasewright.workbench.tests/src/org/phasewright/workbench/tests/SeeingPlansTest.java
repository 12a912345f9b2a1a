package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasewright.api.LimitViolation;
import org.phasewright.api.PhaseMove;
import org.phasewright.api.frontend.FlowDisplay;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Look;
import org.phasewright.diagram.Mark;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.document.Results;
import org.phasewright.editor.moves.MoveDialog;
import org.phasewright.editor.tables.TypedEdits;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.Transformer;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.model.elements.Property;
import org.phasewright.model.topology.Terminal;
import org.phasewright.model.topology.Topology;
import org.phasewright.solver.Objective;
import org.phasewright.testing.Fixtures;
import org.phasewright.workbench.Exports;

/** From what is wrong, through a plan or a move by hand, to the files. */
@ExtendWith(CleanWorkbench.class)
class SeeingPlansTest {
    @TempDir
    Path folder;

    private static User townOverItsWeek() {
        User user = User.open("example:town");
        user.document().studies().choices().period = Period.ALL_STEPS;
        user.document().studies().choices().maxMoves = 1;
        user.run("flow");
        return user;
    }

    private static long marks(User user, Mark.Shape shape) {
        return user.document().overlay().colouring().marks().stream()
                .filter(mark -> mark.shape() == shape)
                .count();
    }

    private static Transformer transformer(User user) {
        return Fixtures.named(user.feeder(), Transformer.class, "T_alder1");
    }

    @Test
    void theSummaryLeadsToThePlaceAndTheCureAndApplyingEndsInFreshResults() {
        User user = townOverItsWeek();
        Results results = user.document().results();
        List<LimitViolation> violations = results.flow().orElseThrow().limitViolations();
        assertEquals(violations.size(), marks(user, Mark.Shape.LOW));
        User.follow(Elements.label(violations.get(0).element()));
        Bus worst = (Bus) user.document().selection().get(0);
        assertEquals(violations.get(0).element().getId(), worst.getId());
        User.waitFor(
                "the place and its results",
                () -> user.editor().diagram().camera().view().holds(worst.getX(), worst.getY())
                        && User.labels().contains("Undervoltage"));

        User.follow("Cure");
        User.waitFor("the plans", user.planning()::canApply);
        assertTrue(User.list("Plans").control().isVisible());
        assertEquals(
                Objective.VIOLATIONS, user.planning().proposal().orElseThrow().objective());
        PhaseMove move = user.planning().proposal().orElseThrow().moves().get(0);
        User.list("Moves").select(0);
        Bus tap = move.bus();
        assertTrue(user.editor().diagram().camera().view().holds(tap.getX(), tap.getY()));
        List<Element> customers =
                move.carried().stream().filter(Load.class::isInstance).toList();
        Function<Element, Look> before = user.document().overlay().colouring().looks();
        assertTrue(customers.stream()
                .map(before)
                .allMatch(look -> look.halo() == Colours.LIT && look.phases().equals(move.from())));

        user.run("flip");
        assertEquals(List.of(0L, 1L), List.of(marks(user, Mark.Shape.LOW), marks(user, Mark.Shape.MOVE)));
        assertEquals(
                move.to(),
                user.document()
                        .overlay()
                        .colouring()
                        .looks()
                        .apply(customers.get(0))
                        .phases());
        assertFalse(user.editor().isDirty());
        assertFalse(User.inWindow(Label.class).anyMatch(label -> label.getText().contains("buses below")));

        user.run("apply");
        assertEquals(List.of(), results.freshFlow().orElseThrow().violations());
        Fixtures.assertContains(User.labels(), "is applied");
        assertFalse(User.labels().contains("before the last edits"));
        user.run("undo");
        assertEquals(violations.size(), marks(user, Mark.Shape.LOW));
    }

    @Test
    void beforeAndAfterHaveTheSameLoads() {
        User user = townOverItsWeek();
        user.run("balance");
        user.document().studies().choices().period = Period.step(1);
        user.run("flow");
        Supplier<Period> shown =
                () -> FlowDisplay.period(user.document().overlay().flow().orElseThrow());
        assertEquals(Period.step(1), shown.get());
        for (int flips = 0; flips < 2; flips++) {
            user.run("flip");
            assertEquals(Period.ALL_STEPS, shown.get());
        }
        user.run("flow");
        assertEquals(Period.step(1), shown.get());
    }

    @Test
    void aCorrectedRecordGivesWhatItShowedAndIsOneStep() {
        User user = User.open("example:town");
        String before = user.xmi();
        user.document().select(List.of(transformer(user)));
        User.inDialog(MoveDialog.TITLE, List.of(User.press("Correct the Record")));
        user.run("move");
        assertNotEquals("b", transformer(user).getWindings().get(0).getPhases());
        assertEquals(List.of(), user.errors());
        assertEquals(
                Fixtures.flow(EcoreUtil.copy(user.feeder())).loss(),
                user.document().results().freshFlow().orElseThrow().loss(),
                1e-6);
        user.run("undo");
        assertEquals(before, user.xmi());
    }

    @Test
    void typingAnotherPhaseForALateralMovesAllOfIt() {
        User user = User.open("example:town");
        user.errors();
        Topology topology = new Topology(user.feeder());
        Line tap = user.feeder().getLines().stream()
                .filter(line -> Terminal.of(line).get(0).phases().length == 1
                        && topology.at(line.getFrom()).phaseCount() == 3)
                .findFirst()
                .orElseThrow();
        String other = tap.getPhases().startsWith("a") ? "b" : "a";
        User.answerDialog("Change of Phase", "Move the Lateral…");
        User.inDialog(MoveDialog.TITLE, List.of(User.press("Correct the Record")));
        TypedEdits.set(user.document(), List.of(new Edits.Entry(tap, Property.of(Literals.BRANCH__PHASES), other)));
        User.waitFor("the move", user.editor()::isDirty);
        assertEquals(other, tap.getPhases());
        assertEquals(List.of(), user.errors());
    }

    @Test
    void aTraceIsLitAndSummedUp() {
        User user = User.open("example:town");
        user.document().select(List.of(transformer(user)));
        user.run("downstream");
        Fixtures.assertContains(User.labels(), "Downstream of Transformer T_alder1", "(a 0.0, b ");
        user.run("upstream");
        assertEquals(
                Colours.TRACED,
                user.document()
                        .overlay()
                        .colouring()
                        .looks()
                        .apply(user.feeder().getSources().get(0))
                        .halo());
    }

    @Test
    void aResultTableFiltersAndCopiesWithItsHeadings() {
        User user = User.open("example:bus35");
        user.run("flow");
        User.turnTo("Branches");
        User.inWindow(Text.class)
                .filter(text -> text.getMessage().startsWith("Filter: "))
                .forEach(text -> text.setText("kw > 10000"));
        User.list("Branches").copy();
        List<String> lines = User.clipboard().lines().toList();
        assertEquals(2, lines.size());
        assertTrue(lines.get(0).startsWith("Element\tkW\tkvar\t"));
        // The loads and the published loss.
        assertEquals(10228 + 473.1, Double.parseDouble(lines.get(1).split("\t")[1]), 0.05);
        User.turnTo("Summary");
    }

    @Test
    void everyExportWritesItsFile() throws Exception {
        User user = User.open("example:bus35");
        user.document().studies().choices().maxMoves = 2;
        user.run("balance");
        Map<String, Path> files = new HashMap<>();
        for (Exports.Entry export : Exports.of(user.editor())) {
            if (List.of("dss", "xlsx", "tables").contains(export.id())) {
                // Printing has kept the plan, which these formats cannot hold.
                User.answerDialog("Exported, with remarks", "Close");
            }
            if (!export.id().equals("edits")) {
                files.put(export.id(), user.export(export.id(), folder.resolve("out" + export.suffix())));
            }
        }
        Fixtures.assertContains(Files.readString(files.get("work-order")), "Approved by", "step 2 of 2", "load_14");
        Fixtures.assertContains(Files.readString(files.get("svg")), "load_14: abc → acb");
        assertEquals(
                List.of(3, 36, 35),
                Stream.of("moves", "buses", "branches")
                        .map(id -> Fixtures.sure(
                                () -> Files.readAllLines(files.get(id)).size()))
                        .toList());
        assertTrue(new ImageData(files.get("png").toString()).width > 2000);
        Stream.of("dss", "xlsx", "tables")
                .forEach(id -> assertEquals(
                        473.1181, Fixtures.flow(Fixtures.read(files.get(id))).loss(), 1e-3, id));

        User script = User.open(files.get("dss").toString());
        script.document().studies().choices().maxMoves = 1;
        script.run("balance");
        Fixtures.assertContains(
                Files.readString(script.export("edits", folder.resolve("plan.dss")))
                        .toLowerCase(Locale.ROOT),
                "edit load.");
    }
}
