package org.outfall.ui.access;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.outfall.core.input.Wording;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.store.Hashes;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Failure;

/** The ways to a session. Each gives its secret. */
@Singleton
final class SignIn {
    private static final int MOST_FAILURES = 5;
    private static final Duration PAUSE = Duration.ofMinutes(15);

    private final Store store;
    private final Credentials credentials;
    private final Audit audit;

    SignIn(Store store, Credentials credentials, Audit audit) {
        this.store = store;
        this.credentials = credentials;
        this.audit = audit;
    }

    String withPassword(String name, String password) {
        return open(prove(name, password), "with a password");
    }

    String byInvitation(String secret, String password) {
        String hash = Passwords.hash(password);
        return store.write(() -> setPassword(invited(secret), hash));
    }

    Person invited(String secret) {
        return credentials
                .holder(Credentials.Kind.INVITATION, secret)
                .orElseThrow(() ->
                        Failure.notFound("This link has been used, or has expired. Ask an administrator for another."));
    }

    String afterChanging(Person person, String current, String password) {
        String hash = Passwords.hash(password);
        prove(person.name(), current);
        return store.write(() -> setPassword(person, hash));
    }

    /** The provider has the last word on the name and the roles, at each sign-in. */
    String asVouched(OpenId.Identity identity) {
        Person person = store.write(() -> {
            AccountRow row = AccountRow.withLogin(identity.login())
                    .orElseGet(() -> AccountRow.fresh(identity.login(), identity.name()));
            row.name = identity.name();
            row.fullName = identity.fullName();
            row.roles = Role.list(identity.roles());
            return row.view();
        });
        if (person.disabled() || person.roles().isEmpty()) {
            throw new Failure(
                            403,
                            person.disabled()
                                    ? "Your account here is disabled."
                                    : "Your organisation has given you no role in Outfall. Ask its administrator for one.")
                    .thrown();
        }
        return open(person, "through OpenID Connect, as " + Role.list(person.roles()));
    }

    private String setPassword(Person person, String hash) {
        AccountRow.<AccountRow>findById(person.id()).password = hash;
        credentials.endAll(person.id(), Credentials.Kind.SESSION, Credentials.Kind.INVITATION);
        audit.recordAs(person.signature(), "Set a password", Accounts.subject(person), "");
        return open(person, "with a new password");
    }

    private String open(Person person, String how) {
        return store.write(() -> {
            FailureRow.deleteById(Hashes.sha256(person.name()));
            audit.recordAs(person.signature(), "Signed in", Accounts.subject(person), how);
            return credentials.grant(Credentials.Kind.SESSION, person.id(), "");
        });
    }

    /** An attempt is counted before it is judged, so that many at once get no more guesses. */
    private Person prove(String typed, String password) {
        String name = Wording.oneLine(typed).strip().toLowerCase(Locale.ROOT);
        int attempt = store.write(() -> count(name));
        if (attempt > MOST_FAILURES) {
            throw new Failure(
                            429,
                            "There have been too many attempts for this name. Try again in " + PAUSE.toMinutes()
                                    + " minutes.")
                    .thrown();
        }
        Optional<AccountRow> account =
                store.read(() -> AccountRow.withLogin(name)).filter(row -> !row.disabled);
        if (Passwords.matches(password, account.map(row -> row.password).orElse(null))) {
            return account.orElseThrow().view();
        }
        if (attempt == MOST_FAILURES) {
            account.ifPresent(row -> audit.recordAs(
                    "Outfall", "Paused sign-in", Accounts.subject(row.view()), MOST_FAILURES + " wrong passwords"));
        }
        throw new Failure(401, "The name or the password is wrong.").thrown();
    }

    private static int count(String name) {
        FailureRow.delete("lastAt < ?1", Store.now().minus(PAUSE));
        FailureRow row =
                FailureRow.<FailureRow>findByIdOptional(Hashes.sha256(name)).orElseGet(FailureRow::new);
        if (row.failures == MOST_FAILURES) {
            return MOST_FAILURES + 1;
        }
        row.nameHash = Hashes.sha256(name);
        row.failures++;
        row.lastAt = Store.now();
        row.persist();
        return row.failures;
    }
}
