package org.pithsolver.systest.api;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * An API as lines of text. Each is one fact that a user's code may rest on, and starts with the name of its package or
 * type. Names leave off {@code org.pithsolver.} and {@code java.lang.}.
 */
final class Listing {
    static final String VERSION = " version ";
    static final String INTERNAL = " is internal";
    static final String CONSUMER_TYPE = " is @ConsumerType";
    static final String PROVIDER_TYPE = " is @ProviderType";

    /** Marks a method that whoever implements a consumer type has to write. */
    static final String NEEDS = " needs ";

    private static final Set<String> OF_OBJECT = Set.of("toString()", "hashCode()", "equals(java.lang.Object)");
    private static final Set<Modifier> PROMISED =
            Set.of(Modifier.PROTECTED, Modifier.ABSTRACT, Modifier.STATIC, Modifier.FINAL);

    private Listing() {}

    static SortedSet<String> of(Exports exports) {
        SortedSet<String> lines = new TreeSet<>();
        for (Exports.Export export : exports.packages()) {
            lines.add(shorten(export.name() + VERSION + exports.versionOf(export)));
            lines.add(shorten(export.name() + " in bundle " + export.bundle()));
            if (export.isInternal()) {
                lines.add(shorten(export.name() + INTERNAL));
            }
        }
        for (TypeElement type : exports.types()) {
            for (String fact : factsOf(type, exports)) {
                lines.add(shorten(type.getQualifiedName() + fact));
            }
        }
        return lines;
    }

    /** Returns the package or type that a line is about. */
    static String subjectOf(String line) {
        return line.substring(0, line.indexOf(' '));
    }

    static String packageOf(String line) {
        return subjectOf(line).replaceFirst("\\.[A-Z].*", "");
    }

    private static String shorten(String line) {
        return line.replaceAll("@[\\w.]+\\.Nullable ", "").replaceAll("\\b(org\\.pithsolver|java\\.lang)\\.", "");
    }

    private static List<String> factsOf(TypeElement type, Exports exports) {
        List<String> facts = new ArrayList<>();
        String kind = type.getKind().name().toLowerCase(Locale.ROOT);
        String modifiers = type.getKind() == ElementKind.CLASS ? modifiersOf(type) : "";
        facts.add(" is " + modifiers + typeParametersOf(type) + kind);
        if (Exports.isMarked(type, "ProviderType")) {
            facts.add(PROVIDER_TYPE);
        }
        if (Exports.isMarked(type, "ConsumerType") && !type.getModifiers().contains(Modifier.SEALED)) {
            facts.add(CONSUMER_TYPE);
            exports.abstractMethodsOf(type).forEach(method -> facts.add(NEEDS + callOf(method)));
        }
        if (type.getSuperclass().getKind() != TypeKind.NONE && !isObject(type.getSuperclass())) {
            facts.add(" extends " + type.getSuperclass());
        }
        type.getInterfaces().forEach(parent -> facts.add(" extends " + parent));
        for (Element member : type.getEnclosedElements()) {
            if (!Exports.isVisible(member)) {
                continue;
            }
            if (member instanceof VariableElement field) {
                Object constant = field.getConstantValue();
                facts.add(" has " + field + ": " + modifiersOf(field) + field.asType()
                        + (constant == null ? "" : " = " + constant));
            } else if (member instanceof ExecutableElement method && !OF_OBJECT.contains(callOf(method))) {
                facts.add(" has " + callOf(method) + ": " + modifiersOf(method) + typeParametersOf(method)
                        + method.getReturnType() + thrownBy(method));
            }
        }
        return facts;
    }

    private static String callOf(ExecutableElement method) {
        String parameters = method.getParameters().stream()
                .map(parameter -> parameter.asType().toString().replace("...", "[]"))
                .collect(joining(", "));
        return method.getSimpleName() + "(" + (method.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
                + ")";
    }

    private static String thrownBy(ExecutableElement method) {
        return method.getThrownTypes().stream().map(type -> " throws " + type).collect(joining());
    }

    private static String modifiersOf(Element element) {
        return element.getModifiers().stream()
                .filter(PROMISED::contains)
                .sorted()
                .map(modifier -> modifier + " ")
                .collect(joining());
    }

    private static String typeParametersOf(Parameterizable generic) {
        return generic.getTypeParameters().isEmpty()
                ? ""
                : generic.getTypeParameters().stream().map(Listing::withBounds).collect(joining(", ", "<", "> "));
    }

    private static String withBounds(TypeParameterElement parameter) {
        return parameter
                + parameter.getBounds().stream()
                        .filter(bound -> !isObject(bound))
                        .map(bound -> " extends " + bound)
                        .collect(joining());
    }

    private static boolean isObject(TypeMirror type) {
        return type.toString().equals("java.lang.Object");
    }
}
