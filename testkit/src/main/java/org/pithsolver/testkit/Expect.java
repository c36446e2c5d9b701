package org.pithsolver.testkit;

/** Assertions that need no test framework. */
final class Expect {
    private Expect() {}

    static void expectEqual(long expected, long actual) {
        expectEqual(expected, actual, "a query");
    }

    static void expectEqual(long expected, long actual, String what) {
        if (expected != actual) {
            throw new AssertionError(what + ": expected " + expected + " but was " + actual);
        }
    }

    static void expectEqual(Object expected, Object actual) {
        expectEqual(expected, actual, "a query");
    }

    static void expectEqual(Object expected, Object actual, String what) {
        if (!expected.equals(actual)) {
            throw new AssertionError(what + ": expected " + expected + " but was " + actual);
        }
    }

    static void expectTrue(boolean actual) {
        expectEqual(true, actual);
    }

    static void expectTrue(boolean actual, String what) {
        expectEqual(true, actual, what);
    }

    static void expectFalse(boolean actual, String what) {
        expectEqual(false, actual, what);
    }
}
