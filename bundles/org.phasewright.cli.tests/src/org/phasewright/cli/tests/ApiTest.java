package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewright.api.BranchState;
import org.phasewright.api.BusState;
import org.phasewright.api.FeederSnapshot;
import org.phasewright.api.MovePlan;
import org.phasewright.api.Options;
import org.phasewright.api.PhaseMove;
import org.phasewright.api.Phasewright;
import org.phasewright.api.Plans;
import org.phasewright.api.PowerFlow;
import org.phasewright.api.Prices;
import org.phasewright.api.ReportOptions;
import org.phasewright.api.Study;
import org.phasewright.api.TrialOptions;
import org.phasewright.api.Trials;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.Problem;
import org.phasewright.solver.Progress;
import org.phasewright.study.results.Flow;
import org.phasewright.testing.Fixtures;

/** The Java API. The test of the Maven artifact runs it without OSGi. */
class ApiTest {
    @TempDir
    Path folder;

    private static Feeder bus35() throws BadDataException {
        return Phasewright.open("example:bus35").whole();
    }

    @Test
    void anAppliedPlanIsSavedAndGivesWhatItPromised() throws Exception {
        Study study = new Study(bus35());
        Plans plans = study.balance(new Options().maxMoves(2));
        assertEquals(
                List.of(1, 2),
                plans.all().stream().map(plan -> plan.moves().size()).toList());
        Path file = folder.resolve("balanced.dss");
        Phasewright.save(plans.best().apply(), file);
        assertEquals(413.5910, new Study(Phasewright.open(file).whole()).flow().loss(), 1e-3);
        assertEquals(473.1181 - 413.5910, plans.best().saving(), 1e-3);
        assertEquals(473.1181, study.flow().loss(), 1e-4);
    }

    @Test
    void itGivesTheFiguresOfTheCommandLine() throws Exception {
        Feeder town = Phasewright.open("example:town").whole();
        PowerFlow flow = new Study(town).flow(new Options().allSteps());
        JsonObject printed = Run.run("flow", "example:town", "--all-steps", "--json", "--details")
                .json();
        JsonObject given = JsonParser.parseString(flow.json()).getAsJsonObject();
        Stream.of(printed, given).forEach(json -> json.remove("solve_seconds"));
        assertEquals(printed, given);
        assertEquals(printed.get("loss_kwh").getAsDouble(), flow.loss());
        assertEquals(
                printed.get("violation_count").getAsInt(), flow.violations().size());
        assertEquals(
                Set.of("a", "b", "c"),
                flow.volts(town.getSources().get(0).getBus()).keySet());
    }

    @Test
    void aStudyOfAFeederThatHasChangedGivesNoNumber() throws Exception {
        Feeder feeder = bus35();
        Study study = new Study(feeder);
        PowerFlow flow = study.flow();
        Phasewright.save(feeder, folder.resolve("same.feeder"));
        assertEquals(flow.loss(), study.flow().loss());
        feeder.getLoads().get(0).setKwA(999);
        assertThrows(IllegalStateException.class, study::flow);
        assertThrows(IllegalStateException.class, flow::json);
        assertNotEquals(flow.loss(), new Study(feeder).flow().loss());
    }

    @Test
    void eachKindOfFailureHasItsOwnException() throws Exception {
        assertThrows(
                BadDataException.class,
                () -> Phasewright.open(folder.resolve("absent.dss")).whole());
        Feeder feeder = bus35();
        Study study = new Study(feeder);
        assertThrows(BadDataException.class, () -> study.flow(new Options().step(1)));
        assertThrows(InvalidInputException.class, () -> study.flow(new Options().solver("none")));
        assertThrows(InvalidInputException.class, () -> study.flow(new Options().set("tolerence", "1e-6")));
        assertThrows(InvalidInputException.class, () -> new Options().objective("speed"));
        assertThrows(InvalidInputException.class, () -> Phasewright.save(feeder, folder.resolve("a.pdf")));
        feeder.setLoadScale(500);
        assertThrows(NoSolutionException.class, () -> new Study(feeder).flow());
        feeder.getSources().clear();
        assertTrue(Problem.anyError(Phasewright.validate(feeder)));
        assertThrows(BadDataException.class, () -> new Study(feeder));
    }

