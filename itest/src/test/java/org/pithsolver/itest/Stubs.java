package org.pithsolver.itest;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the listing of a release's API back into Java with empty bodies, to compile against as if it were the release. */
final class Stubs {
    private static final String ROOT = "org.pithsolver.";
    private static final Pattern OWN_TYPE = Pattern.compile("(?<![\\w.])(?!javax?\\.)([a-z]\\w*\\.)+[A-Z]");
    private static final Pattern KIND = Pattern.compile("is ((?:\\w+ )*)(<.*> )?(class|interface|enum|record)");
    private static final Pattern METHOD = Pattern.compile("has ([\\w<>]+)\\((.*)\\): (.*?)( throws .*)?");
    private static final Pattern FIELD = Pattern.compile("has (\\w+): (.*?)(?: = (.*))?");
    private static final String BODY = "throw new Error(); }";

    /** What the listing says of each package and type. */
    private final Map<String, List<String>> facts = new TreeMap<>();

    Stubs(List<String> listing) {
        for (String line : listing) {
            String[] parts = line.split(" ", 2);
            facts.computeIfAbsent(ROOT + parts[0], name -> new ArrayList<>())
                    .add(OWN_TYPE.matcher(parts[1]).replaceAll(ROOT + "$0"));
        }
    }

    /** Returns the packages that are exported to everyone, with their versions. */
    Map<String, String> packages() {
        Map<String, String> versions = new TreeMap<>();
        facts.forEach((name, about) -> {
            if (!about.contains("is internal")) {
                after("version ", name).forEach(version -> versions.put(name, version));
            }
        });
        return versions;
    }

    /** Writes a source file for each top-level type. */
    void write(Path folder) throws IOException {
        for (String name : packages().keySet()) {
            Path place = Files.createDirectories(folder.resolve(name.replace('.', '/')));
            for (String type : typesIn(name)) {
                Files.writeString(place.resolve(simple(type) + ".java"), "package " + name + ";\n" + source(type));
            }
        }
    }

    private List<String> typesIn(String outer) {
        return facts.keySet().stream()
                .filter(name -> name.matches(Pattern.quote(outer) + "\\.[A-Z]\\w*"))
                .toList();
    }

    private String source(String type) {
        Matcher kind = matches(KIND, type).get(0);
        StringBuilder text = new StringBuilder();
        after("is @", type).forEach(mark -> text.append("@org.osgi.annotation.versioning." + mark + "\n"));
        text.append(header(type, kind)).append(" {\n");
        text.append(kind.group(3).equals("enum") ? enumConstants(type) : fields(type));
        for (Matcher method : matches(METHOD, type)) {
            if (!(kind.group(3).equals("enum") && method.group(1).matches("values|valueOf"))) {
                text.append(method(type, method)).append('\n');
            }
        }
        if (kind.group(3).matches("class|record") && constructors(type).isEmpty()) {
            text.append(simple(type) + "() { " + superCall(type) + BODY + "\n");
        }
        if (kind.group(1).contains("final")) {
            text.append(hiddenOverrides(type));
        }
        typesIn(type).forEach(nested -> text.append(source(nested)));
        return text.append("}\n").toString();
    }

    /** A record becomes a final class, whose callers compile to the same code. */
    private String header(String type, Matcher kind) {
        boolean isNested = Character.isUpperCase(
                simple(type.substring(0, type.lastIndexOf('.'))).charAt(0));
        String start = kind.group(3).equals("record")
                ? (isNested ? "static " : "") + "final class"
                : kind.group(1) + kind.group(3);
        List<String> interfaces =
                after("extends ", type).stream().filter(this::isInterface).toList();
        return "public " + start + " " + simple(type) + (kind.group(2) == null ? "" : kind.group(2))
                + superclass(type).stream().map(name -> " extends " + name).collect(joining())
                + (interfaces.isEmpty() ? "" : isInterface(type) ? " extends " : " implements ")
                + String.join(", ", interfaces);
    }

