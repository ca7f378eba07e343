package nerode.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import nerode.automata.Alphabet;
import nerode.automata.Dfa;
import nerode.regex.Regex;
import nerode.text.Printable;

/** Every form of phrase. The first that fits is taken. */
final class PhraseForms {
    private static final String HAS = "contains|contain|containing|has|have|with";
    private static final String THE_SUBSTRING = "[the] [substring|subword|factor]";

    private final Alphabet alphabet;
    private final Vocabulary words;
    private final List<PhraseForm> forms = new ArrayList<>();

    private PhraseForms(Alphabet alphabet, Vocabulary words) {
        this.alphabet = alphabet;
        this.words = words;
    }

    static List<PhraseForm> over(Alphabet alphabet, Vocabulary words) {
        PhraseForms all = new PhraseForms(alphabet, words);
        all.addWholeWords();
        all.addParts();
        all.addPlaces();
        all.addQuantifiers();
        all.addCounts();
        return all.forms;
    }

    private void addWholeWords() {
        add("any|every|all word|words|string|strings", slots -> words.constant(true));
        add("no word|words|string|strings", slots -> words.constant(false));
        add("one of WORDS", slots -> words.matching(slots.word()));
        add("matches|matching REGEX", slots -> words.matching(slots.word()));
        add("repeated PHRASE", slots -> words.star(slots.phrase()));
        add("reversed PHRASE", slots -> words.reversed(slots.phrase()));
    }

    private void addParts() {
        addWithNegation(HAS + " " + THE_SUBSTRING + " W", slots -> words.containing(slots.word()));
        addWithNegation(HAS + " [the] subsequence W", slots -> words.subsequence(slots.word()));
        addWithNegation(
                "starts|start|starting|begins|begin|beginning with|in W", slots -> words.startingWith(slots.word()));
        addWithNegation("ends|end|ending with|in W", slots -> words.endingWith(slots.word()));
        add("substring W", slots -> words.containing(slots.word()));
        add(
                "[" + HAS + "] no substring W",
                slots -> words.containing(slots.word()).complement());
        add("subsequence W", slots -> words.subsequence(slots.word()));
        add(
                "[" + HAS + "] no subsequence W",
                slots -> words.subsequence(slots.word()).complement());
        add("every|each W is [immediately] followed [immediately] by V", slots -> {
            Dfa before = words.endingWith(slots.word());
            return words.concat(before, words.startingWith(slots.word()).complement())
                    .complement();
        });
        add("every|each W is [immediately] preceded [immediately] by V", slots -> {
            Dfa after = words.startingWith(slots.word());
            return words.concat(words.endingWith(slots.word()).complement(), after)
                    .complement();
        });
    }

    private void addPlaces() {
        add("[the] symbol K is S", slots -> {
            int place = slots.number();
            return words.at(NumberTest.between(place, place), words.matching(slots.word()));
        });
        add("[the] symbol K from [the] end|right is S", slots -> words.symbolFromEnd(slots.number(), slots.word()));
        add("every|each position TEST is S", slots -> words.onlyAt(slots.test(), slots.word()));
        add("every|each COUNT position is S", slots -> words.onlyAt(slots.test(), slots.word()));
        addWithNegation(HAS + " W at position TEST", slots -> {
            Dfa found = words.matching(slots.word());
            return words.at(slots.test(), found);
        });
    }

    private void addQuantifiers() {
        add("every|each prefix has SUM between N and N", slots -> {
            Tally tally = tally(slots);
            int least = slots.number();
            int most = slots.number();
            if (most < least) {
                throw slots.text()
                        .invalid("the range runs backwards; expected \"between " + most + " and " + least + "\"");
            }
            return words.stayingBetween(tally, least, most);
        });
        for (String part : List.of("prefix", "suffix", "substring")) {
            String rest = " " + part + " [of length TEST] has PHRASE";
            add("some" + rest, slots -> some(part, slots, false));
            add("no" + rest, slots -> some(part, slots, false).complement());
            add("every|each" + rest, slots -> some(part, slots, true).complement());
        }
    }

