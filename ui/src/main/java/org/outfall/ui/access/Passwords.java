package org.outfall.ui.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.InputRefusedException;
import org.outfall.ui.store.Hashes;

/** PBKDF2 with HMAC-SHA-512. A stored hash names its own work factor, so that can rise. */
final class Passwords {
    private static final int SHORTEST = 12;
    private static final int LONGEST = 200;
    private static final int ITERATIONS = 210_000;
    private static final int BITS = 512;
    private static final int SALT_LENGTH = 26;

    private Passwords() {}

    static String hash(String password) {
        if (password.length() < SHORTEST || password.length() > LONGEST) {
            throw InputRefusedException.at(
                    "password",
                    "Password",
                    "This has " + password.length() + " characters. Give " + SHORTEST + " to " + LONGEST + ".");
        }
        return derive(password, ITERATIONS, Hashes.random(SALT_LENGTH));
    }

    /** With no hash it takes as long, so that the time does not tell which names exist. */
    static boolean matches(String password, @Nullable String stored) {
        String[] parts =
                requireNonNullElse(stored, "none:" + ITERATIONS + ":none").split(":", -1);
        String derived = derive(password, Integer.parseInt(parts[1]), parts[2]);
        return stored != null && MessageDigest.isEqual(derived.getBytes(UTF_8), stored.getBytes(UTF_8));
    }

    private static String derive(String password, int iterations, String salt) {
        try {
            char[] normal = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
            byte[] key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                    .generateSecret(new PBEKeySpec(normal, salt.getBytes(UTF_8), iterations, BITS))
                    .getEncoded();
            return "pbkdf2-sha512:" + iterations + ":" + salt + ":"
                    + HexFormat.of().formatHex(key);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
