package org.phasewright.io.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Saves so that a kill, a full disk or a read-only folder leaves the old file whole. */
public final class SafeFiles {
    private SafeFiles() {}

    public static void write(Path file, String text) throws IOException {
        write(Map.of(file, text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes every file beside its target and to the disk first, and only then renames them into place.
     *
     * @throws IOException with a message for the user
     */
    public static void write(Map<Path, byte[]> files) throws IOException {
        Map<Path, Path> staged = new LinkedHashMap<>();
        Path current = null;
        int replaced = 0;
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                current = file.getKey();
                Path target = Files.exists(current) ? current.toRealPath() : current.toAbsolutePath();
                Path draft = target.resolveSibling(".phasewright-" + UUID.randomUUID() + ".tmp");
                staged.put(draft, target);
                stage(draft, target, file.getValue());
            }
            for (Map.Entry<Path, Path> file : staged.entrySet()) {
                current = file.getValue();
                Files.move(file.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
                replaced++;
            }
        } catch (IOException e) {
            staged.keySet().forEach(draft -> draft.toFile().delete());
            throw new IOException(
                    "Cannot save " + current + ": " + reason(e) + ". "
                            + (replaced == 0
                                    ? "Nothing was changed."
                                    : "The files before it were replaced; save again."),
                    e);
        }
    }

    private static void stage(Path draft, Path target, byte[] content) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException("it is a folder or a device, not a file");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("the file is read-only");
        }
        if (!Files.isDirectory(target.getParent())) {
            throw new IOException("the folder " + target.getParent() + " does not exist");
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    /** Java gives only the path as the message of the commonest failures. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        return e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason()
                : String.valueOf(e.getMessage());
    }
}
