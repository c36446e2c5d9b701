package org.pithsolver.flatzinc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/**
 * Parses FlatZinc's items in one pass. They may come in any order, provided that a name is declared before its use and
 * the solve item is last.
 */
final class Parser {
    /** The most variables that arrays without a value may declare in all: they cost memory, but no text. */
    static final int MOST_IMPLIED_VARIABLES = 1 << 22;

    private final Lexer lexer;
    private final Names names;
    private final Declarations declarations;
    private final Expressions expressions;
    private final List<Term> arguments = new ArrayList<>();
    private final List<Annotation> annotations = new ArrayList<>();
    private int impliedVariables;

    // The type and the annotations of the declaration that is being read.
    private boolean isVariable;
    private Sort sort = Sort.INT;
    private @Nullable Object domain;
    private boolean isIntroduced;
    private boolean isOutput;
    private @Nullable Annotation outputShape;

    Parser(Lexer lexer, Names names, Declarations declarations) {
        this.lexer = lexer;
        this.names = names;
        this.declarations = declarations;
        expressions = new Expressions(lexer, names, declarations);
    }

    void parse() throws IOException {
        while (lexer.name() != Names.SOLVE) {
            item();
        }
        solve();
        if (lexer.token() != Lexer.END) {
            throw lexer.expected("the end of the file after the solve item");
        }
    }

    private void item() throws IOException {
        switch (lexer.name()) {
            case Names.CONSTRAINT -> constraint();
            case Names.VAR, Names.BOOL, Names.INT, Names.FLOAT, Names.SET -> single();
            case Names.ARRAY -> array();
            case Names.PREDICATE -> predicate();
            default ->
                throw lexer.token() == Lexer.END
                        ? lexer.error("the file ends without a solve item")
                        : lexer.expected("a declaration, a constraint or the solve item", advice());
        }
        lexer.expect(';');
    }

    private String advice() {
        return lexer.name() < Names.KEYWORDS ? "" : names.advice(lexer.name());
    }

    private boolean accept(int keyword) throws IOException {
        return lexer.name() == keyword && lexer.accept(Lexer.NAME);
    }

    private void expect(int keyword) throws IOException {
        if (!accept(keyword)) {
            throw lexer.expected("'" + names.text(keyword) + "'");
        }
    }

    private int name() throws IOException {
        int name = lexer.name();
        if (name < Names.KEYWORDS) {
            throw lexer.expected("a name");
        }
        lexer.advance();
        return name;
    }

    /** Checks a predicate's declaration and forgets it, since providers have their own signatures. */
    private void predicate() throws IOException {
        lexer.advance();
        name();
        lexer.expect('(');
        while (lexer.token() != ')') {
            if (accept(Names.ARRAY)) {
                lexer.expect('[');
                do {
                    type();
                } while (lexer.accept(','));
                lexer.expect(']');
                expect(Names.OF);
            }
            type();
            lexer.expect(':');
            name();
            declarationAnnotations();
            lexer.separate(')');
        }
        lexer.advance();
    }

    private void type() throws IOException {
        isVariable = accept(Names.VAR);
        boolean isSet = accept(Names.SET);
        if (isSet) {
            expect(Names.OF);
        }
        domain = null;
        boolean isFloat = accept(Names.FLOAT);
        if (!isFloat && !isSet && accept(Names.BOOL)) {
            sort = Sort.BOOL;
            return;
        }
        if (!isFloat && !accept(Names.INT)) {
            domain = expressions.domain().value();
            isFloat = !(domain instanceof IntSet);
        }
        if (isSet) {
            sort = isFloat ? Floats.SET : Sort.SET;
        } else {
            sort = isFloat ? Floats.SORT : Sort.INT;
        }
        if (isVariable && isSet && isFloat) {
            throw lexer.error("a variable cannot be a set of float");
        }
    }

    private void declarationAnnotations() throws IOException {
        isIntroduced = false;
        isOutput = false;
        outputShape = null;
        while (lexer.accept(Lexer.COLONS)) {
            isIntroduced |= lexer.name() == Names.VAR_IS_INTRODUCED;
            isOutput |= lexer.name() == Names.OUTPUT_VAR;
            if (lexer.name() == Names.OUTPUT_ARRAY) {
                outputShape = expressions.annotation();
            } else {
                expressions.skipAnnotation();
            }
        }
    }

