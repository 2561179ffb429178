package org.relplan.datafile;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells from a file's first bytes whether it is text, and in which encoding. */
final class Encodings {
    private static final int BYTES_JUDGED = 4096;

    private Encodings() {}

    static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** The encoding that a byte-order mark names, or that the zero bytes of unmarked UTF-16 give away. */
    static Optional<Charset> evident(byte[] bytes) {
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return Optional.of(StandardCharsets.UTF_8);
        } else if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int pairs = Math.min(bytes.length, BYTES_JUDGED) / 2;
        int balance = 0;
        for (int i = 0; i < pairs; i++) {
            balance += (bytes[2 * i + 1] == 0 ? 1 : 0) - (bytes[2 * i] == 0 ? 1 : 0);
        }
        if (2 * Math.abs(balance) > pairs) {
            return Optional.of(balance > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** What text that is not UTF-8 is taken to be. */
    static Charset legacy() {
        return Charset.forName("windows-1252");
    }

    static boolean isValid(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Whether the start of a file, decoded, is something other than text. Loggers may pad the end with zeros. */
    static boolean isBinary(String text) {
        int end = Math.min(text.length(), BYTES_JUDGED);
        while (end > 0 && text.charAt(end - 1) == 0) {
            end--;
        }
        int controls = 0;
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c == 0) {
                return true;
            }
            controls += c < '\t' || (c > '\r' && c < 0x1a) ? 1 : 0;
        }
        return (controls > 4 && controls > end / 32) || (end == 0 && !text.isEmpty()) || text.startsWith("%PDF-");
    }
}
