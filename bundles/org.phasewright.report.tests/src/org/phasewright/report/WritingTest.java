package org.phasewright.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasewright.model.Feeder;
import org.phasewright.report.html.Html;
import org.phasewright.report.pictures.ColourScale;
import org.phasewright.testing.Fixtures;

/** How figures, tables and pages are written. */
class WritingTest {
    private record Branch(String name, double loading) {}

    private static final List<ListColumn<Branch>> COLUMNS = List.of(
            ListColumn.text("Element", Branch::name),
            ListColumn.number("Loading, %", 1, row -> OptionalDouble.of(row.loading())));

    private static List<String> kept(String filter) {
        return Stream.of(new Branch("Line main", 80), new Branch("Line tap", 95.5), new Branch("Transformer main", 101))
                .filter(ListFilter.of(filter, COLUMNS))
                .map(Branch::name)
                .toList();
    }

    @Test
    void aFilterKeepsTheRowsThatMeetAllOfIt() {
        assertEquals(List.of("Line tap", "Transformer main"), kept("loading > 80"));
        assertEquals(List.of("Line main"), kept("LINE load<=95,4 %"));
        assertEquals(List.of(), kept("tap main"));
        assertTrue(ListFilter.fault("voltage < 1", COLUMNS).orElseThrow().contains("These do: loading"));
        assertTrue(ListFilter.fault("loading > 1,000", COLUMNS).isPresent());
    }

    @Test
    void aGridLinesUpItsColumns() {
        assertEquals(
                "  Bus     kW\n  far    7.5\n  b    120.0\n",
                Grid.of("lr", "Bus", "kW").add("far", "7.5").add("b", "120.0").text());
    }

    @Test
    void figuresAreInThePlannersUnits() {
        Notation notation = new Notation(false, "$", true, 120);
        assertEquals(
                List.of("$12,346", "-40 $", "10.00", "114.0", "6 months", "over 100 years"),
                List.of(
                        notation.money(12345.6),
                        notation.money(-40),
                        notation.distance(16.09344),
                        notation.voltage(0.95),
                        notation.years(0.5),
                        notation.years(400)));
    }

    @Test
    void noNameBecomesMarkup() {
        String page = Html.table(Grid.of("l", "<th>").add("<script>a & \"b\"</script>"));
        assertFalse(page.contains("<script"), page);
        Fixtures.assertContains(page, "&lt;script&gt;", "&amp;", "&lt;th&gt;");
    }

    @Test
    void aVoltageAtItsLimitHasNotTheColourOfOnePastIt() {
        Feeder feeder = Fixtures.example("bus15");
        ColourScale scale = ColourScale.voltage(feeder, Notation.TERMINAL);
        for (double sign : new double[] {-1, 1}) {
            double limit = sign < 0 ? feeder.getMinVoltagePu() : feeder.getMaxVoltagePu();
            assertEquals(scale.colour(limit - sign * 1e-6), scale.colour(limit));
            assertNotEquals(scale.colour(limit + sign * 1e-6), scale.colour(limit));
        }
    }
}
