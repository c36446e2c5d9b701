package org.pithsolver.flatzinc;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipException;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;

/**
 * Cuts FlatZinc or JSON into tokens, one at a time. A mark of punctuation is its own token number.
 *
 * <p>Before each token the buffer holds more than the longest name or number, and a zero byte after its end, so that
 * the loops over a token test nothing but the byte. Only strings and comments cross refills.
 */
final class Lexer {
    static final int END = 0;
    static final int NAME = 1;
    static final int INTEGER = 2;
    static final int REAL = 3;
    static final int STRING = 4;
    static final int DOTS = 5;
    static final int COLONS = 6;

    static final int LONGEST_WORD = 4096;
    static final int LONGEST_STRING = 1 << 24;

    private static final int LOOKAHEAD = LONGEST_WORD + 8;
    private static final int CAPACITY = 1 << 16;
    private static final int SAFE_DIGITS = 18;

    /** Whether a byte, taken as unsigned, can continue a name. */
    private static final boolean[] IN_NAME = new boolean[256];

    static {
        for (int c = 0; c < 128; c++) {
            IN_NAME[c] = c == '_' || Character.isLetterOrDigit(c);
        }
    }

    private final Input input;
    private final String source;
    private final Names names;
    private final byte[] buffer = new byte[CAPACITY + 8];
    private int position;
    private int limit;

    /** The position from which a token might not lie whole in the buffer. */
    private int refillAt;

    private int line = 1;

    /** Where the line would start in the buffer if every character on it were one byte. */
    private long lineStart;

    private int token;
    private int tokenLine = 1;
    private long tokenColumn = 1;
    private int name;
    private long integer;
    private double real;
    private String string = "";

    Lexer(Input input, String source, Names names) {
        this.input = input;
        this.source = source;
        this.names = names;
    }

    static boolean continuesName(char c) {
        return c < IN_NAME.length && IN_NAME[c];
    }

    int token() {
        return token;
    }

    /** Returns the number of the current token in {@link Names}, or -1 if it is no name. */
    int name() {
        return token == NAME ? name : -1;
    }

    long integer() {
        return integer;
    }

    double real() {
        return real;
    }

    String string() {
        return string;
    }

    /** Moves past a token if it is the current one. */
    boolean accept(int wanted) throws IOException {
        if (token != wanted) {
            return false;
        }
        advance();
        return true;
    }

    /** Moves past a mark of punctuation, which must be the current token. */
    void expect(char mark) throws IOException {
        if (token != mark) {
            throw expected("'" + mark + "'");
        }
        advance();
    }

    /** After an element of a list: moves past a comma, or stays at the mark that closes the list. */
    void separate(char close) throws IOException {
        if (token == ',') {
            advance();
        } else if (token != close) {
            throw expected("',' or '" + close + "'");
        }
    }

    /** Returns the place of the current token in a form that costs no object; see {@link #location(long)}. */
    long place() {
        return (long) tokenLine << 32 | Math.min(tokenColumn, Integer.MAX_VALUE);
    }

    Location location(long place) {
        return new Location(source, (int) (place >> 32), (int) place);
    }

    Location location() {
        return location(place());
    }

    ModelException error(String problem) {
        return new ModelException(location(), problem);
    }

    ModelException expected(String what) {
        return expected(what, "");
    }

    ModelException expected(String what, String advice) {
        String found = switch (token) {
            case END -> "the end of the file";
            case NAME -> "'" + names.text(name) + "'";
            case INTEGER -> Long.toString(integer);
            case REAL -> Double.toString(real);
            case STRING -> "a string";
            case DOTS -> "'..'";
            case COLONS -> "'::'";
            default -> "'" + (char) token + "'";
        };
        return error("expected " + what + ", but found " + found + advice);
    }

    /** Reads the next token. */
    void advance() throws IOException {
        while (true) {
            if (position >= refillAt) {
                refill();
            }
            byte first = buffer[position];
            if (first == ' ') {
                position++;
                continue;
            }
            tokenLine = line;
            tokenColumn = position - lineStart + 1;
            if (IN_NAME[first & 0xFF]) {
                token = first > '9' ? readName() : readNumber();
                return;
            }
            switch (first) {
                case ',', ';', '(', ')', '[', ']', '{', '}', '=' -> {
                    token = first;
                    position++;
                    return;
                }
                default -> {
                    if (readOther(first)) {
                        return;
                    }
                }
            }
        }
    }

