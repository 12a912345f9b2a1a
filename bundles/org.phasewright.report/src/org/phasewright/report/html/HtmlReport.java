package org.phasewright.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.diagram.SvgPen;
import org.phasewright.report.plans.Economics;
import org.phasewright.report.plans.RobustnessReport;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.robustness.Robustness;

/** One plan as a file that needs no other and prints on A4 and Letter: a page to approve, a card for each step, and an appendix. */
public record HtmlReport(
        Balance balance, Plan plan, Economics money, Optional<Robustness> robustness, String feeder, LocalDate date) {
    public String text() {
        String day = date.format(DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH));
        PlanMaps maps = new PlanMaps(balance.before(), plan, money.notation());
        Optional<RobustnessReport> held = robustness.map(found -> new RobustnessReport(balance, plan, found));
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">"
                + Html.tag("title", "", "Phase balancing: " + SvgPen.escape(feeder)) + Html.tag("style", "", style())
                + "</head><body>\n"
                + Html.paragraph("hint", "To print this or save it as a PDF, press Ctrl+P. It fits A4 and Letter.")
                + new ApprovalPage(balance, plan, money, maps).html(feeder, day, held.map(RobustnessReport::verdict))
                + IntStream.rangeClosed(1, plan.steps().size())
                        .mapToObj(
                                number -> new StepCard(plan, number, money.notation(), maps).html(feeder + " · " + day))
                        .collect(Collectors.joining())
                + new ReportAppendix(balance, plan, money, held).html() + "</body></html>\n";
    }

    private static String style() {
        try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
