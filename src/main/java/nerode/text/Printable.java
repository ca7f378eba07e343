package nerode.text;

import java.util.List;

/** Makes users' text safe to show inside a line of ours. */
public final class Printable {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 20;

    private Printable() {}

    /** One line without control characters, which could steer a terminal or void an XML file. Keeps columns. */
    public static String line(String text) {
        return replaceControls(text, false);
    }

    /** Like {@link #line}, but keeps line ends and tabs. */
    public static String lines(String text) {
        return replaceControls(text, true);
    }

    /** Like {@link #lines}, and no line of it is a command to a CI runner, which reads them from a job's log. */
    public static String inLog(String text) {
        String safe = lines(text).replace("##[", "## [").replace("##vso[", "## vso[");
        return safe.contains("::") ? safe.replaceAll("(?mU)^(\\s*+)::", "$1: :") : safe;
    }

    public static String quote(CharSequence text) {
        return "\"" + line(shorten(text.toString(), LONGEST_QUOTE)) + "\"";
    }

    public static String shorten(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest) + "…";
    }

    /** "1 state", "2 states". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** "a, b or c", for the conjunction "or". */
    public static String series(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** The first items of a list that may be as long as a class. */
    public static String some(List<String> items) {
        int shown = Math.min(items.size(), MOST_LISTED);
        return String.join(", ", items.subList(0, shown))
                + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
    }

    private static String replaceControls(String text, boolean keepLayout) {
        char[] changed = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean layout = c == '\n' || c == '\t';
            if (layout ? !keepLayout : isControl(c) || isLoneSurrogate(text, i)) {
                changed = changed == null ? text.toCharArray() : changed;
                changed[i] = layout || c == '\r' ? ' ' : '\uFFFD';
            }
        }
        return changed == null ? text : new String(changed);
    }

    private static boolean isControl(char c) {
        boolean reordersText = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return Character.isISOControl(c) || reordersText || c >= 0xFFFE;
    }

    private static boolean isLoneSurrogate(String text, int at) {
        return Character.isSurrogate(text.charAt(at))
                && text.codePointAt(at) <= 0xFFFF
                && text.codePointBefore(at + 1) <= 0xFFFF;
    }
}
