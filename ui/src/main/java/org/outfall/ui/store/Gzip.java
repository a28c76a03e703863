package org.outfall.ui.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

public final class Gzip {
    private Gzip() {}

    /** Bytes that need never be in memory all at once. */
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    public static byte[] pack(byte[] bytes) {
        return pack(out -> out.write(bytes));
    }

    static byte[] pack(Source source) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new Fast(packed)) {
            source.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static final class Fast extends GZIPOutputStream {
        Fast(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }

    public static byte[] unpack(byte[] packed) {
        try (InputStream in = open(packed)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputStream open(byte[] packed) {
        try {
            return new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
