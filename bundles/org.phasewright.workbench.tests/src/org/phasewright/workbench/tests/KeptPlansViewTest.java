package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.ECollections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.MovePlan;
import org.phasewright.api.PhaseMove;
import org.phasewright.common.text.NumberText;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.moves.MoveDialog;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.KeptPlan;
import org.phasewright.testing.Fixtures;
import org.phasewright.workbench.Exports;
import org.phasewright.workbench.Feeders;
import org.phasewright.workbench.data.CompareDialog;

/** A plan outlasts saving, reopening and edits, whether balancing proposed it or it was made by hand. */
@ExtendWith(CleanWorkbench.class)
class KeptPlansViewTest {
    @TempDir
    Path folder;

    private static User balanced() {
        User user = User.open("example:bus35");
        user.document().studies().choices().maxMoves = 2;
        user.run("balance");
        return user;
    }

    private User reopened(User user) {
        Path file = folder.resolve("kept.feeder");
        assertTrue(user.document().file().saveTo(Feeders.shell(), file));
        assertFalse(user.editor().isDirty());
        user.run("close");
        User again = User.open(file.toString());
        again.awaitStudies();
        return again;
    }

    private static boolean canExport(User user) {
        return Exports.of(user.editor()).stream().anyMatch(entry -> entry.id().equals(Exports.WORK_ORDER));
    }

    private static String listed() {
        User.list("Kept plans").selectAll();
        User.list("Kept plans").copy();
        return User.clipboard();
    }

    private static void planByHand(User user, int load) {
        user.document().select(List.of(user.feeder().getLoads().get(load)));
        User.inDialog(MoveDialog.TITLE, List.of(User.press("Add to Plan")));
        user.run("move");
    }

    private void assertIsAssessedAgainAndPrinted(User user) throws Exception {
        double saving = user.document().chosenPlan().orElseThrow().saving();
        assertFalse(user.editor().isDirty());
        user.set(user.feeder().getLoads().get(20), Literals.CUSTOMER__KW_A, "900");
        Fixtures.assertContains(listed(), "stale");
        assertFalse(canExport(user) || user.planning().canApply());
        user.run("assess");
        MovePlan again = user.document().chosenPlan().orElseThrow();
        assertNotEquals(saving, again.saving());
        assertFalse(listed().contains("stale"));
        Fixtures.assertContains(
                Files.readString(user.export(Exports.WORK_ORDER, folder.resolve("order.html"))),
                "step 2 of 2",
                again.moves().get(1).name());
        user.run("undo");
        assertEquals(saving, user.document().chosenPlan().orElseThrow().saving());
    }

    @Test
    void aProposedPlanIsSavedWithTheFeeder() throws Exception {
        User user = balanced();
        double saving = user.document().chosenPlan().orElseThrow().saving();
        User later = reopened(user);
        assertEquals(saving, later.document().chosenPlan().orElseThrow().saving(), 1e-9);
        assertIsAssessedAgainAndPrinted(later);
    }

    @Test
    void soIsOneThatWasApplied() throws Exception {
        User user = balanced();
        user.run("apply");
        User later = reopened(user);
        assertEquals(1, later.feeder().getPlans().size());
        Fixtures.assertContains(listed(), "applied");
        assertEquals(
                473.1181, later.document().chosenPlan().orElseThrow().before().loss(), 1e-4);
        assertFalse(later.planning().canApply());
        assertIsAssessedAgainAndPrinted(later);
    }

    @Test
    void twoMovesByHandAreOnePlanAndLeaveTheFeederAsItIs() throws Exception {
        User user = User.open("example:bus35");
        planByHand(user, 12);
        planByHand(user, 13);
        MovePlan plan = user.document().chosenPlan().orElseThrow();
        assertEquals(473.1181, Fixtures.flow(user.feeder()).loss(), 1e-4);
        user.run("flip");
        assertEquals(plan.after(), user.document().overlay().flow().orElseThrow());
        assertIsAssessedAgainAndPrinted(reopened(user));
    }

    @Test
    void namingANewFeederBySavingItLeavesItsPlanAsItIs() throws Exception {
        User user = balanced();
        user.set(user.feeder(), Literals.FEEDER__NAME, "Untitled");
        user.document().file().saveTo(Feeders.shell(), folder.resolve("north.feeder"));
        Fixtures.assertContains(
                Files.readString(user.export(Exports.WORK_ORDER, folder.resolve("order.html"))),
                "Phase balancing: north",
                "step 2 of 2");
    }

    @Test
    void aStaleProposalCannotBeExportedUntilItIsAssessed() {
        User user = balanced();
        user.set(user.feeder().getLoads().get(20), Literals.CUSTOMER__KW_A, "900");
        assertFalse(canExport(user));
        user.run("assess");
        assertTrue(canExport(user));
        assertEquals(
                Fixtures.flow(user.feeder()).loss(),
                user.document().chosenPlan().orElseThrow().before().loss(),
                1e-6);
    }

    @Test
    void aMoveThatNoLongerFitsIsNamedAndCanBeDropped() {
        User user = balanced();
        PhaseMove gone = user.document().chosenPlan().orElseThrow().moves().get(0);
        user.run("keep");
        Edits.delete(user.document(), gone.elements());
        user.run("assess");
        Fixtures.assertContains(User.labels(), gone.name(), "does not fit");
        assertFalse(canExport(user));
        User.follow("Drop that move");
        user.awaitStudies();
        assertEquals(1, user.document().chosenPlan().orElseThrow().moves().size());
    }

    @Test
    void aProposalWithAMoveDroppedAndAListAreComparedUnderGrownLoad() {
        User user = balanced();
        PhaseMove dropped = user.document().chosenPlan().orElseThrow().moves().get(0);
        Path list = user.export("moves", folder.resolve("crew.csv"));
        user.planning().change("Drop a move", plan -> KeptPlans.drop(plan, dropped.elements()));
        user.awaitStudies();
        user.run("importMoves", Map.of("file", list.toString()));
        assertEquals(
                List.of("Plan 1", "crew"),
                user.feeder().getPlans().stream().map(KeptPlan::getName).toList());
        Feeder grown = Fixtures.example("bus35");
        grown.setLoadScale(1.2);
        String loss = NumberText.fixed(Fixtures.flow(grown).loss(), 1);
        User.inDialog(
                CompareDialog.TITLE,
                List.of(
                        User.type("120"),
                        shell -> User.lists(shell)
                                .anyMatch(table -> table.rows().toString().contains(loss)
                                        && table.rows().toString().contains("Moves, , 1, 2")),
                        User.press("Close")));
        user.run("compare");
    }

    @Test
    void aPlanIsNotKeptTwiceAndSavingDoesNotBringBackOneThatWasUndone() {
        User user = User.open("example:bus35");
        user.set(user.feeder().getLoads().get(20), Literals.CUSTOMER__KW_A, "900");
        user.document().studies().choices().maxMoves = 2;
        user.run("balance");
        user.planning().keepProposal();
        user.planning().change("Reverse", plan -> ECollections.reverse(plan.getMoves()));
        user.awaitStudies();
        assertEquals(1, user.feeder().getPlans().size());

        user.run("undo");
        user.run("undo");
        user.document().file().saveTo(Feeders.shell(), folder.resolve("undone.feeder"));
        assertEquals(List.of(), user.feeder().getPlans());
    }
}
