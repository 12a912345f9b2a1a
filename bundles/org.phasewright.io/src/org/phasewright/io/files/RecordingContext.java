package org.phasewright.io.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.phasewright.io.ReadContext;
import org.phasewright.solver.Progress;

/** One reading: its messages, and every path that its result depends on. */
public final class RecordingContext extends ProblemLog implements ReadContext {
    private final Map<String, String> options;
    private final Progress progress;
    private final Set<Path> read = ConcurrentHashMap.newKeySet();
    private final Set<Path> watched = ConcurrentHashMap.newKeySet();

    public RecordingContext(String rule) {
        this(rule, Map.of(), Progress.NONE);
    }

    public RecordingContext(String rule, Map<String, String> options, Progress progress) {
        super(rule);
        this.options = Map.copyOf(options);
        this.progress = progress;
    }

    @Override
    public String text(Path file) throws IOException {
        return TextFiles.read(file, this);
    }

    @Override
    public InputStream open(Path file) throws IOException {
        TextFiles.admit(file, Long.MAX_VALUE, this);
        return new BufferedInputStream(Files.newInputStream(file));
    }

    @Override
    public List<Path> list(Path folder) throws IOException {
        watched.add(folder);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    @Override
    public boolean exists(Path file) {
        watched.add(file);
        return Files.exists(file);
    }

    @Override
    public void record(Path file) {
        if (progress.shouldStop()) {
            throw new CancellationException();
        }
        read.add(file);
    }

    @Override
    public Optional<String> option(String id) {
        return Optional.ofNullable(options.get(id));
    }

    @Override
    public Progress progress() {
        return progress;
    }

    Set<Path> read() {
        return Set.copyOf(read);
    }

    /** The folders that were listed, and the files that were looked for. */
    Set<Path> watched() {
        return Set.copyOf(watched);
    }
}