    /** Reads one of the rarer tokens and returns true, or skips something that is no token. */
    private boolean readOther(byte first) throws IOException {
        byte second = buffer[position + 1];
        if (first == '\n' || first == '\r' || first == '\t' || first == '\f') {
            take();
            return false;
        }
        if (first == ':') {
            token = second == ':' ? COLONS : ':';
            position += second == ':' ? 2 : 1;
        } else if (first == '.' && second == '.') {
            token = DOTS;
            position += 2;
        } else if ((first == '-' || first == '+') && isDigit(second)) {
            token = readNumber();
        } else if (first == '-') {
            token = first;
            position++;
        } else if (first == '"') {
            string = readQuoted();
            token = STRING;
        } else if (first == '\'') {
            name = readQuotedName();
            token = NAME;
        } else if (position >= limit) {
            token = END;
        } else {
            skipOther(first, second);
            return false;
        }
        return true;
    }

    private void skipOther(byte first, byte second) throws IOException {
        if (first == '%') {
            int next;
            do {
                next = take();
            } while (next != '\n' && next != '\r' && next >= 0);
        } else if (first == '/' && second == '*') {
            position += 2;
            for (int previous = 0, next = take(); previous != '*' || next != '/'; previous = next, next = take()) {
                if (next < 0) {
                    throw error("this comment is never closed");
                }
            }
        } else if (first == (byte) 0xEF && second == (byte) 0xBB && buffer[position + 2] == (byte) 0xBF) {
            position += 3; // A byte-order mark, which takes no column.
            lineStart += 3;
        } else if (first == 0x1A && position + 1 == limit) {
            position++; // The end-of-file mark of DOS.
        } else {
            throw error("unexpected " + describeCharacter());
        }
    }

    private String describeCharacter() {
        int c = new String(buffer, position, 4, StandardCharsets.UTF_8).codePointAt(0);
        if (c > ' ' && c < 0x7F) {
            return "character '" + (char) c + "'";
        }
        if (c == 0xFFFD || c < ' ') {
            return String.format(
                    "byte 0x%02X; FlatZinc is text, and ASCII outside strings and comments", buffer[position]);
        }
        return String.format("character U+%04X; FlatZinc is ASCII outside strings and comments", c);
    }

    /** Returns the next byte, unsigned, or -1 at the end, and keeps count of lines and columns. */
    private int take() throws IOException {
        if (position >= refillAt) {
            refill();
        }
        if (position >= limit) {
            return -1;
        }
        int taken = buffer[position++] & 0xFF;
        if (taken == '\n' || (taken == '\r' && buffer[position] != '\n')) {
            line += line < Integer.MAX_VALUE ? 1 : 0;
            lineStart = position;
        } else if ((taken & 0xC0) == 0x80) {
            lineStart++;
        }
        return taken;
    }

    private int readName() {
        byte[] bytes = buffer;
        int end = position;
        int hash = 0;
        for (byte next = bytes[end]; IN_NAME[next & 0xFF]; next = bytes[++end]) {
            hash = Names.hash(hash, next);
        }
        checkLength(end);
        name = names.intern(bytes, position, end, hash);
        position = end;
        return NAME;
    }

    private int readNumber() {
        byte[] bytes = buffer;
        int digits = isDigit(bytes[position]) ? position : position + 1;
        int end = digits;
        long value = 0;
        byte next = bytes[end];
        for (; isDigit(next); next = bytes[++end]) {
            value = 10 * value + (next - '0');
        }
        if (end - digits > SAFE_DIGITS || IN_NAME[next & 0xFF] || (next == '.' && bytes[end + 1] != '.')) {
            return readUnusualNumber(digits);
        }
        integer = bytes[position] == '-' ? -value : value;
        position = end;
        return INTEGER;
    }

