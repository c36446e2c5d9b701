package org.pithsolver.flatzinc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;

/**
 * A JSON value that knows its place. It shares FlatZinc's lexer, so both syntaxes take the same encodings and limits.
 *
 * @param key its key, if it is a member of an object
 * @param value a Long, Double, Boolean or String; or the {@link Shape} of a value that is none of these
 * @param children the elements of an array, or the members of an object
 * @param location where it, or its key, starts
 */
record Json(String key, Object value, List<Json> children, Location location) {
    enum Shape {
        ARRAY,
        OBJECT,
        NULL
    }

    /** Reads an element of an array, or a member of an object. */
    static Json read(Lexer lexer, Names names, boolean isMember, int depth) throws IOException {
        Location location = lexer.location();
        String key = isMember ? readKey(lexer) : "";
        if (lexer.token() != '[' && lexer.token() != '{') {
            return new Json(key, readScalar(lexer, names), List.of(), location);
        }
        if (depth >= Declarations.DEEPEST) {
            throw lexer.error("JSON values may nest at most " + Declarations.DEEPEST + " deep");
        }
        boolean isObject = lexer.token() == '{';
        char close = isObject ? '}' : ']';
        lexer.advance();
        List<Json> children = new ArrayList<>();
        while (lexer.token() != close) {
            children.add(read(lexer, names, isObject, depth + 1));
            lexer.separate(close);
        }
        lexer.advance();
        return new Json(key, isObject ? Shape.OBJECT : Shape.ARRAY, children, location);
    }

    /** Reads {@code "key":}. */
    static String readKey(Lexer lexer) throws IOException {
        if (lexer.token() != Lexer.STRING) {
            throw lexer.expected("a JSON key in double quotes");
        }
        String key = lexer.string();
        lexer.advance();
        lexer.expect(':');
        return key;
    }

    private static Object readScalar(Lexer lexer, Names names) throws IOException {
        Object value;
        if (lexer.token() == Lexer.STRING) {
            value = lexer.string();
        } else if (lexer.token() == Lexer.INTEGER) {
            value = lexer.integer();
        } else if (lexer.token() == Lexer.REAL) {
            value = lexer.real();
        } else if (lexer.name() == Names.TRUE || lexer.name() == Names.FALSE) {
            value = lexer.name() == Names.TRUE;
        } else if (lexer.token() == Lexer.NAME && names.text(lexer.name()).equals("null")) {
            value = Shape.NULL;
        } else {
            throw lexer.expected("a JSON value");
        }
        lexer.advance();
        return value;
    }

    boolean isArray() {
        return value == Shape.ARRAY;
    }

    boolean isObject() {
        return value == Shape.OBJECT;
    }

    List<Json> elements() {
        if (!isArray()) {
            throw expected("an array");
        }
        return children;
    }

    String string() {
        if (!(value instanceof String string)) {
            throw expected("a string");
        }
        return string;
    }

    /** Returns a member of an object, or null if it is missing or null. */
    @Nullable
    Json find(String name) {
        if (!isObject()) {
            throw expected("an object");
        }
        Json found = null;
        for (Json member : children) {
            if (member.key.equals(name) && member.value != Shape.NULL) {
                if (found != null) {
                    throw new ModelException(member.location, "the key \"" + name + "\" occurs twice");
                }
                found = member;
            }
        }
        return found;
    }

    Json get(String name) {
        Json member = find(name);
        if (member == null) {
            throw expected("an object with the key \"" + name + "\"");
        }
        return member;
    }

    ModelException expected(String what) {
        return new ModelException(location, "expected " + what + (key.isEmpty() ? "" : " for \"" + key + "\""));
    }
}
