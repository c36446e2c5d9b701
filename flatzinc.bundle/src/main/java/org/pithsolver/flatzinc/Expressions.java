package org.pithsolver.flatzinc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.kernel.LongList;

/** Parses FlatZinc's expressions and annotations into terms. Equal small constants and ranges are mostly shared. */
final class Expressions {
    private static final int CACHE = 1 << 10;

    private final Lexer lexer;
    private final Names names;
    private final Declarations declarations;
    private final LongList integers = new LongList();
    private final List<Term> terms = new ArrayList<>();
    private final @Nullable Constant[] constants = new Constant[CACHE];
    private final @Nullable Constant[] ranges = new Constant[CACHE];

    Expressions(Lexer lexer, Names names, Declarations declarations) {
        this.lexer = lexer;
        this.names = names;
        this.declarations = declarations;
    }

    /** Parses a literal, a name, or an array of them. */
    Term expression() throws IOException {
        return lexer.token() == '[' ? array() : basic();
    }

    private Term array() throws IOException {
        lexer.advance();
        integers.truncate(0);
        terms.clear();
        while (lexer.token() != ']') {
            if (lexer.token() == Lexer.INTEGER && terms.isEmpty()) {
                long value = lexer.integer();
                lexer.advance();
                if (lexer.token() == Lexer.DOTS) {
                    addTerm(unions(range(constant(value))));
                } else {
                    integers.add(value);
                }
            } else {
                addElement();
            }
            lexer.separate(']');
        }
        lexer.advance();
        return terms.isEmpty() ? new IntArray(integers.toArray()) : new TermArray(terms);
    }

    private void addElement() throws IOException {
        long place = lexer.place();
        Term element = basic();
        if (element instanceof IntArray || element instanceof TermArray) {
            throw new ModelException(lexer.location(place), "an array cannot be an element of an array");
        }
        if (terms.isEmpty() && element instanceof Constant constant && constant.value() instanceof Long value) {
            integers.add(value);
        } else {
            addTerm(element);
        }
    }

    /** Adds to an array that is not all integers, after the integers that it began with. */
    private void addTerm(Term term) {
        if (terms.isEmpty()) {
            for (int i = 0; i < integers.size(); i++) {
                terms.add(constant(integers.get(i)));
            }
        }
        terms.add(term);
    }

    /** Parses a literal or a name. */
    Term basic() throws IOException {
        int name = lexer.name();
        if (name < Names.KEYWORDS) {
            return literal();
        }
        Term value = names.value(name);
        if (value == null) {
            throw declarations.undeclared(name, lexer.location());
        }
        lexer.advance();
        return lexer.token() == '[' ? element(name, value) : value;
    }

    private Term element(int name, Term array) throws IOException {
        int length = Declarations.lengthOf(array);
        if (length < 0) {
            throw lexer.error("'" + names.text(name) + "' is not an array");
        }
        lexer.advance();
        if (lexer.token() != Lexer.INTEGER || lexer.integer() < 1 || lexer.integer() > length) {
            throw lexer.expected("an index of '" + names.text(name) + "' in 1.." + length);
        }
        int index = (int) lexer.integer() - 1;
        lexer.advance();
        lexer.expect(']');
        return array instanceof IntArray values ? constant(values.get(index)) : ((TermArray) array).get(index);
    }

    Constant literal() throws IOException {
        int name = lexer.name();
        if (name == Names.TRUE || name == Names.FALSE) {
            lexer.advance();
            return Constant.of(name == Names.TRUE);
        }
        if (lexer.token() != Lexer.INTEGER && lexer.token() != Lexer.REAL) {
            return unions(set("a value"));
        }
        Constant number = end("a value");
        return lexer.token() == Lexer.DOTS ? unions(range(number)) : number;
    }

    /** Parses a set, where nothing else may stand. */
    Constant domain() throws IOException {
        return unions(set("a type"));
    }

    private Constant set(String wanted) throws IOException {
        return lexer.token() == '{' ? enumeration() : range(end(wanted));
    }

    /** Parses the end of a range. Infinity is the extreme integer. */
    private Constant end(String wanted) throws IOException {
        Constant number;
        if (lexer.token() == Lexer.INTEGER) {
            number = constant(lexer.integer());
        } else if (lexer.token() == Lexer.REAL) {
            number = Constant.of(Floats.SORT, lexer.real());
        } else {
            boolean negative = lexer.accept('-');
            if (lexer.name() != Names.INFINITY) {
                throw lexer.expected(
                        negative ? "digits straight after '-'" : wanted,
                        lexer.name() < Names.KEYWORDS ? "" : names.advice(lexer.name()));
            }
            number = Constant.of(negative ? Long.MIN_VALUE : Long.MAX_VALUE);
        }
        lexer.advance();
        return number;
    }