    /** Reads a float, or an integer that is long, hexadecimal or octal. */
    private int readUnusualNumber(int digits) {
        int radix = buffer[digits] != '0' ? 10 : buffer[digits + 1] == 'x' ? 16 : buffer[digits + 1] == 'o' ? 8 : 10;
        int from = radix == 10 ? digits : digits + 2;
        int whole = skipDigits(from, radix);
        int end = whole;
        if (radix == 10 && buffer[end] == '.' && isDigit(buffer[end + 1])) {
            end = skipDigits(end + 1, radix);
        }
        if (radix == 10 && (buffer[end] == 'e' || buffer[end] == 'E')) {
            int exponent = buffer[end + 1] == '-' || buffer[end + 1] == '+' ? end + 2 : end + 1;
            end = isDigit(buffer[exponent]) ? skipDigits(exponent, radix) : end;
        }
        checkLength(end);
        if (whole == from || IN_NAME[buffer[end] & 0xFF] || (buffer[end] == '.' && buffer[end + 1] != '.')) {
            throw error("malformed number '"
                    + ascii(position, Math.min(end + 1, limit)).strip() + "'");
        }
        String text = ascii(position, end);
        String sign = ascii(position, digits);
        position = end;
        if (end > whole) {
            real = Double.parseDouble(text);
            if (Double.isInfinite(real)) {
                throw error("the float " + text + " is out of range");
            }
            return REAL;
        }
        try {
            integer = Long.parseLong(sign + ascii(from, end), radix);
            return INTEGER;
        } catch (NumberFormatException e) {
            throw error("the integer " + text + " is out of range: it must fit in 64 bits");
        }
    }

    private int skipDigits(int from, int radix) {
        int end = from;
        while (Character.digit(buffer[end], radix) >= 0) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(byte c) {
        return c >= '0' && c <= '9';
    }

    private String ascii(int from, int to) {
        return new String(buffer, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private void checkLength(int end) {
        if (end - position > LONGEST_WORD) {
            throw error("a name or a number may have at most " + LONGEST_WORD + " characters");
        }
    }

    /** Reads a name such as {@code 'my x'}. The quotes are part of it, so that MiniZinc can read it in a solution. */
    private int readQuotedName() throws IOException {
        String text = readQuoted();
        if (!Names.isQuotable(text, 0, text.length())) {
            throw error("a quoted name cannot be empty, or hold a quote, a backslash or a control character");
        }
        return names.intern("'" + text + "'");
    }

    /** Reads from a quotation mark to its twin, with the escapes of C and of JSON. */
    private String readQuoted() throws IOException {
        int quote = take();
        int from = position;
        int end = from;
        while (buffer[end] >= ' ' && buffer[end] != quote && buffer[end] != '\\') {
            end++;
        }
        if (buffer[end] == quote) {
            position = end + 1;
            return ascii(from, end);
        }
        StringBuilder text = new StringBuilder();
        ByteArrayOutputStream run = new ByteArrayOutputStream();
        for (int next = take(); next != quote; next = take()) {
            if (next < 0 || next == '\n' || next == '\r') {
                throw error("this quotation is not closed on its line");
            }
            if (text.length() + run.size() >= LONGEST_STRING) {
                throw error("a string may have at most " + LONGEST_STRING + " characters");
            }
            if (next == '\\') {
                text.append(decode(run)).append(readEscape());
            } else {
                run.write(next);
            }
        }
        return text.append(decode(run)).toString();
    }

    /** Empties some bytes into a string: as UTF-8, or as Latin-1 if they are not that. */
    private static String decode(ByteArrayOutputStream run) {
        String text = run.toString(StandardCharsets.UTF_8);
        if (text.indexOf(0xFFFD) >= 0) {
            text = run.toString(StandardCharsets.ISO_8859_1);
        }
        run.reset();
        return text;
    }

    private char readEscape() throws IOException {
        int next = take();
        int control = "abfnrtv".indexOf(next);
        if (control >= 0) {
            return "\007\b\f\n\r\t\013".charAt(control);
        }
        if (next == 'u' && skipDigits(position, 16) >= position + 4) {
            position += 4;
            return (char) Integer.parseInt(ascii(position - 4, position), 16);
        }
        if (next < ' ' || next >= 0x7F) {
            throw error("a backslash in this string escapes nothing");
        }
        return (char) next;
    }

    private void refill() throws IOException {
        limit -= position;
        System.arraycopy(buffer, position, buffer, 0, limit);
        lineStart -= position;
        position = 0;
        int count = 0;
        try {
            while (count >= 0 && limit < 2 * LOOKAHEAD + Input.LEAST_ROOM) {
                count = input.read(buffer, limit, CAPACITY - limit);
                limit += Math.max(count, 0);
            }
        } catch (ZipException | EOFException e) {
            throw error(
                    "the gzip data is damaged or cut short" + (e.getMessage() == null ? "" : ": " + e.getMessage()));
        }
        refillAt = count < 0 ? Integer.MAX_VALUE : limit - LOOKAHEAD;
        for (int i = 0; i < 4; i++) {
            buffer[limit + i] = 0;
        }
    }
}
