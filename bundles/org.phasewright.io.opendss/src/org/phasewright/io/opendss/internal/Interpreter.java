package org.phasewright.io.opendss.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.phasewright.io.FormatLog;
import org.phasewright.io.internal.InputLimits;
import org.phasewright.io.internal.Refusal;
import org.phasewright.model.internal.Origin;

/** Goes through a script's commands and the files that it redirects to, collecting the objects that they define. */
final class Interpreter {
    /** In OpenDSS's order, which decides what an abbreviation means. */
    private static final List<String> COMMANDS = List.of(
            ("new edit more m ~ select save show solve enable disable plot reset compile set dump open close redirect help quit ? next panel sample clear about calcvoltagebases setkvbase"
                            + " buildy get init export fileedit voltages currents powers seqvoltages seqcurrents seqpowers losses phaselosses cktlosses allocateloads formedit totals capacity classes userclasses zsc zsc10 zscrefresh ysc puvoltages"
                            + " varvalues varnames buscoords makebuslist makeposseq reduce interpolate alignfile top rotate vdiff summary distribute di_plot comparecases yearlycurves cd visualize closedi doscmd estimate reconductor addmarker"
                            + " addbusmarker clearbusmarkers uuids guids setloadandgenkv cvrtloadshapes nodediff rephase setbusxy updatestorage obfuscate latlongcoords batchedit pstcalc variable reprocessbuses relcalc var cleanup finishtimestep"
                            + " nodelist newactor clearall wait solveall calcincmatrix connect disconnect remove giscoords exportoverloads exportvviolations")
                    .split(" "));

    private static final Set<String> UNSUPPORTED = Set.of(
            "allocateloads",
            "capacity",
            "makeposseq",
            "reduce",
            "distribute",
            "estimate",
            "reconductor",
            "setloadandgenkv",
            "rephase",
            "obfuscate",
            "remove",
            "newactor");

    private final Script script;
    private final Deque<Path> open = new ArrayDeque<>();
    private final Map<String, Token> variables = new HashMap<>();
    private final Map<Path, Long> commandsIn = new HashMap<>();
    private DssObject active;
    private long commands;

    Interpreter(FormatLog log) {
        script = new Script(log);
    }

    Script run(Path master) {
        script.at(new Origin(master.toString(), 0));
        try {
            include(master, false);
        } catch (IllegalArgumentException e) {
            script.error(e.getMessage());
        }
        return script;
    }

    /** The lines that are neither empty, nor comments, nor continuations. */
    private static int countCommands(String text) {
        int count = 0;
        for (int at = 0; at < text.length(); at++) {
            char first = text.charAt(at);
            if (!Character.isWhitespace(first)) {
                count += "~!/".indexOf(first) < 0 ? 1 : 0;
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            }
        }
        return count;
    }

    /** @param stay whether names are looked for in the file's folder afterwards too, as after compile */
    private void include(Path file, boolean stay) {
        Path identity = identity(file);
        if (open.contains(identity)) {
            throw new Refusal(
                    script.place(),
                    "The redirect to " + file + " is circular: that file is already being read. Remove it.");
        }
        if (open.size() >= InputLimits.NESTING) {
            throw InputLimits.exceeded(script.place(), "The nesting of redirects", InputLimits.NESTING, "files");
        }
        String text = script.files().text(file);
        // Counted before they are read, and for a file met again as all that it led to, so that a flood is refused at
        // once.
        long before = commands;
        commands += countCommands(text);
        if (Math.max(commands, before + commandsIn.getOrDefault(identity, 0L)) > InputLimits.ELEMENTS) {
            throw InputLimits.exceeded(new Origin(file.toString(), 0), "The script", InputLimits.ELEMENTS, "commands");
        }
        Path outer = script.files().folder();
        script.files().setFolder(Objects.requireNonNullElse(file.getParent(), Path.of("")));
        open.push(identity);
        read(text, file.toString());
        open.pop();
        commandsIn.put(identity, commands - before);
        if (!stay && outer != null) {
            script.files().setFolder(outer);
        }
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    private void read(String text, String file) {
        int number = 0;
        int commentFrom = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            commentFrom = commentFrom == 0 && line.startsWith("/*") ? number : commentFrom;
            if (commentFrom > 0) {
                // As in OpenDSS, a block comment takes whole lines.
                String after = line.contains("*/")
                        ? line.substring(line.indexOf("*/") + 2).strip()
                        : "";
                script.at(new Origin(file, number));
                if (after.matches("[a-zA-Z~].*")) {
                    script.warning("OpenDSS ignores what follows */ on its line, and so does this import.");
                }
                commentFrom = line.contains("*/") ? 0 : commentFrom;
            } else if (!line.isEmpty()) {
                script.at(new Origin(file, number));
                try {
                    execute(Token.split(line.startsWith("~") ? "~ " + line.substring(1) : line));
                } catch (IllegalArgumentException e) {
                    script.error(capitalised(e.getMessage()));
                }
            }
        }
        if (commentFrom > 0) {
            script.at(new Origin(file, commentFrom));
            script.warning("This comment is never closed, so the rest of the file was not read.");
        }
    }

