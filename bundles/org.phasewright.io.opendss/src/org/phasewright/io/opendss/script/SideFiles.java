package org.phasewright.io.opendss.script;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.phasewright.io.ReadContext;
import org.phasewright.io.files.InputLimits;
import org.phasewright.io.files.SafeFiles;
import org.phasewright.io.files.TextFiles;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Origin;

/** Finds and reads the files that a script names, within the limits for one import. */
public final class SideFiles {
    private final ReadContext context;
    private Path folder;
    private long bytes;
    private int files;

    SideFiles(ReadContext context) {
        this.context = context;
    }

    Path folder() {
        return folder;
    }

    void setFolder(Path folder) {
        this.folder = folder;
    }

    /** Scripts come from Windows, so either slash and any letter case will do. */
    Path find(String name) {
        String written = name.strip().replace('\\', '/');
        if (written.startsWith("//") || written.matches("\\w{2,}://.*")) {
            throw new InvalidInputException(
                    "Files on other hosts are not read: " + name + ". Copy it beside the script.");
        }
        try {
            return locate(written)
                    .or(() -> locate(written + ".dss"))
                    .orElseThrow(() -> new InvalidInputException("There is no file " + name + " in "
                            + folder.toAbsolutePath().normalize() + ". Copy it there, or correct the name."));
        } catch (InvalidPathException e) {
            throw new InvalidInputException(name + " is no valid file name: " + e.getReason() + ".", e);
        }
    }

    private Optional<Path> locate(String written) {
        Path path = folder.resolve(written);
        if (Files.exists(path)) {
            return Optional.of(path.normalize());
        }
        Path found = path.isAbsolute() ? path.getRoot() : Path.of("");
        for (Path part : path) {
            Path exact = found.resolve(part);
            String[] names = Files.exists(exact)
                    ? new String[] {part.toString()}
                    : found.toAbsolutePath().toFile().list((parent, name) -> name.equalsIgnoreCase(part.toString()));
            if (names == null || names.length == 0) {
                return Optional.empty();
            }
            if (names.length > 1) {
                throw new InvalidInputException(
                        "Several files differ from " + written + " only in letter case. Write the name exactly.");
            }
            found = found.resolve(names[0]);
        }
        return Optional.of(found.normalize());
    }

    String text(Path file) {
        try {
            count(file);
            // Some utilities' exports have stray NUL characters, which OpenDSS passes over.
            return context.text(file).replace("\0", "");
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private void count(Path file) throws IOException {
        Origin origin = new Origin(file.toString(), 0);
        bytes += Files.size(file);
        if (bytes > InputLimits.FILE_BYTES) {
            throw InputLimits.exceeded(
                    origin, "The size of the script with its files", InputLimits.FILE_BYTES >> 20, "MiB");
        }
        if (++files > InputLimits.FILES) {
            throw InputLimits.exceeded(origin, "The script", InputLimits.FILES, "files read");
        }
    }

    private static InvalidInputException unreadable(Path file, IOException e) {
        return new InvalidInputException("Cannot read " + file + ": " + SafeFiles.reason(e) + ".", e);
    }

    /** A list of numbers, or (file=NAME column=N header=yes), (sngfile=NAME) or (dblfile=NAME). */
    public double[] numbers(Token list) {
        return numbers(list, Integer.MAX_VALUE);
    }

    /** @param most rows past these are not looked at */
    public double[] numbers(Token list, int most) {
        List<Token> items = list.items();
        String kind = items.isEmpty() ? "" : items.get(0).name();
        if (kind.isEmpty()) {
            return items.stream().mapToDouble(Token::number).toArray();
        }
        if (kind.equals("sngfile") || kind.equals("dblfile")) {
            return binary(items.get(0).value(), kind.equals("dblfile"));
        }
        if (!kind.equals("file")) {
            throw new InvalidInputException(kind + "= is no way to give a list. Use file=, sngfile= or dblfile=.");
        }
        int column = items.stream()
                .filter(item -> item.name().startsWith("c"))
                .mapToInt(item -> (int) item.number())
                .findFirst()
                .orElse(1);
        return column(
                items.get(0).value(),
                column - 1,
                items.stream().anyMatch(item -> item.name().startsWith("h") && item.flag()),
                most);
    }

    public double[] column(String name, int index, boolean header, int most) {
        Path file = find(name);
        String text = text(file);
        double[] plain = index == 0 && !header ? oneToALine(text, most) : null;
        if (plain != null) {
            return plain;
        }
        List<Double> values = new ArrayList<>();
        forEachRow(file, text, (line, cells) -> {
            if ((!header || line > 1) && values.size() < most) {
                if (index < 0 || index >= cells.size()) {
                    throw new InvalidInputException("it has no column " + (index + 1) + ".");
                }
                values.add(cells.get(index).number());
            }
        });
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The commonest file of a profile, read without making words of it. Null if it holds anything but one number to a line. */
    private static double[] oneToALine(String text, int most) {
        double[] values = new double[text.length() / 2 + 1];
        int count = 0;
        for (int from = 0, end; from < text.length(); from = end + 1) {
            end = text.indexOf('\n', from);
            end = end < 0 ? text.length() : end;
            values[count] = trimmedNumber(text, from, end);
            if (!Double.isFinite(values[count++])) {
                return null;
            }
        }
        return Arrays.copyOf(values, Math.min(count, most));
    }

    private static double trimmedNumber(String text, int start, int end) {
        int from = start;
        int to = end;
        while (from < to && text.charAt(from) == ' ') {
            from++;
        }
        while (from < to && text.charAt(to - 1) == ' ') {
            to--;
        }
        return Decimals.parse(text, from, to);
    }

    void forEachRow(Path file, BiConsumer<Integer, List<Token>> reader) {
        forEachRow(file, text(file), reader);
    }

    private static void forEachRow(Path file, String text, BiConsumer<Integer, List<Token>> reader) {
        int line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            line++;
            try {
                List<Token> cells = Token.split(lines.next());
                if (cells.stream().anyMatch(cell -> !cell.value().isEmpty())) {
                    reader.accept(line, cells);
                }
            } catch (InvalidInputException e) {
                throw new InvalidInputException("In " + file + ", line " + line + ": " + e.getMessage(), e);
            }
        }
    }

    public double[] binary(String name, boolean doubles) {
        Path file = find(name);
        try {
            count(file);
            ByteBuffer buffer = ByteBuffer.wrap(TextFiles.bytes(file, context)).order(ByteOrder.LITTLE_ENDIAN);
            return IntStream.range(0, buffer.capacity() / (doubles ? 8 : 4))
                    .mapToDouble(i -> doubles ? buffer.getDouble() : buffer.getFloat())
                    .toArray();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }
}