    @Test
    void violationsAfterAPlanAreAtTheCallersOwnElements() throws Exception {
        Feeder feeder = bus35();
        feeder.setMinVoltagePu(0.999);
        List<Problem> after = new Study(feeder)
                .balance(new Options().maxMoves(1).limits("overall"))
                .best()
                .after()
                .violations();
        assertFalse(after.isEmpty());
        after.forEach(violation -> assertEquals(feeder, violation.element().eContainer()));
    }

    @Test
    void resultsNameTheCallersOwnElementsThoughControlsSettle() throws Exception {
        Feeder feeder = Fixtures.everyElement();
        feeder.getRegulators().forEach(regulator -> regulator.setSetVolts(regulator.getSetVolts() + 3));
        for (Study study : List.of(new Study(feeder), new FeederSnapshot(feeder).study())) {
            Plans plans = study.balance(new Options().maxMoves(2).limits("overall"));
            Fixtures.assertContains(plans.notes().toString(), "settled taps");
            assertTrue(plans.all().contains(plans.best()));
            PhaseMove move = plans.best().moves().get(0);
            PowerFlow after = plans.best().after();
            assertEquals(
                    Set.of(feeder),
                    Stream.of(
                                    move.elements(),
                                    move.carried(),
                                    List.of(move.bus()),
                                    after.buses().stream().map(BusState::bus).toList(),
                                    after.branches().stream()
                                            .map(BranchState::link)
                                            .toList())
                            .flatMap(List::stream)
                            .map(Element::eContainer)
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void theBranchesAddUpToTheLossAndAnotherFeedersBusIsRefused() throws Exception {
        Feeder feeder = bus35();
        MovePlan plan = new Study(feeder).balance(new Options().maxMoves(1)).best();
        assertEquals(
                473.1181,
                plan.before().branches().stream()
                        .mapToDouble(branch -> branch.lossKva().re())
                        .sum(),
                1e-4);
        assertEquals(
                plan.before().headAmps().get(1),
                plan.before()
                        .branch(feeder.getLines().get(0))
                        .orElseThrow()
                        .amps()
                        .get("b"),
                1e-6);
        assertEquals(
                plan.after().volts(feeder.getBuses().get(3)),
                plan.after().volts(plan.apply().getBuses().get(3)));
        assertThrows(
                InvalidInputException.class,
                () -> plan.after().volts(Fixtures.example("bus15").getBuses().get(3)));
    }

    @Test
    void allocationTrialsAndOtherPricesNeedNoFrontEnd() throws Exception {
        Feeder feeder = bus35();
        new Study(feeder)
                .allocate(List.of(300.0, 400.0, 350.0), new Options(), Progress.NONE)
                .applyTo(feeder);
        Plans plans = new Study(feeder).balance(new Options().maxMoves(2));
        assertEquals(400, plans.before().headAmps().get(1), 0.1);
        assertEquals(Optional.empty(), plans.at(Prices.of(0.1, 1e9, 2628, 5)).recommended());
        Trials exact = plans.best()
                .trials(
                        new TrialOptions()
                                .loadErrorPercent(0)
                                .phaseErrorPercent(0)
                                .count(3),
                        Progress.NONE);
        assertEquals(plans.best().saving(), exact.saving(0.5).orElseThrow(), 1e-6);
        assertEquals(Set.copyOf(plans.best().moves()), Set.copyOf(exact.checkFirst()));
        Fixtures.assertContains(
                plans.best()
                        .report(new ReportOptions().date(LocalDate.of(2025, 3, 4)), Optional.of(exact))
                        .text(),
                "4 March 2025",
                "3 of 3 trials");
    }

    @Test
    @SuppressWarnings("deprecation")
    void releasedProgramsCanStillUnwrap() throws Exception {
        PowerFlow flow = new Study(bus35()).flow();
        assertEquals(flow.loss(), flow.unwrap(Flow.class).loss());
    }
}
