package org.outfall.ui.access;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.store.Hashes;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Texts;

/** The secrets that stand for a person. They are in the database, so every node knows them, and knows of their end. */
@Singleton
public final class Credentials {
    private static final int LONGEST_LABEL = 100;

    private final Store store;
    private final Audit audit;

    enum Kind {
        SESSION(12),
        TOKEN(365 * 24),
        INVITATION(7 * 24);

        private final int hours;

        Kind(int hours) {
            this.hours = hours;
        }
    }

    /** An API token, known by the hash of its secret. */
    public record Token(String id, String label, Instant expiresAt) {}

    Credentials(Store store, Audit audit) {
        this.store = store;
        this.audit = audit;
    }

    String grant(Kind kind, String account, String label) {
        String secret = Hashes.secret();
        store.change(() -> {
            CredentialRow.delete("expiresAt < ?1", Store.now());
            CredentialRow row = new CredentialRow();
            row.hash = Hashes.sha256(secret);
            row.kind = kind;
            row.account = account;
            row.label = label;
            row.expiresAt = Store.now().plus(kind.hours, ChronoUnit.HOURS);
            row.persist();
        });
        return secret;
    }

    Optional<Person> holder(Kind kind, String secret) {
        return store.read(() -> CredentialRow.<CredentialRow>findByIdOptional(Hashes.sha256(secret))
                .filter(row -> row.kind == kind && row.expiresAt.isAfter(Store.now()))
                .map(row -> AccountRow.<AccountRow>findById(row.account).view())
                .filter(person -> !person.disabled()));
    }

    void end(String secret) {
        store.change(() -> CredentialRow.deleteById(Hashes.sha256(secret)));
    }

    void endAll(String account, Kind... kinds) {
        store.change(() -> CredentialRow.delete("account = ?1 and kind in ?2", account, List.of(kinds)));
    }

    public List<Token> tokensOf(Person person) {
        return store.read(() ->
                CredentialRow.<CredentialRow>list(
                                "account = ?1 and kind = ?2 order by expiresAt", person.id(), Kind.TOKEN)
                        .stream()
                        .map(row -> new Token(row.hash, row.label, row.expiresAt))
                        .toList());
    }

    /** Gives the secret, which cannot be had again. */
    public String makeToken(Person person, String label) {
        String checked = Texts.required("label", "What it is for", label, LONGEST_LABEL);
        return store.write(() -> {
            audit.record("Made a token", Accounts.subject(person), checked);
            return grant(Kind.TOKEN, person.id(), checked);
        });
    }

    public void revokeToken(Person owner, String id) {
        store.change(() -> {
            Token token = tokensOf(owner).stream()
                    .filter(each -> each.id.equals(id))
                    .findFirst()
                    .orElseThrow(() -> Failure.notFound("There is no such token."));
            CredentialRow.deleteById(id);
            audit.record("Revoked a token", Accounts.subject(owner), token.label);
        });
    }
}
