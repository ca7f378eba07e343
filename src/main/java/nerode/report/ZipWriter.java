package nerode.report;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes a zip whose bytes depend on its files alone. A file that starts with {@code #!} is made executable. */
public final class ZipWriter {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);
    private static final int REGULAR_FILE = 0x8000;

    private ZipWriter() {}

    public static void write(Map<String, byte[]> files, OutputStream out) throws IOException {
        ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            byte[] content = file.getValue();
            boolean script = content.length > 1 && content[0] == '#' && content[1] == '!';
            ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
            entry.setTime(FIXED_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
            entry.setUnixMode(REGULAR_FILE | (script ? 0b111_101_101 : 0b110_100_100));
            zip.putArchiveEntry(entry);
            zip.write(content);
            zip.closeArchiveEntry();
        }
        zip.finish();
    }
}
