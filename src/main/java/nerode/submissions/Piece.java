package nerode.submissions;

/**
 * A file, folder or zip of one student's.
 *
 * @param name what the student called it, without what a course system added
 * @param attempt as in {@link Handed}
 */
record Piece(Entry entry, String name, Kind kind, String attempt) {
    /** What the entry holds. */
    enum Kind {
        /** The student's folder or zip, or their one file. Its name is theirs, not a task's. */
        HOME,
        UPLOAD,
        TYPED,
        TYPED_UNDER_BANNER,
        /** Blackboard's record of an attempt, which may hold a typed answer. */
        RECEIPT,
        LINK
    }

    static Piece home(Entry entry) {
        return new Piece(entry, "", Kind.HOME, "");
    }

    static Piece upload(Entry entry, String name) {
        return new Piece(entry, name, Kind.UPLOAD, "");
    }
}
