package org.outfall.ui.store;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Names for stored things: by their content, or by chance. */
public final class Hashes {
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Crockford's base 32, which has no letters that are mistaken for each other. */
    private static final String ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";

    private Hashes() {}

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A random name, with five bits to a character. */
    public static String random(int characters) {
        StringBuilder name = new StringBuilder();
        RANDOM.ints(characters, 0, ALPHABET.length()).forEach(index -> name.append(ALPHABET.charAt(index)));
        return name.toString();
    }
}
