package org.pithsolver.systest.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Compares the {@link Listing} of a build with that of a release, by OSGi's semantic versioning. An addition raises a
 * package's minor version, any change to an internal package raises its major version, and a break is refused.
 */
final class Baseline {
    private final SortedSet<String> released = new TreeSet<>();
    private final SortedSet<String> present = new TreeSet<>();
    private final Map<String, String> releasedVersions = new TreeMap<>();
    private final Map<String, String> presentVersions = new TreeMap<>();

    Baseline(Collection<String> released, Collection<String> present) {
        split(released, this.released, releasedVersions);
        split(present, this.present, presentVersions);
    }

    private static void split(Collection<String> lines, Collection<String> facts, Map<String, String> versions) {
        for (String line : lines) {
            String start = Listing.subjectOf(line) + Listing.VERSION;
            if (line.startsWith(start)) {
                versions.put(Listing.subjectOf(line), line.substring(start.length()));
            } else {
                facts.add(line);
            }
        }
    }

    /** Returns what would break code that was written against the release. */
    List<String> breaks() {
        List<String> breaks = new ArrayList<>();
        for (String line : released) {
            if (!isInternal(Listing.packageOf(line)) && !stillHolds(line)) {
                breaks.add("removed or changed: " + line);
            }
        }
        for (String line : present) {
            if (!isInternal(Listing.packageOf(line)) && !released.contains(line)) {
                if (line.contains(Listing.NEEDS)
                        && released.contains(Listing.subjectOf(line) + Listing.CONSUMER_TYPE)) {
                    breaks.add("new and abstract, in a type that users implement: " + line);
                } else if (line.endsWith(Listing.INTERNAL) && releasedVersions.containsKey(Listing.subjectOf(line))) {
                    breaks.add("no longer exported to everyone: " + Listing.subjectOf(line));
                }
            }
        }
        return breaks;
    }

    /** A release may ask less of its users than the one before, and may give an abstract method a body. */
    private boolean stillHolds(String line) {
        return present.contains(line)
                || line.contains(Listing.NEEDS)
                || line.endsWith(Listing.PROVIDER_TYPE)
                || present.contains(line.replace(": abstract ", ": ").replace(": protected abstract ", ": protected "));
    }

    /** Returns what to do about each package whose version is not the one that its changes call for. */
    List<String> wrongVersions() {
        List<String> advice = new ArrayList<>();
        releasedVersions.forEach((name, before) -> {
            List<String> changes = changesTo(name);
            String due = changes.isEmpty() ? before : next(before, isInternal(name));
            String actual = presentVersions.get(name);
            if (actual != null && !actual.equals(due)) {
                advice.add("Write @Version(\"%s\"), not %s, in org/pithsolver/%s/package-info.java, since %s"
                        .formatted(
                                due,
                                actual,
                                name.replace('.', '/'),
                                changes.isEmpty()
                                        ? "its API has not changed"
                                        : "it has changed:\n  " + String.join("\n  ", changes)));
            }
        });
        return advice;
    }

    private List<String> changesTo(String name) {
        List<String> changes = new ArrayList<>();
        released.stream()
                .filter(line -> Listing.packageOf(line).equals(name) && !present.contains(line))
                .forEach(line -> changes.add("- " + line));
        present.stream()
                .filter(line -> Listing.packageOf(line).equals(name) && !released.contains(line))
                .forEach(line -> changes.add("+ " + line));
        return changes;
    }

    private static String next(String version, boolean major) {
        String[] parts = version.split("\\.");
        return major
                ? (Integer.parseInt(parts[0]) + 1) + ".0.0"
                : parts[0] + "." + (Integer.parseInt(parts[1]) + 1) + ".0";
    }

    private boolean isInternal(String name) {
        return released.contains(name + Listing.INTERNAL);
    }
}
