package nerode.text;

/** Keeps a spreadsheet from running a cell of users' text as a formula. */
public final class Formulas {
    private static final String STARTERS = "=+-@\t\r\n\0";

    private Formulas() {}

    public static String guard(String cell) {
        return isRisky(cell.stripLeading()) || isRisky(cell) ? "'" + cell : cell;
    }

    /** The text of a cell that may have been guarded. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && isRisky(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean isRisky(String cell) {
        return !cell.isEmpty() && STARTERS.indexOf(cell.charAt(0)) >= 0;
    }
}
