package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasewright.editor.widgets.CellGrid;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.Load;
import org.phasewright.model.MoveCost;
import org.phasewright.model.OperatingCondition;
import org.phasewright.model.elements.Elements;
import org.phasewright.testing.Fixtures;
import org.phasewright.workbench.Feeders;

@ExtendWith(CleanWorkbench.class)
class ConditionsAndCostsTest {
    @Test
    void conditionsAreAddedEditedAndRemovedBesideTheDefaults() {
        User user = User.open("example:bus15");
        CellGrid<?> grid = user.editor().showTable(Literals.OPERATING_CONDITION).grid();
        Fixtures.assertContains(
                User.labels(),
                "peak without generation",
                "light load with full generation",
                "hardest steps",
                "Rows here add");
        User.push("Add Row");
        grid.moveTo(0, 0, false);
        User.paste(grid, "Cold snap\t130\t0\n");
        OperatingCondition added = user.feeder().getConditions().get(0);
        assertEquals(
                List.of("Cold snap", 130.0, 0.0),
                List.of(added.getName(), added.getLoadPercent(), added.getGenerationPercent()));
        user.set(user.feeder(), Literals.FEEDER__DEFAULT_CONDITIONS, "no");
        Fixtures.assertContains(User.labels(), "turned off");
        User.push("Delete Rows");
        assertEquals(List.of(), user.feeder().getConditions());
    }

    @Test
    void theMoveCostPropertyIsARowOfTheTable() {
        User user = User.open("example:bus15");
        List<Load> loads = user.feeder().getLoads().subList(0, 2);
        user.document().select(loads);
        User.waitFor("the form", () -> User.labels().contains("2 loads"));
        User.fill("Move cost", "250");
        assertEquals(
                loads,
                user.feeder().getMoveCosts().stream()
                        .map(MoveCost::getEquipment)
                        .toList());
        assertEquals(
                user.feeder().getMoveCosts(),
                user.editor().showTable(Literals.MOVE_COST).grid().rows());
        User.fill("Move cost", "");
        assertEquals(List.of(), user.feeder().getMoveCosts());
        user.run("undo");
        assertEquals(
                List.of(250.0, 250.0),
                user.feeder().getMoveCosts().stream().map(MoveCost::getCost).toList());
    }

    @Test
    void anElementHasOneCostAndOnlyIfItMoves() {
        User user = User.open("example:bus15");
        String load = Elements.label(user.feeder().getLoads().get(0));
        CellGrid<?> grid = user.editor().showTable(Literals.MOVE_COST).grid();
        User.paste(grid, "a\t" + load + "\t10\nb\t" + load + "\t20\n");
        Fixtures.assertContains(User.labels(), "has a move cost already");
        User.paste(grid, "a\t" + Elements.label(user.feeder().getSources().get(0)) + "\t10\n");
        Fixtures.assertContains(User.labels(), "is never moved");
        assertFalse(user.editor().isDirty());
    }

    @Test
    void aNewFeederRollsSpursAndShowsWhatPlansHoldIn() {
        User user = new User(Feeders.create());
        assertTrue(user.feeder().isRollSpurs());
        User.fill("Light load", "30");
        assertEquals(30, user.feeder().getLightLoadPercent());
        Fixtures.assertContains(User.labels(), "Default conditions", "Highest unbalance at a motor", "Roll spurs");
    }
}
