package org.phasewright.io.tables.sheets;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.phasewright.io.files.InputLimits;
import org.phasewright.io.files.Refusal;
import org.phasewright.model.problems.Origin;

/** Checks the zip archive of a workbook before its library sees it. */
final class WorkbookPackage {
    private static final Pattern ROW_TAG = Pattern.compile("<(?:\\w+:)?row[ >]");
    /** How Office's older container starts, which also holds encrypted workbooks. */
    private static final int COMPOUND_FILE = 0xD0CF11E0;

    private WorkbookPackage() {}

    /**
     * Unpacks once without keeping anything, since the sizes that an archive states cannot be trusted.
     *
     * @return whether it has styles, which some programs leave out
     */
    static boolean check(Path file, byte[] bytes, Origin origin, long mostBytes, long mostRows) throws IOException {
        if (bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == COMPOUND_FILE) {
            throw new Refusal(
                    origin,
                    "The workbook has a password, or is an .xls file. Open it in a spreadsheet and save it as .xlsx without a password.");
        }
        boolean styled = false;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > mostBytes) {
                throw tooLarge(origin, mostBytes);
            }
            long total = 0;
            long rows = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    for (int read = in.readNBytes(buffer, 0, buffer.length);
                            read > 0;
                            read = in.readNBytes(buffer, 0, buffer.length)) {
                        String text = new String(buffer, 0, read, StandardCharsets.ISO_8859_1);
                        total += read;
                        rows += text.contains("row")
                                ? ROW_TAG.matcher(text).results().count()
                                : 0;
                        if (total > mostBytes) {
                            throw tooLarge(origin, mostBytes);
                        }
                        if (rows > mostRows) {
                            throw InputLimits.exceeded(origin, "The workbook", mostRows, "rows");
                        }
                        if (entry.getName().matches(".*\\.(xml|rels)") && text.contains("<!DOCTYPE")) {
                            throw new Refusal(
                                    origin,
                                    "The workbook declares XML entities, which are never followed. Save it again from a spreadsheet.");
                        }
                    }
                    // Neither the JDK nor the library looks, and a changed digit is still a number.
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new Refusal(
                                origin,
                                "The workbook is damaged: its part " + entry.getName()
                                        + " fails its checksum. Copy it again, or restore it from a backup.");
                    }
                }
                styled |= entry.getName().toLowerCase(Locale.ROOT).contains("style");
            }
        }
        return styled;
    }

    private static Refusal tooLarge(Origin origin, long mostBytes) {
        return InputLimits.exceeded(origin, "The workbook's unpacked size", mostBytes >> 20, "MiB");
    }
}
