package nerode.api;

/** A call that nerode cannot serve, such as for a broken assignment. The message is ready to show to its author. */
public final class NerodeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NerodeException(String message) {
        super(message);
    }
}
