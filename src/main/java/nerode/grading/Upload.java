package nerode.grading;

import java.util.List;
import nerode.text.Notes;
import nerode.text.Text;

/** An answer as it was handed in: the bytes of a file, or text from a form, a cell or a section of a file. */
public sealed interface Upload {
    /** In lower case; empty if there is none. */
    String extension();

    /** Of a file past the size limit, the first bytes are enough, as long as they pass it too. */
    final class Bytes implements Upload {
        private final String extension;
        private final byte[] content;

        public Bytes(String extension, byte[] content) {
            this.extension = extension;
            this.content = content;
        }

        @Override
        public String extension() {
            return extension;
        }

        public byte[] content() {
            return content;
        }
    }

    /** {@code notes} and {@code doubts} come from getting the text out of its file, as in {@link Notes}. */
    record Typed(String extension, Text text, List<String> notes, List<String> doubts) implements Upload {
        public Typed(String extension, String text) {
            this(extension, Text.of(text), List.of(), List.of());
        }
    }

    /** Something that could not be opened. A person must look at it. */
    record Unreadable(String extension, String reason) implements Upload {}
}
