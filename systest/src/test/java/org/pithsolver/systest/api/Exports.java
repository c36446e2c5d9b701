package org.pithsolver.systest.api;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;

/** Compiled packages as the compiler reads them, which shows constants and OSGi's annotations as reflection cannot. */
final class Exports {
    private static final Pattern BUNDLE_NAME = Pattern.compile("Bundle-SymbolicName: (\\S+)");

    /** An exported package, and the bundle that it is in. An internal one is exported for Pith's own bundles alone. */
    record Export(String name, String bundle, boolean isInternal) {}

    private final Elements elements;
    private final List<Export> exports;

    Exports(String classPath, List<Export> exports) {
        this(
                ((JavacTask) ToolProvider.getSystemJavaCompiler()
                                .getTask(null, null, null, List.of("-proc:none", "-classpath", classPath), null, null))
                        .getElements(),
                exports);
    }

    private Exports(Elements elements, List<Export> exports) {
        this.elements = elements;
        this.exports = exports;
    }

    /** Returns the packages that the bundles in a checkout export. */
    static Exports of(Path checkout) throws IOException {
        List<Export> exports = new ArrayList<>();
        for (Path sources : sourceFolders(checkout)) {
            try (Stream<Path> files = Files.walk(sources)) {
                for (Path file :
                        files.filter(path -> path.endsWith("package-info.java")).toList()) {
                    String text = Files.readString(file);
                    if (text.contains("@Export")) {
                        String name =
                                sources.relativize(file.getParent()).toString().replace(File.separatorChar, '.');
                        exports.add(new Export(name, bundleOf(sources), text.contains("x-friends")));
                    }
                }
            }
        }
        return new Exports(System.getProperty("java.class.path"), exports);
    }

    private static String bundleOf(Path sources) throws IOException {
        return BUNDLE_NAME
                .matcher(Files.readString(sources.resolve("../../../bnd.bnd")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static List<Path> sourceFolders(Path checkout) throws IOException {
        try (Stream<Path> folders = Files.walk(checkout, 2)) {
            return folders.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList();
        }
    }

    List<Export> packages() {
        return exports;
    }

    Exports withoutInternal() {
        return new Exports(
                elements,
                exports.stream().filter(export -> !export.isInternal()).toList());
    }

    /** Returns what a package's {@code @Version} says. */
    String versionOf(Export export) {
        return read(export).getAnnotationMirrors().stream()
                .filter(mark -> isNamed(mark, "Version"))
                .flatMap(mark -> mark.getElementValues().values().stream())
                .map(value -> value.getValue().toString())
                .findFirst()
                .orElseThrow(() -> new AssertionError(export.name() + " is exported, so it needs a @Version"));
    }

    private PackageElement read(Export export) {
        return Objects.requireNonNull(
                elements.getPackageElement(export.name()),
                () -> export.name() + " is exported, so systest must depend on it");
    }

    /** Returns the types that a user can name, nested ones included. */
    List<TypeElement> types() {
        List<TypeElement> types = new ArrayList<>();
        exports.forEach(export -> addTypes(read(export), types));
        return types;
    }

    /** Returns the methods that a subtype has to implement, inherited ones included. */
    List<ExecutableElement> abstractMethodsOf(TypeElement type) {
        List<ExecutableElement> methods = ElementFilter.methodsIn(elements.getAllMembers(type));
        return methods.stream()
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                .filter(method -> methods.stream().noneMatch(other -> elements.overrides(other, method, type)))
                .toList();
    }

    private static void addTypes(Element outer, List<TypeElement> types) {
        for (Element inner : outer.getEnclosedElements()) {
            if (inner instanceof TypeElement type && isVisible(type)) {
                types.add(type);
                addTypes(type, types);
            }
        }
    }

    static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || (element.getModifiers().contains(Modifier.PROTECTED)
                        && !element.getEnclosingElement().getModifiers().contains(Modifier.FINAL));
    }

    /** Tells whether an element has an annotation, by its simple name. */
    static boolean isMarked(Element element, String annotation) {
        return element.getAnnotationMirrors().stream().anyMatch(mark -> isNamed(mark, annotation));
    }

    private static boolean isNamed(AnnotationMirror mark, String name) {
        return mark.getAnnotationType().asElement().getSimpleName().contentEquals(name);
    }
}
