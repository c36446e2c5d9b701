package org.pithsolver.command;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The most memory that the process has held. */
final class PeakMemory {
    private static final String HIGH_WATER_MARK = "VmHWM:";

    private PeakMemory() {}

    /** Returns the peak of the resident set on Linux, and elsewhere the size that the heap has grown to. */
    static long kibibytes() {
        long heap = Runtime.getRuntime().totalMemory() >> 10;
        try (InputStream in = new FileInputStream("/proc/self/status")) {
            String status = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            int start = status.indexOf(HIGH_WATER_MARK);
            int end = status.indexOf("kB", start);
            return start < 0 || end < 0
                    ? heap
                    : Long.parseLong(status.substring(start + HIGH_WATER_MARK.length(), end)
                            .strip());
        } catch (IOException | NumberFormatException e) {
            return heap;
        }
    }
}
