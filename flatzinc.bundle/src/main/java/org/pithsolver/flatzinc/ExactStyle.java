package org.pithsolver.flatzinc;

import java.util.HashSet;
import java.util.Set;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.internal.FlatZincStyle;

/** FlatZinc that reads back as it was: it keeps every name and string that the parser takes. */
final class ExactStyle implements FlatZincStyle {
    /** A set with holes is listed, as the standard wants, up to this size; a larger one is a union of ranges. */
    private static final long MOST_LISTED = 100_000;

    private final Names lexicon = new Names();
    private final Set<String> taken = new HashSet<>();

    /** Keeps a name from being claimed. */
    void reserve(String name) {
        taken.add(name);
    }

    /** Returns a legal name that nothing else has, as near as may be to a wish. */
    String claim(String wish) {
        String stem = wish;
        if (!lexicon.isPlain(wish)) {
            StringBuilder legal = new StringBuilder();
            for (int i = 0; i < Math.min(wish.length(), Lexer.LONGEST_WORD / 2); i++) {
                legal.append(Lexer.continuesName(wish.charAt(i)) ? wish.charAt(i) : '_');
            }
            stem = lexicon.isPlain(legal.toString()) ? legal.toString() : "x_" + legal;
        }
        String name = stem;
        for (int suffix = taken.size(); !taken.add(name); suffix++) {
            name = stem + "_" + suffix;
        }
        return name;
    }

    String claimForArray() {
        return claim("array_" + taken.size());
    }

    @Override
    public String separator() {
        return ",";
    }

    @Override
    public void checkCallable(String name) {
        if (!lexicon.isCallable(name)) {
            throw new ModelException("FlatZinc does not allow the name '" + name + "'");
        }
    }

    @Override
    public boolean lists(IntSet set) {
        return set.rangeCount() > 1 && set.size() <= MOST_LISTED;
    }

    @Override
    public String printable(String text) {
        return text;
    }

    @Override
    public boolean refusesOtherSorts() {
        return true;
    }
}
