package nerode.text;

/**
 * Where something stands in a file. Lines and columns count from 1, columns in code points.
 *
 * @param excerpt the line, cut to the neighbourhood of the place
 * @param indent code points of the excerpt that precede the place
 */
public record Place(int line, int column, String excerpt, int indent, int width) {
    private static final int CONTEXT = 50;

    /** The place of {@code source[start, end)}, which has {@code \n} for line ends. */
    public static Place of(String source, int start, int end) {
        int lineStart = source.lastIndexOf('\n', start - 1) + 1;
        int newline = source.indexOf('\n', start);
        int lineEnd = newline < 0 ? source.length() : newline;
        int line = 1;
        for (int i = 0; i < lineStart; i++) {
            line += source.charAt(i) == '\n' ? 1 : 0;
        }
        int before = source.codePointCount(lineStart, start);
        int after = source.codePointCount(start, lineEnd);
        int from = source.offsetByCodePoints(start, -Math.min(before, CONTEXT));
        int to = source.offsetByCodePoints(start, Math.min(after, CONTEXT));
        String cut = before > CONTEXT ? "…" : "";
        String excerpt = cut + source.substring(from, to) + (after > CONTEXT ? "…" : "");
        int width = source.codePointCount(start, Math.max(start, Math.min(end, to)));
        return new Place(
                line,
                before + 1,
                Printable.line(excerpt),
                cut.length() + Math.min(before, CONTEXT),
                Math.max(1, width));
    }

    /** The excerpt, and under it a line of carets. */
    public String withCaret() {
        return excerpt + "\n" + " ".repeat(indent) + "^".repeat(width);
    }

    @Override
    public String toString() {
        return "line " + line + ", column " + column;
    }
}
