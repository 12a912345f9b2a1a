package org.phasewright.io.opendss.script;

import java.util.List;
import org.phasewright.model.problems.InvalidInputException;

/** The commands that give buses coordinates and base voltages. */
final class BusCommands {
    private BusCommands() {}

    static void execute(String command, Token first, List<Token> tokens, Script script) {
        switch (command) {
            case "setkvbase" -> {
                if (tokens.size() < 2) {
                    throw new InvalidInputException("Setkvbase needs a bus and kvll= or kvln=.");
                }
                script.baseKv.put(
                        first.lower(),
                        tokens.get(1).number() * (tokens.get(1).name().equals("kvln") ? Math.sqrt(3) : 1));
            }
            case "setbusxy" -> place(tokens, false, script);
            default -> {
                // Coordinates change no result, so trouble with them is no error.
                try {
                    script.files()
                            .forEachRow(
                                    script.files().find(first.value()),
                                    (line, cells) -> placeIfValid(cells, command.equals("latlongcoords"), script));
                } catch (InvalidInputException e) {
                    script.warning("The bus coordinates were not read. " + e.getMessage());
                }
            }
        }
    }

    private static void placeIfValid(List<Token> cells, boolean swapped, Script script) {
        try {
            place(cells, swapped, script);
        } catch (InvalidInputException e) {
            script.remarks.skip("rows without coordinates");
        }
    }

    private static void place(List<Token> cells, boolean swapped, Script script) {
        if (cells.size() < 3) {
            throw new InvalidInputException("A bus and two coordinates are needed.");
        }
        int x = swapped || cells.get(1).name().equals("y") ? 2 : 1;
        script.coordinates.put(
                cells.get(0).lower(),
                new double[] {cells.get(x).number(), cells.get(3 - x).number()});
    }
}
