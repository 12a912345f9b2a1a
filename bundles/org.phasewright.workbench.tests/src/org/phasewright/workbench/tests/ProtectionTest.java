package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasewright.diagram.Drawing;
import org.phasewright.diagram.Mount;
import org.phasewright.diagram.Mounts;
import org.phasewright.diagram.Routes;
import org.phasewright.editor.document.Fragment;
import org.phasewright.editor.widgets.CellGrid;
import org.phasewright.model.Element;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.Fuse;
import org.phasewright.model.Line;
import org.phasewright.model.MoveCost;
import org.phasewright.model.Protection;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Terminal;
import org.phasewright.testing.Fixtures;
import org.phasewright.workbench.Feeders;

@ExtendWith(CleanWorkbench.class)
class ProtectionTest {
    /** A source, a line from 200 to 400, a transformer on to 600, and a load. */
    private static User drawFeeder() {
        User user = new User(Feeders.create());
        User.settle();
        user.editor().diagram().camera().centre(0.7, 400, 200);
        user.tool("Bus").click(200, 200).click(400, 200).click(600, 200);
        user.tool("Source").click(200, 200);
        user.tool("Line").click(200, 200).click(400, 200);
        user.tool("Transformer").click(400, 200).click(600, 200);
        return user.tool("Load").click(600, 200);
    }

    private static List<String> devices(User user) {
        return Elements.all(user.feeder(), Protection.class).stream()
                .map(each -> each.getName() + " on " + Elements.name(each.getLink()) + " at " + each.getEnd())
                .toList();
    }

    private static Mount mount(User user, Protection device) {
        return new Mounts(user.feeder(), new Routes(user.feeder())).of(device).orElseThrow();
    }

    private static void copyAndPaste(
            User from, List<? extends EObject> copied, User to, List<? extends EObject> selected) {
        from.document().select(copied);
        Fragment fragment = new Fragment(from.document());
        to.document().select(selected);
        fragment.pasteInto(to.document());
    }

    @Test
    void aClickPutsItAtTheNearerEndAndNowhereOffALink() {
        User user = drawFeeder();
        user.tool("Fuse").click(300, 300).click(380, 200).click(520, 200);
        user.tool("Recloser").click(240, 200);
        user.tool("Relay").click(570, 200);
        assertEquals(
                List.of(
                        "fuse1 on line1 at 2",
                        "fuse2 on transformer1 at 1",
                        "recloser1 on line1 at 1",
                        "relay1 on transformer1 at 2"),
                devices(user));
        assertEquals(
                List.of(379.0, 421.0, 221.0, 579.0),
                Elements.all(user.feeder(), Protection.class).stream()
                        .map(each -> mount(user, each).x())
                        .toList());
        assertEquals(user.feeder().getRelays(), user.document().selection());
        assertEquals(List.of(), user.errors());
    }

    @Test
    void severalAtOneEndAreEachSelectedByAClick() {
        User user = drawFeeder();
        Stream.of("Fuse", "Recloser", "Relay", "Fuse", "Fuse", "Relay")
                .forEach(tool -> user.tool(tool).click(240, 200));
        List<Protection> all = Elements.all(user.feeder(), Protection.class);
        assertEquals(6, all.size());
        for (Protection device : all) {
            Mount mount = mount(user, device);
            user.tool("Select").click((int) mount.x(), (int) mount.y());
            assertEquals(List.of(device), user.document().selection());
        }
    }

    @Test
    void itsRatingIsTypedUnderPropertiesAndShowsInThePicture() {
        User user = drawFeeder();
        user.tool("Recloser").click(240, 200);
        User.fill("Phase pickup", "280");
        assertEquals(280, user.feeder().getReclosers().get(0).getPhasePickupAmps());
        Drawing drawing = user.editor().diagram().drawing();
        Fixtures.assertContains(drawing.svg(drawing.whole(1), 1), ">280 A<");
    }

    @Test
    void goesWithWhatIsDeletedAndComesBackOnUndo() {
        User user = drawFeeder();
        user.tool("Fuse").click(240, 200).click(440, 200);
        user.setMoveCost(user.feeder().getLoads().get(0), "90");
        String whole = user.xmi();
        user.tool("Select").click(600, 200);
        user.editor().diagram().delete();
        assertEquals(List.of("fuse1 on line1 at 1"), devices(user));
        assertEquals(List.of(), user.feeder().getMoveCosts());
        user.run("undo");
        assertEquals(whole, user.xmi());
        user.click(421, 200);
        assertEquals(List.of(user.feeder().getFuses().get(1)), user.document().selection());
    }

