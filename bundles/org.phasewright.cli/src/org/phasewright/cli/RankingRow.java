package org.phasewright.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasewright.report.Grid;
import org.phasewright.report.flows.JsonResults;

/**
 * One feeder's line in a ranking. It is all that is held of a result, so that thousands fit in memory.
 *
 * @param gain what a cure takes off its objective, or else the loss saved
 */
record RankingRow(String feeder, int status, double gain, List<String> cells) {
    private static final String KEY = "ranking";

    static Grid grid(List<RankingRow> ranked, boolean cure, String unit) {
        Grid grid = Grid.of(
                "rlrrrrrrl",
                "Rank",
                "Feeder",
                cure ? "Before" : "Loss, " + unit,
                cure ? "After" : "After, " + unit,
                "Saving, " + unit,
                "Saving, %",
                "Moves",
                "Recommended",
                "");
        for (RankingRow row : ranked) {
            String rank =
                    row.status == ExitStatus.DONE ? Integer.toString(grid.rows().size()) : "";
            grid.add(Stream.concat(Stream.of(rank, row.feeder), row.cells.stream())
                    .toArray(String[]::new));
        }
        return grid;
    }

    static RankingRow without(String feeder, int status, String remark) {
        return new RankingRow(feeder, status, Double.NEGATIVE_INFINITY, List.of("", "", "", "", "", "", remark));
    }

    void addTo(JsonObject result) {
        JsonObject row = new JsonObject();
        row.addProperty("gain", gain);
        row.add("cells", JsonResults.array(cells, JsonPrimitive::new));
        result.add(KEY, row);
    }

    /** The row that {@link #addTo} left in a saved result. */
    static Optional<RankingRow> in(String feeder, JsonObject result) {
        return result.get(KEY) instanceof JsonObject row
                        && row.get("gain") instanceof JsonPrimitive gain
                        && gain.isNumber()
                        && row.get("cells") instanceof JsonArray cells
                ? Optional.of(new RankingRow(
                        feeder,
                        ExitStatus.DONE,
                        gain.getAsDouble(),
                        cells.asList().stream().map(JsonElement::getAsString).toList()))
                : Optional.empty();
    }
}
