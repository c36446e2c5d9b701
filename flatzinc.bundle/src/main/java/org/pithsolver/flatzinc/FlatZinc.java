package org.pithsolver.flatzinc;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;

/**
 * What a FlatZinc file holds: a flat model, and the outputs that a solution prints.
 *
 * <p>Every variable and constraint that is read knows its place in the file. Floats have the sort {@code float} and
 * {@link Double} values; their declared domain is a {@code List<Double>} of the ends of ascending ranges, as is the
 * value of a {@code set of float}. Strings have the sort {@code string}.
 */
public final class FlatZinc {
    private final FlatModel model;
    private final List<Output> outputs;

    private FlatZinc(FlatModel model, List<Output> outputs) {
        this.model = model;
        this.outputs = List.copyOf(outputs);
    }

    /** Pairs a model with one output for each variable that it {@linkplain FlatModel#isOutput marks}. */
    public static FlatZinc of(FlatModel model) {
        List<Output> outputs = new ArrayList<>();
        for (FlatVar variable : model.variables()) {
            if (model.isOutput(variable)) {
                outputs.add(new Output(variable.name(), List.of(), variable));
            }
        }
        return new FlatZinc(model, outputs);
    }

    /** Reads a file, as {@link #read(InputStream, String)} does. */
    public static FlatZinc read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        }
    }

    /**
     * Reads FlatZinc or FlatZinc-JSON, plain or gzipped, in UTF-8, UTF-16 or UTF-32. The stream is left open.
     *
     * @param source what locations call the text
     * @throws ModelException if the text is malformed, with the place
     * @throws InterruptedIOException if the thread is interrupted, which it remains
     */
    public static FlatZinc read(InputStream in, String source) throws IOException {
        return read(in, source, new Names());
    }

    /** As {@link #read(InputStream, String)}, but constraints keep their {@code defines_var} annotations. */
    public static FlatZinc readWithDefinitions(InputStream in, String source) throws IOException {
        Names names = new Names();
        names.keepDefinitions();
        return read(in, source, names);
    }

    private static FlatZinc read(InputStream in, String source, Names names) throws IOException {
        try (Input input = new Input(in)) {
            Lexer lexer = new Lexer(input, source, names);
            Declarations declarations = new Declarations(names);
            lexer.advance();
            if (lexer.token() == '{') {
                new JsonParser(lexer, names, declarations).parse();
            } else {
                new Parser(lexer, names, declarations).parse();
            }
            return new FlatZinc(declarations.model(), declarations.outputs());
        }
    }

    /** Returns the model. */
    public FlatModel model() {
        return model;
    }

    /** Returns what a solution prints, in order. */
    public List<Output> outputs() {
        return outputs;
    }

    /**
     * Writes FlatZinc that reads back as the same model and outputs. A name that FlatZinc does not allow, or that is
     * used twice, is changed. No predicate is declared.
     *
     * @throws ModelException if the model has a sort that FlatZinc lacks
     */
    public void write(Appendable out) throws IOException {
        new Layout(model, outputs, out).write();
    }
}
