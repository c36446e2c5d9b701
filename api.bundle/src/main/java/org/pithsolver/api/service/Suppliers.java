package org.pithsolver.api.service;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Says which bundle of the distribution supplies something that is missing. The list is only advice for messages. */
final class Suppliers {
    private Suppliers() {}

    static String describe(String kind, String name) {
        Properties prefixes = new Properties();
        try (InputStream in = Suppliers.class.getResourceAsStream("suppliers.properties")) {
            prefixes.load(Objects.requireNonNull(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String key = kind + "." + name;
        for (int length = key.length(); length > kind.length(); length--) {
            String bundle = prefixes.getProperty(key.substring(0, length));
            if (bundle != null) {
                return "no installed bundle supplies the " + kind + " '" + name + "'; look for it in " + bundle;
            }
        }
        return "no installed bundle supplies the " + kind + " '" + name + "'";
    }
}
