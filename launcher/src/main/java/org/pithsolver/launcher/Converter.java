package org.pithsolver.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import org.pithsolver.command.option.Value;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Checks the user's text for one kind of value, and gives its normal form. */
record Converter(Value kind) implements ITypeConverter<String> {
    /** The start scripts apply the same bound before they pass a size to the JVM. */
    private static final long LEAST_MEGABYTES = 32;

    @Override
    public String convert(String text) {
        return switch (kind) {
            case NONE, TEXT -> text;
            case INTEGER -> number(text, Long.MIN_VALUE, Long.MAX_VALUE, "a 64-bit integer");
            case NATURAL -> number(text, 0, Long.MAX_VALUE, "a whole number, 0 or more");
            case POSITIVE -> number(text, 1, Integer.MAX_VALUE, "a whole number, 1 or more");
            case SWITCH -> onOrOff(text);
            case FOLDER -> folder(text);
            case SIZE -> size(text);
        };
    }

    private static String onOrOff(String text) {
        if (!text.equals("on") && !text.equals("off")) {
            throw expected("on or off", text);
        }
        return text;
    }

    private static String number(String text, long least, long most, String kind) {
        try {
            long value = Long.parseLong(text);
            if (value < least || value > most) {
                throw expected(kind, text);
            }
            return Long.toString(value);
        } catch (NumberFormatException e) {
            throw expected(kind, text);
        }
    }

    private static String folder(String text) {
        Path folder = Path.of(text);
        if (text.isEmpty() || !Files.isDirectory(folder)) {
            throw new TypeConversionException("there is no folder '" + text + "'");
        }
        return folder.toAbsolutePath().toString();
    }

    private static String size(String text) {
        if (text.matches("[1-9][0-9]{0,5}[mM]|[1-9][0-9]{0,3}[gG]")) {
            int unit = text.length() - 1;
            if (Character.toLowerCase(text.charAt(unit)) == 'g'
                    || Long.parseLong(text.substring(0, unit)) >= LEAST_MEGABYTES) {
                return text;
            }
        }
        throw expected("a size such as 512m or 4g, at least " + LEAST_MEGABYTES + "m", text);
    }

    private static TypeConversionException expected(String kind, String text) {
        return new TypeConversionException("expected " + kind + ", but got '" + text + "'");
    }
}
