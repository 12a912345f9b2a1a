package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.phasewright.cli.Main;
import org.phasewright.cli.Streams;

/** What a command did. */
record Run(int status, String out, String err) {
    /** Fails if a stack trace is shown without --debug, or none with it. */
    static Run run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                new Streams(new PrintWriter(out), new PrintWriter(err), false));
        assertEquals(List.of(arguments).contains("--debug"), err.toString().contains("\tat "), err::toString);
        return new Run(status, out.toString(), err.toString());
    }

    /** A word that starts with @ is a file in the folder. */
    static Run in(Path folder, String command) {
        return run(Arrays.stream(command.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    /** A balancing that must succeed, with its result as JSON. */
    static Run balance(Path feeder, String options) {
        Run run = run(Stream.concat(
                        Stream.of("balance", feeder, "--json"),
                        Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
        assertEquals(0, run.status(), run::err);
        return run;
    }
}
