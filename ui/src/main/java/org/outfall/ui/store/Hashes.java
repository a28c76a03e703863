package org.outfall.ui.store;

import static java.nio.charset.StandardCharsets.UTF_8;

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
        return HexFormat.of().formatHex(digest().digest(bytes));
    }

    public static String sha256(String text) {
        return sha256(text.getBytes(UTF_8));
    }

    static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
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

    /** 260 random bits. */
    public static String secret() {
        return random(52);
    }
}
