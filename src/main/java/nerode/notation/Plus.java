package nerode.notation;

/** What a course means by a {@code +} that stands between two expressions. */
public enum Plus {
    UNION,
    REPEAT,
    UNSETTLED
}
