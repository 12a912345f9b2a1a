package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.api.Export;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.MeterReadings;
import org.phasewright.api.MovePlan;
import org.phasewright.api.Options;
import org.phasewright.api.Phasewright;
import org.phasewright.api.PowerFlow;
import org.phasewright.api.Study;
import org.phasewright.api.frontend.HandMoves;
import org.phasewright.model.Feeder;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.Load;
import org.phasewright.model.MoveRule;
import org.phasewright.model.Numbers;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Problem;
import org.phasewright.solver.Progress;
import org.phasewright.testing.Fixtures;

/** Plans as changes, through the Java API. */
class KeptPlansTest {
    @TempDir
    private Path folder;

    private static MovePlan best(Feeder feeder, int moves) throws Exception {
        return new Study(feeder).balance(new Options().maxMoves(moves)).best();
    }

    private Feeder reopened(Feeder feeder) throws Exception {
        Path file = folder.resolve("saved.feeder");
        Phasewright.save(feeder, file);
        return Phasewright.open(file).whole();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bus35", "town"})
    void aPlanOutlastsSavingAndGoesStaleOnlyWithWhatMatters(String example) throws Exception {
        Feeder feeder = Fixtures.example(example);
        MovePlan plan = best(feeder, 2);
        KeptPlans.keep(feeder, plan.changes("Spring"));
        Feeder later = reopened(feeder);
        KeptPlan kept = KeptPlans.named(later, "Spring");
        later.setName("renamed");
        later.getBuses().get(0).setX(99);
        later.getLoads().get(0).setNote("dog");
        assertEquals(List.of(), KeptPlans.stale(later));
        assertEquals(plan.saving(), new Study(later).assess(kept).saving(), 1e-9);
        Load load = later.getLoads().get(0);
        load.setKvarA(load.getKvarA() * 2);
        load.setKvarB(load.getKvarB() * 2);
        load.setKvarC(load.getKvarC() * 2);
        later.getLines().get(0).setLength(later.getLines().get(0).getLength() * 2);
        assertEquals(List.of(kept), KeptPlans.stale(later));
        MovePlan again = new Study(later).assess(kept);
        assertEquals(Fixtures.flow(again.apply()).loss(), again.after().loss(), 1e-9);
        KeptPlans.noteAssessment(kept, again);
        assertEquals(List.of(), KeptPlans.stale(later));
        KeptPlans.drop(kept, again.moves().get(0).elements());
        assertEquals(List.of(kept), KeptPlans.stale(later));
        assertEquals(1, new Study(later).assess(kept).moves().size());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void anAppliedPlanIsHeldAgainstTheFeederWithoutIt(int seed) throws Exception {
        Feeder feeder = Fixtures.read(Files.writeString(folder.resolve("random.dss"), EquippedScript.of(seed)));
        feeder.setControlsActive(false);
        MovePlan plan = new Study(feeder)
                .balance(new Options().maxMoves(4).limits("overall").conditions("studied"))
                .best();
        KeptPlans.keep(feeder, plan.changes("Done"));
        Feeder later = reopened(plan.apply());
        KeptPlan kept = KeptPlans.named(later, "Done");
        assertTrue(KeptPlans.isApplied(kept, later) && KeptPlans.stale(later).isEmpty());
        MovePlan again = new Study(later).assess(kept);
        assertEquals(plan.before().loss(), again.before().loss(), 1e-6);
        assertEquals(plan.after().loss(), again.after().loss(), 1e-6);
        assertThrows(InvalidInputException.class, () -> again.applyTo(later));
        assertEquals(plan.saving(), new Study(feeder).assess(kept).saving(), 1e-6);
    }

    @Test
    void aRotationThatAnotherPlanHasMadeIsNotMadeTwice() throws Exception {
        Feeder feeder = Fixtures.example("bus35");
        MovePlan two = best(feeder, 2);
        KeptPlan both = KeptPlans.keep(feeder, two.changes("Both"));
        KeptPlan first = two.changes("First");
        first.getMoves().remove(1);
        new Study(feeder).assess(first).applyTo(feeder);
        List<Problem> misfits = new Study(feeder).misfits(both);
        assertEquals(
                List.of(both.getMoves().get(0)),
                misfits.stream().map(Problem::element).toList());
        Fixtures.assertContains(misfits.get(0).message(), "made already");
    }

    @Test
    void aPlanFindsItsElementsInTheNextExportAndUnderNewNames() throws Exception {
        Path script = folder.resolve("town.dss");
        Phasewright.save(Fixtures.example("bus35"), script);
        Feeder feeder = Fixtures.read(script);
        MovePlan plan = best(feeder, 2);
        KeptPlan changes = plan.changes("Spring");
        Files.writeString(
                script,
                Files.readString(script)
                        .replaceFirst("(?im)^new load", "new load.added bus1=2.1 phases=1 kv=8 kw=0.001\nnew load"));
        assertEquals(
                plan.moves().toString(),
                new Study(Fixtures.read(script)).assess(changes).moves().toString());
        Feeder copy = Phasewright.copy(feeder);
        Elements.withId(copy, changes.getMoves().get(0).getElementId())
                .orElseThrow()
                .setName("bakery");
        assertEquals(plan.saving(), new Study(copy).assess(changes).saving(), 1e-9);
    }

    @Test
    void aNewElementDoesNotInheritTheMoveOfADeletedOne() throws Exception {
        Feeder feeder = Fixtures.example("bus35");
        MovePlan plan = best(feeder, 1);
        Load moved = (Load) plan.moves().get(0).elements().get(0);
        KeptPlan kept = KeptPlans.keep(feeder, plan.changes("Spring"));
        Load successor = EcoreUtil.copy(moved);
        successor.setId(null);
        feeder.getLoads().set(feeder.getLoads().indexOf(moved), successor);
        Elements.identify(feeder);
        successor.setName("bakery");
        Fixtures.assertContains(
                assertThrows(BadDataException.class, () -> new Study(feeder).assess(kept))
                        .getMessage(),
                moved.getName(),
                "no such element");
    }

    @Test
    void grownLoadTakesReadingsAlong() throws Exception {
        Feeder feeder = Fixtures.example("bus15");
        Path file = Files.writeString(
                folder.resolve("meters.csv"),
                "timestamp," + feeder.getLoads().get(0).getName()
                        + " kw\n2024-05-14 01:00,100\n2024-05-14 02:00,300\n");
        MeterReadings.read(file, feeder).addTo(feeder);
        Feeder grown = Phasewright.withLoad(feeder, 1.2);
        assertEquals(Numbers.of(120, 360), grown.getLoads().get(0).getProfile().getValues());
        assertEquals(
                1.2 * feeder.getLoads().get(1).getKwB(), grown.getLoads().get(1).getKwB(), 1e-9);
        assertEquals(Numbers.of(100, 300), feeder.getLoads().get(0).getProfile().getValues());
        assertThrows(
                InvalidInputException.class,
                () -> new Study(grown).flow().voltages().save(file));
    }

    @Test
    void nothingStaleIsSavedOrApplied() throws Exception {
        Feeder feeder = Fixtures.example("bus35");
        MovePlan plan = best(feeder, 1);
        Export order = plan.workOrder();
        assertThrows(InvalidInputException.class, () -> plan.applyTo(Phasewright.withLoad(feeder, 1.2)));
        feeder.getLoads().get(0).setKwA(1);
        assertThrows(IllegalStateException.class, () -> order.save(folder.resolve("order.csv")));
        assertThrows(IllegalStateException.class, plan::report);
    }

    @Test
    void movesByHandAreTriedOnTopOfThePlanAndSayWhatToBewareOf() throws Exception {
        Feeder feeder = Fixtures.read(Files.writeString(folder.resolve("lanes.dss"), """
                new circuit.lanes basekv=11 bus1=head
                new line.main bus1=head bus2=mid r1=1 x1=1 r0=2 x0=2 c1=0 c0=0
                new line.east bus1=mid.1 bus2=e.1 phases=1 r1=1 x1=1 r0=1 x0=1 c1=0 c0=0
                new line.west bus1=mid.1 bus2=w.1 phases=1 r1=1 x1=1 r0=1 x0=1 c1=0 c0=0
                new line.tie bus1=e.1 bus2=w.1 phases=1 switch=yes enabled=no
                new load.e bus1=e.1 phases=1 kv=6.35 kw=100 pf=1
                new load.w bus1=w.1 phases=1 kv=6.35 kw=100 pf=1
                new load.mill bus1=mid.1 phases=1 kv=6.35 kw=200 pf=1
                new load.farm bus1=mid.2 phases=1 kv=6.35 kw=150 pf=1
                """));
        PowerFlow today = new Study(feeder).flow();
        KeptPlan plan = KeptPlans.create("", new Options());
        Load east = feeder.getLoads().get(0);
        Load mill = feeder.getLoads().get(2);
        Fixtures.assertContains(best(today, east, plan).remark(), "at an open tie");
        assertEquals("c", best(today, mill, plan).phases());

        KeptPlans.add(plan, feeder.getLines().get(2), "a", "c");
        HandMoves.Connection alike = new HandMoves(today, east, plan)
                .tryAll(0, Progress.NONE).stream()
                        .filter(each -> each.phases().equals("c"))
                        .findFirst()
                        .orElseThrow();
        assertEquals("", alike.remark());
        alike.putIn(plan);
        assertEquals(2, new Study(feeder).assess(plan).moves().size());

        mill.setMoves(MoveRule.FIXED);
        Fixtures.assertContains(
                new HandMoves(new Study(feeder).flow(), mill, plan).held(0).orElseThrow(), "fixed");
    }

    private static HandMoves.Connection best(PowerFlow today, Load load, KeptPlan plan) throws Exception {
        return HandMoves.best(new HandMoves(today, load, plan).tryAll(0, Progress.NONE))
                .orElseThrow();
    }

    @Test
    void aMoveDoesNotPassToAnotherLoadThatTookItsName() throws Exception {
        Feeder feeder = Fixtures.example("bus35");
        MovePlan plan = best(feeder, 1);
        Load moved = (Load) plan.moves().get(0).elements().get(0);
        KeptPlan kept = KeptPlans.keep(feeder, plan.changes("Spring"));
        moved.setId("drawn afresh");
        assertEquals(List.of(), new Study(feeder).misfits(kept));
        moved.setBus(feeder.getLoads().get(0).getBus());
        Fixtures.assertContains(new Study(feeder).misfits(kept).toString(), "not the one that was planned");
    }
}
