package org.pithsolver.api.service;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Sort;

/**
 * The name and parameters of a constraint, as MiniZinc declares them, with what the manual and the MiniZinc library
 * need to know. It is immutable.
 */
public final class Signature {
    private final String declaration;
    private final String name;
    private final String consistency;
    private final String cost;
    private final String source;
    private final Map<String, String> files;
    private final String negation;
    private final boolean declared;

    /** Parsed on first use, since most signatures are never used in a run. A race only parses twice. */
    private volatile @Nullable List<Parameter> parameters;

    /** One parameter. */
    public static final class Parameter {
        private final String name;
        private final Sort sort;
        private final boolean isVariable;
        private final boolean isArray;

        private Parameter(String name, Sort sort, boolean isVariable, boolean isArray) {
            this.name = name;
            this.sort = sort;
            this.isVariable = isVariable;
            this.isArray = isArray;
        }

        /** Returns its name. */
        public String name() {
            return name;
        }

        /** Returns the sort of it, or of its elements. */
        public Sort sort() {
            return sort;
        }

        /** Tells whether it may be a variable. */
        public boolean isVariable() {
            return isVariable;
        }

        /** Tells whether it is a one-dimensional array. */
        public boolean isArray() {
            return isArray;
        }

        /** Returns it as MiniZinc declares it. */
        @Override
        public String toString() {
            return (isArray ? "array[int] of " : "") + (isVariable ? "var " : "") + sort + ": " + name;
        }
    }

    private Signature(
            String declaration,
            String consistency,
            String cost,
            String source,
            Map<String, String> files,
            String negation,
            boolean declared) {
        int open = declaration.indexOf('(');
        if (open <= 0 || !declaration.endsWith(")")) {
            throw new IllegalArgumentException("a signature reads 'name(type: parameter, ...)', not: " + declaration);
        }
        this.declaration = declaration;
        this.name = declaration.substring(0, open).strip();
        this.consistency = consistency;
        this.cost = cost;
        this.source = source;
        this.files = files;
        this.negation = negation;
        this.declared = declared;
    }

    /** Returns a signature such as {@code "among(var int: n, array[int] of var int: x, set of int: v)"}. */
    public static Signature of(String declaration) {
        return new Signature(declaration, "", "", "", Map.of(), "", true);
    }

    /** Returns this signature with its entry for the manual: how much it prunes, what one run costs, and whose it is. */
    public Signature described(String newConsistency, String newCost, String newSource) {
        return new Signature(declaration, newConsistency, newCost, newSource, files, negation, declared);
    }

    /**
     * Returns this signature with a file for the MiniZinc library. A file that is named like one of the standard
     * library's, such as {@code fzn_among.mzn}, takes its place. The text need not declare any provider's constraint.
     */
    public Signature withMiniZinc(String file, String text) {
        Map<String, String> more = new LinkedHashMap<>(files);
        more.put(file, text);
        return new Signature(
                declaration, consistency, cost, source, Collections.unmodifiableMap(more), negation, declared);
    }

    /**
     * Returns this signature with a decomposition of its negation. Without one, a model that needs the constraint to be
     * false can only check that, once the variables are fixed.
     *
     * @param constraint MiniZinc that can be satisfied exactly when {@code broken} is false or this constraint does not
     *     hold, such as {@code broken -> exists (v in x) (v != x[1])}; it sees the parameters, with arrays from 1
     */
    public Signature withMiniZincNegation(String constraint) {
        return new Signature(declaration, consistency, cost, source, files, constraint, declared);
    }

    /** Returns this signature, left out of the MiniZinc library: it is accepted in FlatZinc, but not asked for. */
    public Signature undeclared() {
        return new Signature(declaration, consistency, cost, source, files, negation, false);
    }

    /** Returns the constraint's name. */
    public String name() {
        return name;
    }

    /** Returns the parameters. */
    public List<Parameter> parameters() {
        List<Parameter> parsed = parameters;
        if (parsed == null) {
            List<Parameter> list = new ArrayList<>();
            String inner = declaration.substring(declaration.indexOf('(') + 1, declaration.length() - 1);
            for (String part : inner.isBlank() ? new String[0] : inner.split(",", -1)) {
                list.add(parse(part));
            }
            parsed = List.copyOf(list);
            parameters = parsed;
        }
        return parsed;
    }

    private Parameter parse(String text) {
        int colon = text.indexOf(':');
        String type = text.substring(0, Math.max(0, colon)).strip();
        boolean isArray = type.startsWith("array");
        if (type.isEmpty() || (isArray && !type.contains(" of "))) {
            throw new IllegalArgumentException("'" + text.strip() + "' is not 'type: parameter' in " + declaration);
        }
        if (isArray) {
            type = type.substring(type.indexOf(" of ") + " of ".length()).strip();
        }
        boolean isVariable = type.startsWith("var ");
        Sort sort = Sort.named(isVariable ? type.substring("var ".length()).strip() : type);
        return new Parameter(text.substring(colon + 1).strip(), sort, isVariable, isArray);
    }

    /** Returns how much it prunes, or nothing. */
    public String consistency() {
        return consistency;
    }

    /** Returns what one run costs, or nothing. */
    public String cost() {
        return cost;
    }

    /** Returns where the algorithm comes from, or nothing. */
    public String source() {
        return source;
    }

    /** Returns its files for the MiniZinc library, by name. */
    public Map<String, String> miniZincFiles() {
        return files;
    }

    /** Returns the decomposition of its negation, or nothing. */
    public String miniZincNegation() {
        return negation;
    }

    /** Tells whether the MiniZinc library declares it. */
    public boolean isDeclared() {
        return declared;
    }

    /** Returns the declaration. */
    @Override
    public String toString() {
        return declaration;
    }
}