    private void single() throws IOException {
        Location where = lexer.location();
        type();
        lexer.expect(':');
        int name = name();
        declarationAnnotations();
        Term value = isVariable && lexer.token() != '='
                ? declarations.newVariable(sort, domain, names.text(name), isIntroduced, where)
                : declarations.assigned(value(), sort, domain, name, where);
        declarations.bind(name, value, where);
        if (outputShape != null) {
            throw new ModelException(where, "'" + names.text(name) + "' is no array, so it takes output_var");
        }
        if (isOutput) {
            declarations.output(name, value);
        }
    }

    private void array() throws IOException {
        Location where = lexer.location();
        long length = indexSet();
        expect(Names.OF);
        type();
        lexer.expect(':');
        int name = name();
        declarationAnnotations();
        Term value = isVariable && lexer.token() != '=' ? newVariables(name, length, where) : value();
        int given = Declarations.lengthOf(value);
        if (given != length) {
            throw new ModelException(
                    where,
                    "'" + names.text(name) + "' is declared with " + length + " elements, but is given "
                            + (given < 0 ? "no array" : given));
        }
        value = declarations.assignedArray(value, sort, domain, name, where);
        declarations.bind(name, value, where);
        if (isOutput) {
            throw new ModelException(where, "'" + names.text(name) + "' is an array, so it takes output_array");
        }
        if (outputShape != null) {
            declarations.outputArray(name, value, outputShape, where);
        }
    }

    /** Parses {@code array [1..n]} and returns n. */
    private long indexSet() throws IOException {
        lexer.advance();
        lexer.expect('[');
        long place = lexer.place();
        if (lexer.token() == Lexer.NAME
                || !(expressions.domain().value() instanceof IntSet set)
                || (!set.isEmpty() && (set.min() != 1 || set.rangeCount() > 1))) {
            throw new ModelException(lexer.location(place), "an array's index set must be 1..n");
        }
        lexer.expect(']');
        return set.size();
    }

    /** Parses {@code = value}. */
    private Term value() throws IOException {
        lexer.expect('=');
        long place = lexer.place();
        Term value = expressions.expression();
        if (!isVariable && (value instanceof FlatVar || value instanceof TermArray)) {
            for (Term element : TermArray.elementsOf(value)) {
                if (!(element instanceof Constant)) {
                    throw new ModelException(
                            lexer.location(place), "a parameter cannot take the variable '" + element + "'");
                }
            }
        }
        return value;
    }

    private Term newVariables(int name, long length, Location where) {
        if (length > MOST_IMPLIED_VARIABLES - impliedVariables) {
            throw new ModelException(
                    where,
                    "arrays without a value may declare at most " + MOST_IMPLIED_VARIABLES + " variables in all");
        }
        impliedVariables += (int) length;
        Term[] elements = new Term[(int) length];
        for (int i = 0; i < elements.length; i++) {
            String element = names.text(name) + "[" + (i + 1) + "]";
            elements[i] = declarations.newVariable(sort, domain, element, isIntroduced, where);
        }
        return elements.length == 0 ? Expressions.arrayOf(List.of()) : new TermArray(elements);
    }

    private void constraint() throws IOException {
        lexer.advance();
        Location where = lexer.location();
        String name = names.text(name());
        lexer.expect('(');
        arguments.clear();
        while (lexer.token() != ')') {
            arguments.add(expressions.expression());
            lexer.separate(')');
        }
        lexer.advance();
        declarations.constraint(name, arguments, annotations(), where);
    }

    private List<Annotation> annotations() throws IOException {
        annotations.clear();
        while (lexer.accept(Lexer.COLONS)) {
            if (names.isRemark(lexer.name())) {
                expressions.skipAnnotation();
            } else {
                annotations.add(expressions.annotation());
            }
        }
        return annotations;
    }

    private void solve() throws IOException {
        lexer.advance();
        declarations.model().setSearch(annotations());
        if (!accept(Names.SATISFY)) {
            boolean maximize = accept(Names.MAXIMIZE);
            if (!maximize && !accept(Names.MINIMIZE)) {
                throw lexer.expected("'satisfy', 'minimize' or 'maximize'", advice());
            }
            Location where = lexer.location();
            declarations.optimize(expressions.basic(), maximize, where);
        }
        lexer.expect(';');
    }
}