    private static String capitalised(String message) {
        return Character.toUpperCase(message.charAt(0)) + message.substring(1);
    }

    private void execute(List<Token> written) {
        if (written.isEmpty()) {
            return;
        }
        List<Token> tokens = variables.isEmpty()
                ? written
                : written.stream().map(this::substitute).toList();
        Token first = tokens.get(0);
        List<Token> rest = tokens.subList(1, tokens.size());
        if (!first.name().isEmpty()) {
            assign(first, rest);
            return;
        }
        int index = Token.match(first.lower(), COMMANDS);
        if (index < 0) {
            throw new IllegalArgumentException("There is no command " + first.value()
                    + ". Correct it, or start the line with ~ to continue the one before or with ! for a comment.");
        }
        String command = COMMANDS.get(index);
        switch (command) {
            case "new" -> create(argument(rest, command).value(), rest.subList(1, rest.size()));
            case "edit", "select" -> {
                DssObject previous = active;
                active = discarded();
                active = argument(rest, command).lower().startsWith("circuit.")
                        ? script.require("vsource", "source")
                        : script.require(qualified(rest.get(0).value(), previous));
                edit(command.equals("edit") ? rest.subList(1, rest.size()) : List.of());
            }
            case "more", "m", "~" -> edit(rest);
            case "batchedit" -> batchEdit(argument(rest, command).value(), rest.subList(1, rest.size()));
            case "redirect", "compile" ->
                include(script.files().find(argument(rest, command).value()), command.equals("compile"));
            case "cd" ->
                script.files()
                        .setFolder(script.files().find(argument(rest, command).value()));
            case "set" -> SetOptions.apply(rest, script);
            case "solve" -> {
                SetOptions.apply(rest, script);
                script.solve();
            }
            case "clear", "clearall" -> {
                script.clear();
                active = null;
            }
            case "enable", "disable" ->
                matching(argument(rest, command).value())
                        .forEach(object -> object.put("enabled", command.equals("enable")));
            case "open", "close" ->
                operate(script.require(argument(rest, command).value()), rest, command.equals("open"));
            case "buscoords", "latlongcoords", "setbusxy", "setkvbase" ->
                BusCommands.execute(command, argument(rest, command), rest, script);
            case "var" ->
                rest.stream()
                        .filter(token -> token.name().startsWith("@"))
                        .forEach(token -> variables.put(token.name(), token));
            case "calcvoltagebases", "makebuslist" -> {}
            case "doscmd" -> script.warning("The system command was not run: nothing in a script ever is.");
            default -> {
                if (UNSUPPORTED.contains(command)) {
                    throw DssClass.unsupported("The command " + command);
                }
                script.skip(command);
            }
        }
    }

