package org.phasewright.report.flows;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.Collectors;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.report.Grid;
import org.phasewright.study.allocation.Allocation;

/** An allocation for people and for programs. */
public record AllocationReport(Allocation allocation) {
    public Grid factors() {
        return new Grid.Columns<Allocation.Group>()
                .left("Loads on", Allocation.Group::phases)
                .right("Factor", group -> NumberText.fixed(group.factor(), 4))
                .right("Before, kW", group -> NumberText.fixed(group.kwBefore(), 1))
                .right("After, kW", group -> NumberText.fixed(group.kwBefore() * group.factor(), 1))
                .of(allocation.groups());
    }

    public String summary() {
        return "The head (" + allocation.head() + ") carries " + amps(allocation.ampsAfter()) + " with these factors"
                + (allocation.ampsBefore().isEmpty() ? "" : ", in place of " + amps(allocation.ampsBefore()))
                + ". Scaled: " + Wording.count(allocation.legFactors().size(), "load") + "."
                + (allocation.keptLoads() == 0
                        ? ""
                        : " Kept, having readings or being exempt: " + allocation.keptLoads() + ".");
    }

    private static String amps(List<Double> amps) {
        return amps.stream().map(each -> NumberText.fixed(each, 1)).collect(Collectors.joining(" / ", "", " A"));
    }

    public String text() {
        return "Load allocation\n  " + summary() + "\n" + factors().text() + "\n";
    }

    public JsonObject json() {
        JsonObject factors = new JsonObject();
        allocation.groups().forEach(group -> factors.addProperty(group.phases(), group.factor()));
        JsonObject json = new JsonObject();
        json.add("factors", factors);
        json.add("measured_amps", JsonResults.array(allocation.measuredAmps(), JsonPrimitive::new));
        json.add("head_amps", JsonResults.array(allocation.ampsAfter(), JsonPrimitive::new));
        json.addProperty("scaled_loads", allocation.legFactors().size());
        json.addProperty("kept_loads", allocation.keptLoads());
        json.add("warnings", JsonResults.array(allocation.warnings(), JsonPrimitive::new));
        return json;
    }
}
