package nerode.submissions;

import java.util.function.IntFunction;
import nerode.grading.Upload;

/**
 * One answer to one task, not yet read.
 *
 * @param attempt sorts after the attempts that it replaces; empty where nothing says which came first
 * @param content reads the answer, up to a number of bytes
 */
public record Handed(String file, String attempt, IntFunction<Upload> content) {
    static Handed of(String file, String attempt, Upload upload) {
        return new Handed(file, attempt, limit -> upload);
    }
}
