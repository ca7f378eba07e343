package nerode.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The grader that one would write on dk.brics.automaton: all cores, plain regexes only, and one bare CSV file. */
public final class BricsGrader {
    private BricsGrader() {}

    /** Takes the keys' regexes, a line each; the submissions; the file to write; and whether to minimise each part. */
    public static void main(String[] arguments) throws IOException {
        List<String> keys = Files.readAllLines(Path.of(arguments[0]));
        boolean eachPart = Boolean.parseBoolean(arguments[3]);
        // An Automaton changes as it is used, so each thread needs its own.
        ThreadLocal<List<Automaton>> automata = ThreadLocal.withInitial(
                () -> keys.stream().map(key -> new RegExp(key).toAutomaton()).toList());
        List<File> files = Stream.of(new File(arguments[1]).listFiles())
                .sorted()
                .flatMap(student -> Stream.of(student.listFiles()).sorted())
                .toList();
        Files.write(
                Path.of(arguments[2]),
                files.parallelStream()
                        .map(file -> {
                            try (InputStream in = new FileInputStream(file)) {
                                Automaton answer = minimal(
                                        new RegExp(new String(in.readAllBytes(), UTF_8).strip()).toAutomaton(eachPart));
                                return witnesses(
                                        answer,
                                        automata.get().get(file.getName().charAt(1) - '0'));
                            } catch (IOException failure) {
                                throw new UncheckedIOException(failure);
                            }
                        })
                        .toList());
    }

    static Automaton minimal(Automaton automaton) {
        automaton.minimize();
        return automaton;
    }

    static String witnesses(Automaton answer, Automaton key) {
        return firstOnlyIn(answer, key) + " " + firstOnlyIn(key, answer);
    }

    private static String firstOnlyIn(Automaton inside, Automaton outside) {
        return inside.subsetOf(outside) ? null : inside.minus(outside).getShortestExample(true);
    }
}
