package org.pithsolver.command.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Signature;

/** What MiniZinc's standard library says about FlatZinc's builtins, from version 2.6 on. */
final class Builtins {
    private static final Set<String> REIFIABLE = words("""
        int_eq int_ne int_le int_lt int_lin_eq int_lin_ne int_lin_le bool_eq bool_le bool_lt bool_clause
        set_in set_eq set_ne set_le set_lt set_subset set_superset
        float_eq float_ne float_le float_lt float_in float_lin_eq float_lin_ne float_lin_le float_lin_lt\
        """);

    private static final Set<String> OTHERS = words("""
        int_abs int_plus int_div int_mod int_max int_min int_times int_pow int_pow_fixed int2float
        bool2int bool_and bool_or bool_xor bool_not bool_lin_eq bool_lin_le
        set_card set_intersect set_union set_diff set_symdiff
        float_abs float_plus float_times float_div float_max float_min float_pow float_sqrt float_exp float_ln
        float_log10 float_log2 float_sin float_cos float_tan float_sinh float_cosh float_tanh float_asin float_acos
        float_atan float_asinh float_acosh float_atanh float_dom float_set_in
        array_bool_and array_bool_or array_bool_xor
        array_bool_element array_int_element array_float_element array_set_element
        array_var_bool_element array_var_int_element array_var_float_element array_var_set_element
        array_int_maximum array_int_minimum array_float_maximum array_float_minimum\
        """);

    /** The standard reified decompositions that are wrong or missing, and that Pith has a text for. */
    static final List<String> CORRECTED = List.of(
            "fzn_sliding_sum_reif.mzn",
            "fzn_symmetric_all_different_reif.mzn",
            "fzn_value_precede_set_reif.mzn",
            "fzn_value_precede_chain_set_reif.mzn");

    private Builtins() {}

    private static Set<String> words(String text) {
        return Set.of(text.replace('\n', ' ').split(" ", -1));
    }

    /** Tells whether the standard library declares a predicate. */
    static boolean declares(String name) {
        return OTHERS.contains(name)
                || REIFIABLE.contains(name)
                || (name.endsWith("_reif") && REIFIABLE.contains(stem(name)));
    }

    /** Tells whether MiniZinc has its own way to reify a constraint. For two of them that is to take it for a function. */
    static boolean reifies(Signature plain) {
        return switch (plain.name()) {
            case "bool2int", "bool_not" -> true;
            case "bool_xor" -> plain.parameters().size() == 2;
            default -> REIFIABLE.contains(plain.name());
        };
    }

    /** Returns a name without any {@code _reif} or {@code _imp}. */
    static String stem(String name) {
        return name.endsWith("_reif") || name.endsWith("_imp") ? name.substring(0, name.lastIndexOf('_')) : name;
    }

    /** Returns a builtin, or a form of one, with the parameter names of MiniZinc 2.10; anything else as it is. */
    static Signature withStandardNames(Signature signature) {
        String stem = stem(signature.name());
        List<Signature.Parameter> parameters = signature.parameters();
        int own = parameters.size() - (stem.equals(signature.name()) ? 0 : 1);
        List<String> names = List.of(parameterNames(stem).split(" ", -1));
        if (!declares(stem) || own > names.size()) {
            return signature;
        }
        StringJoiner renamed = new StringJoiner(", ", signature.name() + "(", ")");
        for (int i = 0; i < parameters.size(); i++) {
            String parameter = parameters.get(i).toString();
            String name = i < own ? names.get(i) : names.subList(0, own).contains("b") ? "bb" : "b";
            renamed.add(parameter.substring(0, parameter.indexOf(':')) + ": " + name);
        }
        return Signature.of(renamed.toString());
    }

    private static String parameterNames(String builtin) {
        return switch (builtin) {
            case "bool_clause" -> "xs ys";
            case "bool_and", "bool_or", "bool_xor" -> "x y b";
            case "array_bool_and", "array_bool_or", "array_bool_xor" -> "xs b";
            case "set_in", "float_set_in" -> "x s";
            case "set_card" -> "s x";
            case "float_in" -> "x l u";
            case "float_dom" -> "x as";
            default -> {
                if (builtin.startsWith("array_")) {
                    yield builtin.endsWith("_element") ? "idx xs y" : "m xs";
                }
                yield builtin.contains("_lin_") ? "as xs y" : builtin.startsWith("set_") ? "s t r" : "x y z";
            }
        };
    }

    /** Returns the standard file that decomposes a builtin unless a solver replaces it, or null if there is none. */
    static @Nullable String fileThatDecomposes(String name) {
        return switch (name) {
            case "bool_clause_reif",
                    "array_int_maximum",
                    "array_int_minimum",
                    "array_float_maximum",
                    "array_float_minimum" -> "redefinitions-2.0.mzn";
            case "int_pow_fixed" -> "redefinitions-2.2.1.mzn";
            default -> null;
        };
    }

    /** Returns a definition of each predicate that a standard file has, for when that file is replaced. */
    static List<String> standIns(String file) {
        try (InputStream in = Builtins.class.getResourceAsStream(file)) {
            String text = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return text.isEmpty() ? List.of() : List.of(text.replace("\r", "").split("\n\n", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
