package org.phasewright.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.phasewright.report.flows.CsvResults;
import org.phasewright.report.flows.ResultTable;
import org.phasewright.report.html.HtmlReport;
import org.phasewright.report.plans.Economics;
import org.phasewright.report.plans.JsonPlans;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.MovePrices;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Valuation;
import org.phasewright.testing.Fixtures;

/** What is said of plans, against sums worked by hand. One, two and three moves on bus35 save 49.5934, 59.5271 and 63.6646 kW. */
class PlanResultsTest {
    private static final Balance BALANCE = Fixtures.balance(Fixtures.example("bus35"), "losses", 3);

    private static int recommendedMoves(double moveCost) {
        return new Economics(new Valuation(0.1, MovePrices.all(moveCost), 8760, 1), Notation.TERMINAL)
                .recommended(BALANCE)
                .map(plan -> plan.moves().size())
                .orElse(0);
    }

    @Test
    void aMoveIsRecommendedWhileItSavesMoreThanItCosts() {
        // With the rated load lasting all year, a kW is worth 876.
        assertEquals(
                List.of(3, 2, 2, 1, 1, 0),
                DoubleStream.of(4100, 4200, 9900, 10_000, 49_500, 49_700)
                        .map(cost -> 0.876 * cost)
                        .mapToObj(PlanResultsTest::recommendedMoves)
                        .toList());
    }

    @Test
    void paybackIsTheCostOverAYearsSaving() {
        Economics allYear = new Economics(new Valuation(0.1, MovePrices.all(500), 8760, 5), Notation.TERMINAL);
        assertEquals(
                500 / (49.5934 * 8760 * 0.1),
                allYear.paybackYears(BALANCE.plans().get(0)).orElseThrow(),
                1e-6);
        assertTrue(new Economics(new Valuation(0, MovePrices.all(500), 2628, 5), Notation.TERMINAL)
                .paybackYears(BALANCE.best())
                .isEmpty());
    }

    @Test
    void theJsonAddsUp() {
        JsonObject json = new JsonPlans(BALANCE, Economics.DEFAULT).of("bus35");
        JsonObject best = json.getAsJsonObject("best");
        assertEquals(63.6646, best.get("saving_kw").getAsDouble(), 1e-4);
        assertEquals(
                63.6646,
                json.getAsJsonObject("before").get("loss_kw").getAsDouble()
                        - best.getAsJsonObject("after").get("loss_kw").getAsDouble(),
                1e-4);
        // The loads are of constant power.
        assertEquals(-63.6646, best.get("source_change_kw").getAsDouble(), 1e-4);
    }

    @Test
    void theWorkOrderAndTheReportNameEveryMove() {
        Plan plan = BALANCE.best();
        List<String> rows = CsvResults.workOrder(BALANCE, plan).lines().skip(1).toList();
        String page = new HtmlReport(
                        BALANCE, plan, Economics.DEFAULT, Optional.empty(), "bus35", LocalDate.of(2026, 1, 2))
                .text();
        assertEquals(3, rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Move move = plan.moves().get(i);
            Fixtures.assertContains(rows.get(i), move.part().name(), move.from(), move.to());
            Fixtures.assertContains(page, move.part().name());
        }
        Fixtures.assertContains(page, "63.6646");
    }

    @Test
    void theLossesOfTheBranchesTableAddUpToTheFeeders() {
        List<String[]> rows = ResultTable.of("branches", BALANCE.before(), Notation.TERMINAL)
                .csv("")
                .lines()
                .map(line -> line.replaceAll("\"([^\",]*),([^\"]*)\"", "$1$2").split(",", -1))
                .toList();
        int loss = List.of(rows.get(0)).indexOf("Loss kW");
        assertEquals(
                473.1181,
                rows.stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row[loss]))
                        .sum(),
                0.02);
    }
}
