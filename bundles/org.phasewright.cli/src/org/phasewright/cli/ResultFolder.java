package org.phasewright.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.Provenance;
import org.phasewright.io.files.SafeFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Fingerprint;
import org.phasewright.report.flows.JsonResults;

/** A folder with one JSON file for each feeder of a ranking. Each says what it was made from, so that a later run can tell whether it still holds. */
final class ResultFolder {
    private static final String MADE_FROM = "made_from";
    private static final int LONGEST_NAME = 60;

    private final Path folder;
    private final String options;

    /** @param options all that decides a result, apart from the feeder's files */
    ResultFolder(Path folder, String options) throws IOException {
        this.folder = folder;
        this.options = options;
        SafeFiles.ensureFolder(folder);
        if (!Files.isWritable(folder)) {
            throw new IOException("Cannot save in " + folder + ": permission is denied.");
        }
    }

    /** The same for every way of writing a path. */
    static String identity(String feeder) {
        try {
            return FeederFiles.isExample(feeder)
                    ? feeder
                    : Path.of(feeder).toAbsolutePath().normalize().toString();
        } catch (InvalidPathException e) {
            return feeder;
        }
    }

    /** Many feeders are called Master.dss, so the name has the end of the path and a digest of all of it. */
    Path file(String feeder) {
        String whole = identity(feeder);
        String readable = whole.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        return folder.resolve(readable.substring(Math.max(0, readable.length() - LONGEST_NAME)) + "-"
                + digest(whole).substring(0, 8) + ".json");
    }

    /** What a result will be made from. To be taken as soon as the files are read. */
    JsonObject stamp(String name, Feeder read) throws IOException {
        Provenance from = Provenance.of(read);
        JsonObject stamp = stamp(FeederFiles.isExample(name) ? List.of() : from.paths());
        // Such a format does not tell which files it reads, so the next run must read it again and compare.
        from.unrecorded().ifPresent(any -> stamp.addProperty("feeder", Fingerprint.of(read)));
        return stamp;
    }

    private JsonObject stamp(Collection<Path> inputs) throws IOException {
        JsonObject files = new JsonObject();
        for (Path input : new TreeSet<>(inputs)) {
            files.addProperty(input.toAbsolutePath().normalize().toString(), digest(input));
        }
        JsonObject stamp = new JsonObject();
        stamp.addProperty("options", options);
        stamp.add("files", files);
        return stamp;
    }

    /** @param stamp null for a result that a later run must not take */
    void save(String feeder, JsonObject result, JsonObject stamp) throws IOException {
        result.add(MADE_FROM, stamp);
        SafeFiles.write(file(feeder), JsonResults.text(result) + "\n");
    }

    JsonObject read(String feeder) throws IOException {
        return JsonParser.parseString(Files.readString(file(feeder))).getAsJsonObject();
    }

    /** Empty unless there is a whole result of the same options and files. */
    Optional<JsonObject> current(String feeder, Optional<Feeder> read) {
        try {
            JsonObject result = read(feeder);
            if (result.get(MADE_FROM) instanceof JsonObject stamp && stamp.get("files") instanceof JsonObject files) {
                boolean same = stamp.equals(
                        read.isPresent()
                                ? stamp(feeder, read.get())
                                : stamp(files.keySet().stream().map(Path::of).toList()));
                return same ? Optional.of(result) : Optional.empty();
            }
        } catch (IOException | JsonParseException | IllegalStateException | InvalidPathException e) {
            // Missing or damaged, so it is made again.
        }
        return Optional.empty();
    }

    /** Of a folder, the names in it, so that a file that is added shows. */
    private String digest(Path input) throws IOException {
        if (!Files.exists(input)) {
            return "absent";
        }
        if (Files.isDirectory(input)) {
            try (Stream<Path> files = Files.list(input)) {
                return digest(files.filter(file -> !isOwn(file))
                        .map(Path::getFileName)
                        .sorted()
                        .toList()
                        .toString());
            }
        }
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(input), sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        }
    }

    private static String digest(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** The results may lie among the feeder's files. */
    private boolean isOwn(Path file) {
        return SafeFiles.isSame(file, folder)
                || file.getFileName().toString().matches("\\..*|.*-\\p{XDigit}{8}\\.json");
    }
}
