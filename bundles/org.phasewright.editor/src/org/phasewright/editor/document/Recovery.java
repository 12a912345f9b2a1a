package org.phasewright.editor.document;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.phasewright.api.Phasewright;
import org.phasewright.diagram.Layout;
import org.phasewright.io.Opened;
import org.phasewright.io.files.Provenance;
import org.phasewright.io.files.SafeFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.xmi.FeederXmi;

/**
 * Keeps a copy of unsaved work. A running workbench locks its copies, so one that can be locked was left by a crash.
 */
public final class Recovery {
    private static final int DELAY_MILLIS = 1500;
    private static final long LONGEST_DELAY_NANOS = 10_000_000_000L;
    /** One thread, so that writing and deleting happen in the order asked. */
    private static final ExecutorService DISK = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "recovery");
        thread.setDaemon(true);
        return thread;
    });

    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    /** Work that a crash left behind. */
    public static final class Leftover {
        private final Path copy;
        private final RecoveryNotes notes;
        private boolean whole;

        private Leftover(Path copy) {
            this.copy = copy;
            notes = RecoveryNotes.read(beside(copy, ".notes"), copy);
        }

        public String title() {
            return notes.title();
        }

        /** A copy that is itself damaged is opened as far as it goes. */
        public Loaded load() throws BadDataException {
            Opened opened = Phasewright.open(copy);
            whole = opened.isWhole();
            Feeder feeder = opened.partial() == null ? opened.whole() : opened.partial();
            Layout.complete(feeder);
            // So that its own files stay safe from exports, and edits for OpenDSS follow its script.
            Optional.ofNullable(notes.source())
                    .map(Phasewright::open)
                    .map(Opened::partial)
                    .ifPresent(original -> Provenance.of(original).mark(feeder));
            return whole
                    ? new Loaded(feeder, notes.problems(), notes.source(), notes.stamp(), true)
                    : new Loaded(feeder, opened.problems(), null, null, true);
        }

        /** Goes only once the restored document has a copy of its own that holds as much. */
        public void handOver(Document restored) {
            Recovery successor = restored.recovery();
            successor.write();
            DISK.execute(() -> {
                if (whole && Files.exists(beside(successor.copy, ".notes"))) {
                    delete(copy);
                }
            });
        }

        public void discard() {
            DISK.execute(() -> delete(copy));
        }
    }

    private final Document document;
    private final Path copy = folder().resolve(UUID.randomUUID() + ".feeder");
    private final Runnable timer = this::write;
    private FileChannel lock;
    private boolean pending;
    private long pendingSince;
    private boolean closed;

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

    /** Waits for a pause in the editing, but not for ever. */
    void schedule() {
        if (!pending) {
            pending = true;
            pendingSince = System.nanoTime();
        }
        if (System.nanoTime() - pendingSince < LONGEST_DELAY_NANOS) {
            Display.getCurrent().timerExec(DELAY_MILLIS, timer);
        }
    }

    /** Brings the copy up to date, which for a saved document is to delete it. */
    void write() {
        pending = false;
        if (closed || !document.file().isDirty()) {
            DISK.execute(this::release);
            return;
        }
        Feeder snapshot = EcoreUtil.copy(document.feeder());
        RecoveryNotes notes = RecoveryNotes.of(document);
        DISK.execute(() -> {
            try {
                Files.createDirectories(copy.getParent());
                if (lock == null) {
                    OWN.add(copy);
                    lock = FileChannel.open(beside(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    lock.lock();
                }
                SafeFiles.write(copy, FeederXmi.write(snapshot));
                SafeFiles.write(beside(copy, ".notes"), notes.text(copy));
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
        closed = true;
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
                .filter(Recovery::isAbandoned)
                .map(Leftover::new)
                .toList();
    }

    private static boolean isAbandoned(Path copy) {
        try (FileChannel channel =
                FileChannel.open(beside(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (IOException e) {
            // Where nothing can be locked, to ask once too often is the smaller harm.
            return true;
        }
    }
}