    private Token substitute(Token token) {
        int dot = token.value().indexOf('.');
        Token value =
                variables.get((dot < 0 ? token.value() : token.value().substring(0, dot)).toLowerCase(Locale.ROOT));
        return value == null
                ? token
                : new Token(
                        token.name(),
                        value.value() + (dot < 0 ? "" : token.value().substring(dot)),
                        value.quoted() || token.quoted());
    }

    private static Token argument(List<Token> rest, String command) {
        if (rest.isEmpty()) {
            throw new IllegalArgumentException("The command " + command + " needs something to act on.");
        }
        return rest.get(0);
    }

    private static String qualified(String name, DssObject previous) {
        return name.contains(".") || previous == null ? name : previous.type().name() + "." + name;
    }

    /** Takes the continuation lines of a command that failed, so that they raise no errors of their own. */
    private DssObject discarded() {
        return new DssObject(DssClasses.named("monitor"), "", script.place());
    }

    private void create(String written, List<Token> tokens) {
        String[] parts = qualified(written, active).split("\\.", 2);
        active = discarded();
        if (parts.length < 2 || parts[1].isEmpty()) {
            throw new IllegalArgumentException("New needs a class and a name, as in Line.L1, not " + written + ".");
        }
        boolean circuit = parts[0].equalsIgnoreCase("circuit");
        DssClass type = DssClasses.named(circuit ? "vsource" : parts[0]);
        String name = circuit ? "source" : parts[1];
        DssObject known = script.find(type.name(), name);
        if (known != null && circuit) {
            throw new IllegalArgumentException(
                    "This is a second circuit. Put clear before it, or keep one circuit to a script.");
        }
        if (known != null && !DssClasses.PASSIVE.contains(type.name())) {
            script.warning(known + " was already defined at " + known.origin()
                    + ". As in OpenDSS, this line edits it and adds nothing.");
        }
        active = known == null ? script.create(type, name) : known;
        if (circuit) {
            script.options.put("circuit", parts[1]);
            active.put("bus1", "sourcebus");
        }
        edit(tokens);
    }

    private void edit(List<Token> tokens) {
        if (active == null) {
            throw new IllegalArgumentException("This line continues nothing. Put new or edit before it.");
        }
        active.type().edit(active, tokens, script);
    }

    /** class.name.property=value, or property=value for the object last named. */
    private void assign(Token first, List<Token> rest) {
        int dot = first.name().lastIndexOf('.');
        if (dot > 0) {
            active = script.require(qualified(first.name().substring(0, dot), active));
        }
        edit(Stream.concat(
                        Stream.of(new Token(first.name().substring(dot + 1), first.value(), first.quoted())),
                        rest.stream())
                .toList());
    }

    private Collection<DssObject> matching(String name) {
        return name.endsWith(".*")
                ? script.all(
                        DssClasses.named(name.substring(0, name.length() - 2)).name())
                : List.of(script.require(name));
    }

    private void batchEdit(String target, List<Token> tokens) {
        String[] parts = target.split("\\.", 2);
        NamePattern pattern = new NamePattern(parts.length < 2 ? "" : parts[1]);
        for (DssObject object : script.all(DssClasses.named(parts[0]).name())) {
            if (pattern.isFoundIn(object.name())) {
                active = object;
                edit(tokens);
            }
        }
    }

    /** "open" holds the terminals that are open. */
    private void operate(DssObject object, List<Token> rest, boolean opening) {
        IntFunction<Integer> argument = i -> rest.stream()
                .filter(token -> token.name().startsWith(i == 1 ? "t" : "c"))
                .findFirst()
                .or(() -> rest.stream()
                        .skip(i)
                        .limit(1)
                        .filter(token -> token.name().isEmpty())
                        .findFirst())
                .map(token -> (int) token.number())
                .orElse(0);
        if (argument.apply(2) != 0 && (object.type().defaultOf("phases") == null || object.number("phases") != 1)) {
            throw DssClass.unsupported("Switching a single conductor");
        }
        String terminal = "[" + Math.max(1, argument.apply(1)) + "]";
        object.put("open", object.text("open").replace(terminal, "") + (opening ? terminal : ""));
    }
}