    private List<String> superclass(String type) {
        return after("extends ", type).stream()
                .filter(name -> !isInterface(name) && !name.matches("Record|Enum<.*"))
                .toList();
    }

    private boolean isInterface(String type) {
        String name = type.replaceFirst("<.*", "");
        try {
            return facts.containsKey(name)
                    ? matches(KIND, name).get(0).group(3).equals("interface")
                    : Class.forName(name.contains(".") ? name : "java.lang." + name)
                            .isInterface();
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("the listing names " + name + ", which neither it nor the JDK has", e);
        }
    }

    private String enumConstants(String type) {
        return matches(FIELD, type).stream().map(field -> field.group(1)).collect(joining(", ", "", ";\n"));
    }

    /** Constants keep their values, which the compiler copies into the code that names them. */
    private String fields(String type) {
        StringBuilder text = new StringBuilder();
        for (Matcher field : matches(FIELD, type)) {
            String declared = field.group(2);
            String value = field.group(3);
            if (value != null) {
                value = declared.endsWith(" String")
                        ? '"' + value + '"'
                        : value + (declared.endsWith(" long") ? "L" : "");
            }
            if (declared.contains("final ")) {
                text.append(visible(declared) + " " + field.group(1) + " = " + value + ";\n");
            }
        }
        return text.toString();
    }

    private String method(String type, Matcher method) {
        List<String> types = parameterTypes(method);
        String parameters = IntStream.range(0, types.size())
                        .mapToObj(i -> types.get(i) + " p" + i)
                        .collect(joining(", ", "(", ")"))
                + (method.group(4) == null
                        ? ""
                        : " throws" + method.group(4).replace(" throws", ",").substring(1));
        String result = visible(method.group(3));
        if (method.group(1).equals("<init>")) {
            return result.replaceFirst("void$", simple(type)) + parameters + " { " + superCall(type) + BODY;
        }
        boolean isDefault = isInterface(type) && !result.matches("public (abstract|static) .*");
        return (isDefault ? "default " : "") + result + " " + method.group(1) + parameters
                + (result.contains("abstract ") ? ";" : " { " + BODY);
    }

    /** The listing leaves out the protected methods of a final class, since no user can call them. */
    private String hiddenOverrides(String type) {
        return superclass(type).stream()
                .flatMap(parent -> matches(METHOD, parent).stream())
                .filter(method -> method.group(3).startsWith("protected abstract "))
                .map(method -> method(type, method).replace("abstract ", "").replace(";", " { " + BODY + "\n"))
                .collect(joining());
    }

    private String superCall(String type) {
        return superclass(type).stream()
                .flatMap(parent -> constructors(parent).stream())
                .limit(1)
                .map(constructor -> parameterTypes(constructor).stream()
                        .map(parameter -> "(" + parameter.replace("...", "[]") + ") (Object) null")
                        .collect(joining(", ", "super(", "); ")))
                .collect(joining());
    }

    private List<Matcher> constructors(String type) {
        return matches(METHOD, type).stream()
                .filter(method -> method.group(1).equals("<init>"))
                .toList();
    }

    /** The listing puts a space after the commas between parameters, and after no others. */
    private static List<String> parameterTypes(Matcher method) {
        return method.group(2).isEmpty() ? List.of() : List.of(method.group(2).split(", "));
    }

    private static String visible(String modifiers) {
        return modifiers.startsWith("protected ") ? modifiers : "public " + modifiers;
    }

    private static String simple(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private List<Matcher> matches(Pattern pattern, String subject) {
        return facts.getOrDefault(subject, List.of()).stream()
                .map(pattern::matcher)
                .filter(Matcher::matches)
                .toList();
    }

    private List<String> after(String start, String subject) {
        return matches(Pattern.compile(start + "(.*)"), subject).stream()
                .map(match -> match.group(1))
                .toList();
    }
}