    @Test
    void staysAtItsBusWhenTheLineIsSplit() {
        User user = drawFeeder();
        Line line = user.feeder().getLines().get(0);
        user.tool("Fuse").click(240, 200).click(380, 200);
        user.setMoveCost(line, "400");
        String whole = user.xmi();
        user.tool("Bus").click(300, 200);
        assertEquals(
                List.of("bus1", "bus2"),
                user.feeder().getFuses().stream()
                        .map(fuse -> Terminal.of(fuse.getLink())
                                .get(fuse.getEnd() - 1)
                                .bus()
                                .getName())
                        .toList());
        assertEquals(
                List.of(line),
                user.feeder().getMoveCosts().stream()
                        .map(MoveCost::getEquipment)
                        .toList());
        user.run("undo");
        assertEquals(whole, user.xmi());
    }

    @Test
    void theCostOfALineDrawnTowardsTheSourceStaysAtTheTap() {
        User user = drawFeeder();
        Line line = user.feeder().getLines().get(0);
        user.set(line, Literals.BRANCH__FROM, "bus2");
        user.set(line, Literals.BRANCH__TO, "bus1");
        user.setMoveCost(line, "400");
        user.tool("Bus").click(300, 200);
        assertEquals(
                "bus1",
                ((Line) user.feeder().getMoveCosts().get(0).getEquipment())
                        .getTo()
                        .getName());
    }

    @Test
    void isCopiedWithItsLinkIntoAnotherFeeder() {
        User user = drawFeeder();
        user.tool("Fuse").click(240, 200).click(440, 200);
        user.setMoveCost(user.feeder().getLines().get(0), "400");
        User other = new User(Feeders.create());
        copyAndPaste(user, user.feeder().getBuses().subList(0, 2), other, List.of());
        Line pasted = other.feeder().getLines().get(0);
        assertEquals(
                List.of(pasted),
                other.feeder().getFuses().stream().map(Fuse::getLink).toList());
        assertSame(pasted, other.feeder().getMoveCosts().get(0).getEquipment());
        assertThrows(
                InvalidInputException.class,
                () -> copyAndPaste(user, user.feeder().getFuses(), other, List.of()));
        other.run("undo");
        assertEquals(List.of(), Elements.all(other.feeder(), Element.class));
    }

    @Test
    void copiedAloneItIsPastedOntoTheSelectedLinks() {
        User user = drawFeeder();
        user.tool("Fuse").click(240, 200);
        user.set(user.feeder().getFuses().get(0), Literals.PROTECTION__AMPS, "65");
        copyAndPaste(user, user.feeder().getFuses(), user, user.feeder().getTransformers());
        assertEquals(List.of("fuse1 on line1 at 1", "fuse1_2 on transformer1 at 1"), devices(user));
        assertEquals(65, user.feeder().getFuses().get(1).getAmps());
    }

    @Test
    void rowsArePastedIntoItsTableUnlessTheEndIsMissing() {
        User user = drawFeeder();
        CellGrid<?> grid = user.editor().showTable(Literals.FUSE).grid();
        User.paste(grid, "F1\tline1\t3\n");
        Fixtures.assertContains(User.labels(), "Line line1 has no end 3.");
        User.paste(grid, "F1\tline1\t2\nF2\tTransformer transformer1\t1\n");
        assertEquals(List.of("F1 on line1 at 2", "F2 on transformer1 at 1"), devices(user));
        user.document().reveal(user.feeder().getFuses().get(0));
        assertTrue(user.canvas().isVisible());
    }

    @Test
    void goesWithTheWindingThatItMeasuresAt() {
        User user = drawFeeder();
        user.tool("Fuse").click(440, 200).click(570, 200);
        user.document().select(user.feeder().getTransformers());
        User.push("Add Third Winding");
        user.set(user.feeder().getFuses().get(1), Literals.PROTECTION__END, "3");
        User.push("Remove Third Winding");
        assertEquals(List.of("fuse1 on transformer1 at 1"), devices(user));
    }
}
