package org.phasewright.editor.document;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.phasewright.io.internal.FeederFiles;
import org.phasewright.io.internal.Opened;
import org.phasewright.io.internal.SafeFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.BadDataException;
import org.phasewright.model.internal.xmi.FeederXmi;

/**
 * Keeps a copy of unsaved work. A running workbench locks its copies, so one that can be locked was left by a crash.
 */
public final class Recovery {
    private static final int DELAY_MILLIS = 1500;
    /** One thread, so that writing and deleting happen in the order asked. */
    private static final ExecutorService DISK = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "recovery");
        thread.setDaemon(true);
        return thread;
    });

    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    /** Work that a crash left behind. */
    public record Leftover(Path copy, String title, String source, FileStamp stamp) {
        public Loaded load() throws BadDataException {
            Opened opened = FeederFiles.open(copy);
            return new Loaded(opened.whole(), List.of(), source, stamp, true);
        }

        public void discard() {
            DISK.execute(() -> delete(copy));
        }
    }

    private final Document document;
    private final Path copy = folder().resolve(UUID.randomUUID() + ".feeder");
    private final Runnable timer = this::write;
    private FileChannel lock;

    Recovery(Document document) {
        this.document = document;
        Display.getCurrent().timerExec(0, timer);
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolve("recovery");
    }

    private static Path beside(Path copy, String ending) {
        return copy.resolveSibling(copy.getFileName() + ending);
    }

    void schedule() {
        Display.getCurrent().timerExec(DELAY_MILLIS, timer);
    }

    private void write() {
        if (!document.file().isDirty()) {
            DISK.execute(this::release);
            return;
        }
        Feeder snapshot = EcoreUtil.copy(document.feeder());
        FileStamp stamp = document.file().stamp();
        Properties notes = new Properties();
        notes.putAll(Map.of(
                "title",
                document.file().title(),
                "source",
                Objects.toString(document.file().source(), ""),
                "checksum",
                stamp == null ? "" : Long.toString(stamp.checksum())));
        DISK.execute(() -> {
            try {
                Files.createDirectories(copy.getParent());
                if (lock == null) {
                    OWN.add(copy);
                    lock = FileChannel.open(beside(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    lock.lock();
                }
                StringWriter text = new StringWriter();
                notes.store(text, null);
                SafeFiles.write(beside(copy, ".notes"), text.toString());
                SafeFiles.write(copy, FeederXmi.write(snapshot));
            } catch (IOException e) {
                ILog.get().warn("No recovery copy could be kept.", e);
            }
        });
    }

    private void release() {
        if (lock != null) {
            try {
                lock.close();
            } catch (IOException e) {
                ILog.get().warn("A recovery lock could not be released.", e);
            }
            lock = null;
            delete(copy);
        }
    }

    private static void delete(Path copy) {
        Stream.of("", ".notes", ".lock")
                .forEach(ending -> beside(copy, ending).toFile().delete());
    }

    void close() {
        Display.getCurrent().timerExec(-1, timer);
        DISK.execute(this::release);
    }

    /** Waits until all copies are written or deleted. */
    public static void flush() {
        CompletableFuture.runAsync(() -> {}, DISK).join();
    }

    public static List<Leftover> leftovers() {
        File[] copies = Objects.requireNonNullElse(
                folder().toFile().listFiles((parent, name) -> name.endsWith(".feeder")), new File[0]);
        return Arrays.stream(copies)
                .map(File::toPath)
                .filter(copy -> !OWN.contains(copy))
                .flatMap(copy -> leftover(copy).stream())
                .toList();
    }

    private static Optional<Leftover> leftover(Path copy) {
        try (FileChannel channel =
                        FileChannel.open(beside(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                Reader reader = Files.newBufferedReader(beside(copy, ".notes"))) {
            Properties notes = new Properties();
            notes.load(reader);
            String source = notes.getProperty("source", "");
            String checksum = notes.getProperty("checksum", "");
            FileStamp stamp = checksum.isEmpty() ? null : new FileStamp(Path.of(source), Long.parseLong(checksum));
            return channel.tryLock() == null
                    ? Optional.empty()
                    : Optional.of(new Leftover(
                            copy, notes.getProperty("title", "Untitled"), source.isEmpty() ? null : source, stamp));
        } catch (IOException e) {
            return Optional.of(new Leftover(copy, "Untitled", null, null));
        }
    }
}
