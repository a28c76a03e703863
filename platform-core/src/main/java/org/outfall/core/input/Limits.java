package org.outfall.core.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The most that one request or file may hold. */
public final class Limits {
    public static final int BYTES = 50 * 1024 * 1024;
    public static final int UNZIPPED_BYTES = 10 * BYTES;
    public static final int ROWS = 500_000;
    public static final int JSON_DEPTH = 50;
    public static final int DRAWS = 1_000_000;

    public static final String TOO_MANY_BYTES = "This is larger than 50 MB, the limit for one request or file.";

    private Limits() {}

    /** Reads a stream whole, and stops as soon as it proves too long. */
    public static byte[] read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(BYTES + 1);
        if (bytes.length > BYTES) {
            throw new InputRefusedException(InputRefusedException.Kind.TOO_LARGE, TOO_MANY_BYTES);
        }
        return bytes;
    }

    /** Guards the reading of what is packed in a file. */
    public static InputStream unzipped(InputStream in) {
        return new FilterInputStream(in) {
            private long count;

            @Override
            public int read() throws IOException {
                count(1);
                return super.read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                count(Math.max(0, read));
                return read;
            }

            private void count(int more) {
                count += more;
                if (count > UNZIPPED_BYTES) {
                    throw tooMuchUnzipped();
                }
            }
        };
    }

    public static InputRefusedException tooMuchUnzipped() {
        return new InputRefusedException(
                InputRefusedException.Kind.TOO_LARGE, "This holds more than 500 MB once unzipped, which is the limit.");
    }
}