    private Constant range(Constant first) throws IOException {
        if (!lexer.accept(Lexer.DOTS)) {
            throw lexer.expected("'..'");
        }
        Constant last = end("the end of the range");
        if (first.value() instanceof Long low && last.value() instanceof Long high) {
            return range(low, high);
        }
        return Constant.of(Floats.SET, Floats.set(List.of(Floats.end(first.value()), Floats.end(last.value()))));
    }

    private Constant range(long low, long high) {
        int slot = (int) (low * 37 + high) & (CACHE - 1);
        Constant cached = ranges[slot];
        if (cached == null
                || !(cached.value() instanceof IntSet set && !set.isEmpty() && set.min() == low && set.max() == high)) {
            cached = Constant.of(IntSet.range(low, high));
            ranges[slot] = cached;
        }
        return cached;
    }

    private Constant enumeration() throws IOException {
        lexer.advance();
        LongList whole = new LongList();
        List<Double> reals = new ArrayList<>();
        while (lexer.token() != '}') {
            if (lexer.token() == Lexer.INTEGER) {
                whole.add(lexer.integer());
            } else if (lexer.token() == Lexer.REAL) {
                reals.addAll(List.of(lexer.real(), lexer.real()));
            } else {
                throw lexer.expected("a number or '}'");
            }
            lexer.advance();
            lexer.separate('}');
        }
        lexer.advance();
        if (reals.isEmpty()) {
            return Constant.of(IntSet.of(whole.toArray()));
        }
        for (int i = 0; i < 2 * whole.size(); i++) {
            reals.add((double) whole.get(i / 2));
        }
        return Constant.of(Floats.SET, Floats.set(reals));
    }

    /** Parses any {@code union SET} that follows a set. MiniZinc writes these for sets that it cannot list. */
    private Constant unions(Constant first) throws IOException {
        if (lexer.name() != Names.UNION) {
            return first;
        }
        List<Object> parts = new ArrayList<>(List.of(first.value()));
        while (lexer.name() == Names.UNION) {
            lexer.advance();
            parts.add(set("a set").value());
        }
        IntSet.Builder whole = new IntSet.Builder();
        List<Double> reals = new ArrayList<>();
        boolean allWhole = true;
        for (Object part : parts) {
            reals.addAll(Floats.ends(part));
            if (part instanceof IntSet set) {
                for (int range = 0; range < set.rangeCount(); range++) {
                    whole.add(set.low(range), set.high(range));
                }
            } else {
                allWhole = false;
            }
        }
        return allWhole ? Constant.of(whole.build()) : Constant.of(Floats.SET, Floats.set(reals));
    }

    private Constant constant(long value) {
        int slot = (int) value & (CACHE - 1);
        Constant cached = constants[slot];
        if (cached == null || (Long) cached.value() != value) {
            cached = Constant.of(value);
            constants[slot] = cached;
        }
        return cached;
    }

    /** Parses an annotation. */
    Annotation annotation() throws IOException {
        return annotation(annotationName(), 0);
    }

    private int annotationName() throws IOException {
        int name = lexer.name();
        if (name < Names.KEYWORDS) {
            throw lexer.expected("an annotation");
        }
        lexer.advance();
        return name;
    }

    private Annotation annotation(int name, int depth) throws IOException {
        return Declarations.annotation(names.text(name), lexer.token() == '(' ? list(')', depth) : List.of());
    }

    private List<Term> list(char close, int depth) throws IOException {
        if (depth >= Declarations.DEEPEST) {
            throw lexer.error("annotations may nest at most " + Declarations.DEEPEST + " deep");
        }
        lexer.advance();
        List<Term> elements = new ArrayList<>();
        while (lexer.token() != close) {
            elements.add(annotationArgument(depth + 1));
            lexer.separate(close);
        }
        lexer.advance();
        return elements;
    }

    private Term annotationArgument(int depth) throws IOException {
        if (lexer.token() == '[') {
            return arrayOf(list(']', depth));
        }
        if (lexer.token() == Lexer.STRING) {
            Constant string = Constant.of(Declarations.STRING, lexer.string());
            lexer.advance();
            return string;
        }
        if (lexer.name() < Names.KEYWORDS) {
            return literal();
        }
        int name = annotationName();
        Term value = names.value(name);
        if (value == null || lexer.token() == '(') {
            return annotation(name, depth);
        }
        return lexer.token() == '[' ? element(name, value) : value;
    }

    /** Moves past an annotation that nobody reads, making nothing in the usual cases. */
    void skipAnnotation() throws IOException {
        annotationName();
        if (lexer.accept('(')) {
            while (lexer.token() != ')') {
                annotationArgument(1);
                lexer.separate(')');
            }
            lexer.advance();
        }
    }

    /** Returns an array of some terms, unboxed if all are integers. */
    static Term arrayOf(List<Term> elements) {
        long[] values = new long[elements.size()];
        for (int i = 0; i < values.length; i++) {
            if (!(elements.get(i) instanceof Constant constant && constant.value() instanceof Long value)) {
                return new TermArray(elements);
            }
            values[i] = value;
        }
        return new IntArray(values);
    }
}
