package nerode.automata;

/** The words of a breadth-first search, each stored as its parent and one more symbol. Node 0 is the empty word. */
final class WordTree {
    private final IntList parents = new IntList();
    private final IntList symbols = new IntList();

    WordTree() {
        add(0, 0);
    }

    void add(int parent, int symbol) {
        parents.add(parent);
        symbols.add(symbol);
    }

    Word word(int node) {
        int length = 0;
        for (int at = node; at != 0; at = parents.get(at)) {
            length++;
        }
        int[] word = new int[length];
        for (int at = node; at != 0; at = parents.get(at)) {
            word[--length] = symbols.get(at);
        }
        return Word.of(word);
    }
}
