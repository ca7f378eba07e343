package nerode.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a reader guessed or passed over, to be told to the author. Each note is kept once. */
public final class Notes {
    private static final int MOST = 8;

    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable String doubt;

    public void add(String note) {
        if (notes.size() < MOST) {
            notes.add(note);
        }
    }

    /** A guess too bold to take points away on: unless the answer is right as read, a person decides. */
    public void doubt(String note) {
        add(note);
        doubt = doubt == null ? note : doubt;
    }

    public boolean hasDoubt() {
        return doubt != null;
    }

    public List<String> list() {
        return List.copyOf(notes);
    }
}
