package nerode.notation;

import nerode.regex.Regex;

/**
 * A piece of a regex with its meaning settled.
 *
 * @param operand what an {@code ATOM} stands for
 * @param min with {@code max}, the bounds of a {@code REPEAT}
 */
public record RegexToken(Kind kind, int start, int end, Regex operand, int min, int max) {
    /** {@code PLUS} and {@code DOT} are still open, and never reach the parser. */
    public enum Kind {
        ATOM,
        OPEN,
        CLOSE,
        UNION,
        CONCAT,
        REPEAT,
        AND,
        NOT,
        PLUS,
        DOT
    }

    private static final Regex NO_OPERAND = Regex.nothing();

    public static RegexToken of(Kind kind, int start, int end) {
        return new RegexToken(kind, start, end, NO_OPERAND, 0, 0);
    }

    public static RegexToken atom(Regex operand, int start, int end) {
        return new RegexToken(Kind.ATOM, start, end, operand, 0, 0);
    }

    public static RegexToken repeat(int min, int max, int start, int end) {
        return new RegexToken(Kind.REPEAT, start, end, NO_OPERAND, min, max);
    }

    public boolean startsOperand() {
        return kind == Kind.ATOM || kind == Kind.OPEN || kind == Kind.NOT;
    }

    public boolean endsOperand() {
        return kind == Kind.ATOM || kind == Kind.CLOSE || kind == Kind.REPEAT;
    }
}
