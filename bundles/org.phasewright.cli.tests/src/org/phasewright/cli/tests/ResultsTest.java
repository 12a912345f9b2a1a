package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.Load;
import org.phasewright.testing.Fixtures;

/** The summary, the tables and the report, as the command line gives them. */
class ResultsTest {
    @TempDir
    Path folder;

    @Test
    void theSummaryLeadsWithWhatIsWrong() {
        List<String> lines =
                Run.in(folder, "flow example:town --all-steps").out().lines().toList();
        Fixtures.assertContains(lines.get(2), "!!", "Lowest voltage", "33 buses below", "violations");
        Fixtures.assertContains(String.join("\n", lines), "Mean source a / b / c, kW", "Variance index, mean active");
    }

    @Test
    void tablesAreFilteredAndSaved() throws IOException {
        List<String> all = Run.in(folder, "flow example:bus35 --table buses --tables @out")
                .out()
                .lines()
                .toList();
        assertEquals(all, Files.readAllLines(folder.resolve("out/results-buses.csv")));
        List<String> low = all.stream()
                .skip(1)
                .filter(row -> Stream.of(row.split(",")).skip(1).limit(3).anyMatch(pu -> Double.parseDouble(pu) < 0.93))
                .toList();
        assertTrue(low.size() > 1 && low.size() < 35);
        assertEquals(
                low,
                Run.in(folder, "flow example:bus35 --table buses --filter voltage<0.93")
                        .out()
                        .lines()
                        .skip(1)
                        .toList());
    }

    @Test
    void aFilterTakesAUnitAndRefusesAThousandsMark() {
        assertEquals(
                2,
                Run.run("flow", "example:bus35", "--table", "branches", "--filter", "kw > 10000 kW loss>0")
                        .out()
                        .lines()
                        .count());
        assertEquals(
                2,
                Run.run("flow", "example:bus35", "--table", "branches", "--filter", "kw > 1,000")
                        .status());
        Fixtures.assertContains(
                Run.run("flow", "example:town", "--table", "branches", "--filter", "loading > 5%")
                        .out(),
                "Transformer T_");
    }

    @Test
    void aLegIsNotTakenForAPhaseAndALoadScaleIsStated() throws Exception {
        Feeder feeder = Fixtures.read(Fixtures.reference("opendss/ieee8500/Master.dss"));
        Fixtures.flow(feeder).violations().stream()
                .filter(each -> each.element().getName().matches("sx.*a"))
                .forEach(each -> Fixtures.assertContains(each.toString(), "on phase a (leg "));
        Feeder half = Fixtures.example("bus35");
        half.setLoadScale(0.5);
        FeederFiles.save(half, folder.resolve("half.feeder"));
        Run.in(folder, "balance @half.feeder --max-moves 1 --report @r.html");
        Fixtures.assertContains(Files.readString(folder.resolve("r.html")), "At rated loads with a load scale of 0.5");
    }

    @Test
    void theCardOfALongLateralNamesItsTapOnTheMap() throws Exception {
        String bus = Run.run(
                        "balance",
                        Fixtures.reference("opendss/ieee8500/Master.dss"),
                        "--max-moves",
                        "1",
                        "--trials",
                        "1",
                        "--json",
                        "--report",
                        folder.resolve("r.html"))
                .json()
                .getAsJsonArray("plans")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("moves")
                .get(0)
                .getAsJsonObject()
                .get("bus")
                .getAsString();
        Fixtures.assertContains(Files.readString(folder.resolve("r.html")), ">" + bus + "</text>");
    }

    @ParameterizedTest
    @CsvSource({
        "flow example:bus15 --table bus, must be one of",
        "flow example:bus15 --table buses --filter amps>3, No column",
        "flow example:bus15 --filter x, needs --table",
        "flow example:bus15 --table buses --filter voltage<low, A comparison is",
        "flow example:bus15 --table buses --json, Choose one",
        "balance example:bus15 --currency 12, --currency"
    })
    void whatCannotBeMeantIsRefused(String command, String reason) {
        Run run = Run.in(folder, command);
        assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
        Fixtures.assertContains(run.err(), reason);
    }

    @Test
    void theFirstPageSaysWhichPlanItSpeaksOf() throws IOException {
        Run.in(folder, "balance example:bus15 --max-moves 0 --report @r.html");
        Fixtures.assertContains(Files.readString(folder.resolve("r.html")), "This is the recommended plan.");
        Run.run(
                "balance",
                Fixtures.reference("plans/search-stalls-at-limit.dss"),
                "--no-roll-spurs",
                "--plan",
                "A1",
                "--trials",
                "1",
                "--report",
                folder.resolve("r.html"));
        String html = Files.readString(folder.resolve("r.html"));
        assertTrue(html.contains("It leaves 1 violation")
                && html.indexOf("It leaves 1 violation") < html.indexOf("Recommended: "));
    }

    @Test
    void theReportHasACardForEachStepAndKeepsNamesWhole() throws Exception {
        Feeder feeder = Fixtures.example("bus35");
        Fixtures.named(feeder, Load.class, "load_14").setName("T5355780-B");
        FeederFiles.save(feeder, folder.resolve("f.feeder"));
        Run.in(folder, "balance @f.feeder --max-moves 3 --currency EUR --report @r.html");
        String html = Files.readString(folder.resolve("r.html"));
        assertEquals(3, html.split("class=\"card\"").length - 1);
        double yearly = 0.1
                * Json.number(
                        Run.balance(folder.resolve("f.feeder"), "--max-moves 3").json(), "best/yearly_saving_kwh");
        Fixtures.assertContains(
                html,
                "1,500 EUR",
                String.format(Locale.ROOT, "%,.0f EUR", yearly),
                " " + LocalDate.now().getYear() + "</p>");
        String prose = html.replaceAll("<(td|text|span class=\"whole\")[^>]*>[^<]*", "");
        assertTrue(html.contains("T5355780-B") && !prose.contains("T5355780-B"));
    }
}
