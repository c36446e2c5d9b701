package org.pithsolver.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.flatzinc.Texts.EVERYTHING;
import static org.pithsolver.flatzinc.Texts.read;
import static org.pithsolver.flatzinc.Texts.write;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.ModelException;

class InputFormsTest {
    private static void assertSameAsClean(String clean, FlatZinc variant) {
        FlatZinc expected = read(clean);
        assertEquals(write(expected), write(variant));
        assertEquals(
                expected.model().constraints().get(1).location(),
                variant.model().constraints().get(1).location());
    }

    private static byte[] gzip(byte[]... members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (byte[] member : members) {
            try (OutputStream out = new GZIPOutputStream(packed)) {
                out.write(member);
            }
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutItsMark(String encoding) {
        for (String text : new String[] {EVERYTHING, Texts.JSON}) {
            assertSameAsClean(text, read(text.getBytes(Charset.forName(encoding))));
            assertSameAsClean(text, read(("\uFEFF" + text).getBytes(Charset.forName(encoding))));
        }
    }

    @Test
    void latin1IsReadInCommentsAndStrings() {
        assertSameAsClean(EVERYTHING, read(EVERYTHING.getBytes(Charset.forName("ISO-8859-1"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", " \t\n"})
    void anyLineEndingCountsOneLine(String ending) {
        assertSameAsClean(EVERYTHING, read(EVERYTHING.replace("\n", ending)));
    }

    @Test
    void longUtf16KeepsItsSurrogatePairs() {
        String text = EVERYTHING.replace("naïve", "a\uD83D\uDE00".repeat(50_000));
        assertSameAsClean(text, read(text.getBytes(UTF_16LE)));
    }

    @Test
    void gzipIsUnpackedEvenInMembersThatTrickleIn() throws IOException {
        byte[] packed = gzip(
                EVERYTHING.substring(0, 300).getBytes(UTF_16LE),
                EVERYTHING.substring(300).getBytes(UTF_16LE));
        InputStream trickle = new ByteArrayInputStream(packed) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
        assertSameAsClean(EVERYTHING, FlatZinc.read(trickle, "m.fzn"));
    }

    @Test
    void gzipThatIsCutShortIsRefused() throws IOException {
        byte[] packed = gzip(EVERYTHING.getBytes(UTF_8));
        ModelException refusal =
                assertThrows(ModelException.class, () -> read(Arrays.copyOf(packed, packed.length / 2)));
        assertTrue(refusal.getMessage().startsWith("m.fzn:1:1: the gzip data is damaged or cut short"));
    }

    @Test
    void anInterruptionStopsEndlessInput() {
        InputStream endless = new InputStream() {
            private int count;

            @Override
            public int read() {
                if (++count == 200_000) {
                    Thread.currentThread().interrupt();
                }
                return '%';
            }
        };
        assertThrows(InterruptedIOException.class, () -> FlatZinc.read(endless, "m.fzn"));
        assertTrue(Thread.interrupted());
    }
}
