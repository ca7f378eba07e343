package nerode.text;

/** Cyrillic and Greek letters that cannot be told from Latin ones on a screen. */
public final class LookAlikes {
    private static final String FOREIGN = "аеорсухіјѕАВЕКМНОРСТУХІЈЅοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
    private static final String LATIN = "aeopcyxijsABEKMHOPCTYXIJSoABEZHIKMNOPTYX";

    private LookAlikes() {}

    public static char fold(char letter) {
        int index = letter < 0x80 ? -1 : FOREIGN.indexOf(letter);
        return index < 0 ? letter : LATIN.charAt(index);
    }

    /** A text of the same length, equal for all texts that look the same. */
    public static String fold(String text) {
        char[] folded = null;
        for (int i = 0; i < text.length(); i++) {
            char latin = fold(text.charAt(i));
            if (latin != text.charAt(i)) {
                folded = folded == null ? text.toCharArray() : folded;
                folded[i] = latin;
            }
        }
        return folded == null ? text : new String(folded);
    }

    public static String note(CharSequence written, String meant) {
        return Printable.quote(written) + " has a look-alike letter of another script, and was read as "
                + Printable.quote(meant) + ".";
    }
}
