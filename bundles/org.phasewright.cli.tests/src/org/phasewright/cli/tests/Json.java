package org.phasewright.cli.tests;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/** Reads results by paths such as "plans/0/cost". */
final class Json {
    private Json() {}

    static JsonElement at(JsonElement json, String path) {
        JsonElement found = json;
        for (String key : path.split("/")) {
            found = found.isJsonArray()
                    ? found.getAsJsonArray().get(Integer.parseInt(key))
                    : found.getAsJsonObject().get(key);
        }
        return found;
    }

    static double number(JsonElement json, String path) {
        return at(json, path).getAsDouble();
    }

    static String text(JsonElement json, String path) {
        return at(json, path).getAsString();
    }

    static List<JsonObject> list(JsonElement json, String path) {
        return at(json, path).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** Each as "element from to". */
    static List<String> moves(JsonElement plan) {
        return list(plan, "moves").stream()
                .map(move -> text(move, "element") + " " + text(move, "from") + " " + text(move, "to"))
                .toList();
    }
}
