package org.outfall.ui.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.defaults.DefaultsReader;

/** Bytes that never change, kept once under their SHA-256 however many revisions share them. */
@Singleton
public final class Contents {
    private static final int MOST_REMEMBERED = 100;

    private final Map<String, Defaults> parsed = new ConcurrentHashMap<>();
    private final Store store;
    private final EntityManager database;

    Contents(Store store, EntityManager database) {
        this.store = store;
        this.database = database;
    }

    /** Keeps the bytes for good, within the caller's transaction. */
    public String keep(byte[] bytes) {
        return keep(Hashes.sha256(bytes), () -> Gzip.pack(bytes));
    }

    /** As {@link #keep(byte[])}, for what may be too large to hold unpacked. */
    public String keep(Gzip.Source source) {
        MessageDigest digest = Hashes.digest();
        byte[] packed = Gzip.pack(out -> source.writeTo(new java.security.DigestOutputStream(out, digest)));
        return keep(HexFormat.of().formatHex(digest.digest()), () -> packed);
    }

    private String keep(String hash, Supplier<byte[]> packed) {
        if (database.createNativeQuery("select 1 from content where hash = ?1")
                .setParameter(1, hash)
                .getResultList()
                .isEmpty()) {
            database.createNativeQuery("insert into content (hash, gzipped) values (?1, ?2) on conflict do nothing")
                    .setParameter(1, hash)
                    .setParameter(2, packed.get())
                    .executeUpdate();
        }
        return hash;
    }

    public byte[] get(String hash) {
        return Gzip.unpack(packed(hash));
    }

    public InputStream open(String hash) {
        return Gzip.open(packed(hash));
    }

    private byte[] packed(String hash) {
        return store.read(
                () -> (byte[]) database.createNativeQuery("select gzipped from content where hash = ?1", byte[].class)
                        .setParameter(1, hash)
                        .getSingleResult());
    }

    public String text(String hash) {
        return new String(get(hash), UTF_8);
    }

    /** A form asks for its defaults at every key, so they are read once. */
    public Defaults defaults(String hash) {
        Defaults defaults = parsed.get(hash);
        if (defaults == null) {
            if (parsed.size() >= MOST_REMEMBERED) {
                parsed.clear();
            }
            defaults = DefaultsReader.whole(get(hash));
            parsed.put(hash, defaults);
        }
        return defaults;
    }
}
