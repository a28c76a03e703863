package org.outfall.core.input;

import java.io.IOException;
import java.io.InputStream;

/** The most that one request or file may hold. */
public final class Limits {
    public static final int BYTES = 50 * 1024 * 1024;
    public static final int ROWS = 500_000;
    public static final int JSON_DEPTH = 50;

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
}
