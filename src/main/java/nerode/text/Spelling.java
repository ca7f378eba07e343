package nerode.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int LONGEST = 200;

    private Spelling() {}

    /** The first of the candidates that are the fewest edits away, if it is near enough to be a slip. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        return candidates.stream()
                .min(Comparator.comparingInt(candidate -> distance(word, candidate)))
                .filter(candidate ->
                        distance(word, candidate) <= Math.max(1, Math.max(word.length(), candidate.length()) / 3));
    }

    /** "did you mean …?", or else the whole choice. */
    public static String suggest(String word, Collection<String> candidates) {
        return nearest(word, candidates)
                .map(near -> "did you mean " + Printable.quote(near) + "?")
                .orElseGet(() -> "expected " + Printable.series(List.copyOf(candidates), "or"));
    }

    /** Insertions, deletions, replacements and swaps of neighbours between two words, ignoring case. */
    public static int distance(String first, String second) {
        String a = Printable.shorten(first, LONGEST).toLowerCase(Locale.ROOT);
        String b = Printable.shorten(second, LONGEST).toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
