package org.outfall.core.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Tells the forms of Unicode apart. */
public final class Encodings {
    private Encodings() {}

    /** With no byte-order mark, the zeros of the first character tell, since that is one from Latin-1. */
    public static Charset of(byte[] bytes) {
        int start = bytes.length < Integer.BYTES ? -1 : ByteBuffer.wrap(bytes).getInt();
        int first = start >>> 16;
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0xfeff || first < 0x100) {
            return UTF_16BE;
        }
        if (first == 0xfffe || (first & 0xff) == 0) {
            return (start & 0xffff) == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        return UTF_8;
    }

    /** The text without its byte-order mark; empty if the bytes are not sound in that encoding. */
    public static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return Optional.of(text.startsWith("\ufeff") ? text.substring(1) : text);
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