    private void addCounts() {
        Regex anySymbol = Regex.any(alphabet.size());
        add("[" + HAS + "] [the] length TEST", slots -> words.length(slots.test()));
        add("[" + HAS + "] [a|an] BOUND length", slots -> words.length(slots.test()));
        add("[the] binary value TEST", slots -> value(2, slots));
        add("[the] value in base K TEST", slots -> value(slots.number(), slots));
        add(
                "every|each run of S has length TEST",
                slots -> words.runs(slots.word(), slots.test().negated(), NumberTest.between(0, 0)));
        add(
                "[the] number of runs [of S] [with length TEST] TEST",
                slots -> words.runs(
                        slots.next(Regex.class).orElse(anySymbol),
                        slots.next(NumberTest.class).orElse(NumberTest.ANY),
                        slots.test()));
        add("[the] SUM TEST", slots -> {
            Tally tally = tally(slots);
            NumberTest test = slots.test();
            if (tally.canFall() && test.threshold() > 0) {
                throw Phrase.unbounded(slots.text());
            }
            return words.counting(tally, test);
        });
        add(
                "[the] SUM mod K [is] RELATION [the] SUM mod K",
                slots -> words.comparing(
                        tally(slots),
                        slots.number(),
                        slots.next(Filled.Comparer.class).orElseThrow().to(),
                        tally(slots),
                        slots.number()));
        add("[the] SUM [is] RELATION [the] SUM", slots -> {
            throw Phrase.unbounded(slots.text());
        });
        for (String opening : List.of("[a|an] COUNT", HAS + " [a|an] BOUND")) {
            add(opening + " [number of] [occurrences|occurrence of] W", slots -> {
                NumberTest test = slots.test();
                return words.counting(words.tally(List.of(term(1, slots.word(), slots))), test);
            });
        }
    }

    /** The words with a part of the right length that has the property, or that lacks it. */
    private Dfa some(String part, Filled slots, boolean lacking) {
        Dfa sized = words.length(slots.next(NumberTest.class).orElse(NumberTest.ANY));
        Dfa property = slots.phrase();
        Dfa empty = words.matching();
        Dfa found = words.both(sized, lacking ? property.complement() : property);
        return words.concat(
                part.equals("prefix") ? empty : words.constant(true),
                found,
                part.equals("suffix") ? empty : words.constant(true));
    }

    private Dfa value(int base, Filled slots) {
        int[] digitOf = alphabet.symbols().stream()
                .mapToInt(symbol -> symbol.matches("\\d{1,9}")
                        ? Integer.parseInt(symbol)
                        : symbol.length() == 1 ? Character.digit(symbol.charAt(0), Character.MAX_RADIX) : -1)
                .toArray();
        for (int symbol = 0; symbol < digitOf.length; symbol++) {
            if (digitOf[symbol] < 0 || digitOf[symbol] >= base) {
                throw slots.text()
                        .invalid("the symbol " + Printable.quote(alphabet.symbol(symbol)) + " is not a digit in base "
                                + base + "; expected an alphabet of such digits");
            }
        }
        return words.value(base, digitOf, slots.test());
    }

    private Tally tally(Filled slots) {
        Filled.Sum sum = slots.next(Filled.Sum.class).orElseThrow();
        return words.tally(IntStream.range(0, sum.words().size())
                .mapToObj(i -> term(sum.weights().get(i), sum.words().get(i), slots))
                .toList());
    }

    private Tally.Term term(long weight, Regex word, Filled slots) {
        if (word.isNullable()) {
            throw slots.text().invalid("the empty word cannot be counted; expected a word of at least one symbol");
        }
        return new Tally.Term(weight, words.endingWith(word));
    }

    private void add(String template, Function<Filled, Dfa> meaning) {
        forms.add(new PhraseForm(template, meaning));
    }

    private void addWithNegation(String template, Function<Filled, Dfa> meaning) {
        add(template, meaning);
        // After "does not", the verb's second spelling is the one to show.
        add(
                "does|do not " + template.substring(template.indexOf('|') + 1),
                slots -> meaning.apply(slots).complement());
    }
}
