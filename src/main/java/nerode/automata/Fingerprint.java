package nerode.automata;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/**
 * Hashes of languages. Overrides and published assignments store them, so the bytes that are hashed must never
 * change.
 */
public final class Fingerprint {
    private static final int ID_DIGITS = 20;

    private Fingerprint() {}

    /** The {@code language_id}. It starts with a letter, so that no spreadsheet takes it for a number. */
    public static String id(Dfa minimal, Alphabet alphabet) {
        return "L" + salted("", minimal, alphabet).substring(0, ID_DIGITS);
    }

    /**
     * Hashes the moves that lead somewhere, in the order of the symbols' names. So neither the order of the alphabet
     * nor a symbol that the language does not use changes the hash.
     */
    public static String salted(String salt, Dfa minimal, Alphabet alphabet) {
        List<String> names = new ArrayList<>(alphabet.symbols());
        Collections.sort(names);
        int[] symbols = new int[names.size()];
        Arrays.setAll(symbols, i -> alphabet.indexOf(names.get(i)));
        MessageDigest digest = start(salt);
        StringBuilder row = new StringBuilder();
        int[] numberOf = new int[minimal.states()];
        IntList order = new IntList();
        order.add(0);
        numberOf[0] = 1;
        for (int i = 0; i < order.size(); i++) {
            row.setLength(0);
            row.append(minimal.isAccepting(order.get(i)) ? "\n+" : "\n-");
            for (int symbol : symbols) {
                int target = minimal.step(order.get(i), symbol);
                if (minimal.isDead(target)) {
                    continue;
                }
                if (numberOf[target] == 0) {
                    order.add(target);
                    numberOf[target] = order.size();
                }
                row.append(' ').append(alphabet.symbol(symbol)).append(' ').append(numberOf[target]);
            }
            digest.update(row.toString().getBytes(UTF_8));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** SHA-256 in hexadecimal. */
    public static String ofText(String text) {
        return HexFormat.of().formatHex(start(text).digest());
    }

    private static MessageDigest start(String text) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(text.getBytes(UTF_8));
            return digest;
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JVM has SHA-256", impossible);
        }
    }
}
