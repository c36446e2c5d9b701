package org.pithsolver.real;

import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;

/** The constraints between an integer and reals: conversion, and indexing from 1. */
final class IntegerLinks implements ConstraintProvider {
    private static final String CONVERSION = "int2float";

    /** A lookup in more constants than this goes through their ranks. */
    private static final int MOST_TO_SCAN = 64;

    @Override
    public List<Signature> signatures() {
        String consistency = "domain on i, bounds on z";
        return List.of(
                Signature.of(CONVERSION + "(var int: x, var float: y)").described("bounds", "constant", ""),
                Signature.of("array_float_element(var int: i, array[int] of float: a, var float: z)")
                        .described("on i, as array_int_element; bounds on z", "as array_int_element", ""),
                Signature.of("array_var_float_element(var int: i, array[int] of var float: a, var float: z)")
                        .described(consistency, "linear", ""));
    }

    @Override
    public boolean post(Call call) {
        if (call.name().equals(CONVERSION)) {
            return call.post(new IntToReal(call.intVar(0), call.variable(1, Interval.class)));
        }
        if (!call.signature().parameters().get(1).isVariable() && call.length(1) > MOST_TO_SCAN) {
            double[] constants = call.values(1, Double.class).stream()
                    .mapToDouble(RealDomain::finite)
                    .toArray();
            SortedLookup.post(call.space(), call.intVar(0), constants, call.variable(2, Interval.class));
            return true;
        }
        Interval[] array = call.variables(1, Interval.class).toArray(new Interval[0]);
        return call.post(new RealElement(call.intVar(0), array, call.variable(2, Interval.class)));
    }

    @Override
    public boolean holds(Arguments values) {
        long integer = values.integer(0);
        if (values.name().equals(CONVERSION)) {
            return values.value(1, Double.class) == (double) integer;
        }
        return integer >= 1
                && integer <= values.length(1)
                && Tolerance.agrees(
                        values.value(2, Double.class),
                        values.values(1, Double.class).get((int) integer - 1));
    }
}
