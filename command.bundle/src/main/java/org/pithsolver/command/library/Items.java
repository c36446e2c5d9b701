package org.pithsolver.command.library;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.kernel.IntList;

/** Cuts MiniZinc text into its items. It knows only comments, strings and brackets: the rest is MiniZinc's job. */
public final class Items {
    private final String text;
    private final StringBuilder item = new StringBuilder();
    private int at;

    /**
     * One item.
     *
     * @param line where it starts, from 1
     * @param text what it says, without comments or its semicolon
     */
    public record Item(int line, String text) {}

    private Items(String text) {
        this.text = text;
    }

    /** Returns the items of a text. */
    public static List<Item> of(String text) {
        return new Items(text.startsWith("\uFEFF") ? text.substring(1) : text).split();
    }

    /** Returns the index just past the string that starts at an index, with all that is interpolated in it. */
    public static int endOfString(String text, int start) {
        int interpolations = 0;
        IntList depths = new IntList();
        boolean inString = true;
        for (int i = start + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (inString && c == '\\') {
                if (text.startsWith("(", ++i)) {
                    depths.add(interpolations++);
                    inString = false;
                }
            } else if (c == '"') {
                if (inString && depths.size() == 0) {
                    return i + 1;
                }
                inString = !inString;
            } else if (!inString && c == '(') {
                interpolations++;
            } else if (!inString && c == ')' && --interpolations == depths.get(depths.size() - 1)) {
                depths.pop();
                inString = true;
            }
        }
        return text.length();
    }

    private List<Item> split() {
        List<Item> items = new ArrayList<>();
        int depth = 0;
        int line = 1;
        int firstLine = 1;
        while (at < text.length()) {
            int from = at;
            char c = text.charAt(at);
            firstLine = item.isEmpty() ? line : firstLine;
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == ';' && depth == 0) {
                items.add(new Item(firstLine, item.toString()));
                item.setLength(0);
                at++;
            } else {
                step(c);
            }
            for (int i = from; i < at; i++) {
                line += text.charAt(i) == '\n' ? 1 : 0;
            }
        }
        if (!item.isEmpty()) {
            items.add(new Item(firstLine, item.toString()));
        }
        return items;
    }

    private void step(char c) {
        int from = at;
        if (c == '%' || text.startsWith("/*", at) || Character.isWhitespace(c)) {
            at = c == '%' ? past("\n", at) : c == '/' ? past("*/", at + 2) : at + 1;
            item.append(item.isEmpty() ? "" : " ");
        } else {
            at = c == '"' ? endOfString(text, at) : c == '\'' ? past("'", at + 1) : at + 1;
            item.append(text, from, at);
        }
    }

    private int past(String end, int from) {
        int found = text.indexOf(end, from);
        return found < 0 ? text.length() : found + end.length();
    }
}
