package org.outfall.ui.access;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Texts;

/** Makes and changes accounts. Nobody sets another's password: its owner does, through a link that works once. */
@Singleton
public final class Accounts {
    static final int LONGEST_NAME = 100;
    static final int LONGEST_FULL_NAME = 150;

    private final Mode mode;
    private final Store store;
    private final Credentials credentials;
    private final Audit audit;

    Accounts(Mode mode, Store store, Credentials credentials, Audit audit) {
        this.mode = mode;
        this.store = store;
        this.credentials = credentials;
        this.audit = audit;
    }

    static String subject(Person person) {
        return "account " + person.name();
    }

    List<Person> all() {
        return store.read(() -> AccountRow.<AccountRow>list("order by name").stream()
                .map(AccountRow::view)
                .toList());
    }

    Person get(String id) {
        return store.read(() -> row(id).view());
    }

    boolean anyHasPassword() {
        return store.read(() -> AccountRow.count("password is not null") > 0);
    }

    /** The link for the administrator that the options name, or for the first one while nobody can sign in. */
    public Optional<String> inviteAtStart() {
        if (!mode.team() || (mode.administrator().isEmpty() && (mode.provider() != null || anyHasPassword()))) {
            return Optional.empty();
        }
        String name = checkedName(mode.administrator().isEmpty() ? "admin" : mode.administrator());
        return Optional.of(store.write(() -> {
            AccountRow row = AccountRow.withLogin(name).orElseGet(() -> AccountRow.fresh(name, name));
            row.roles = Role.list(Role.among(List.of((row.roles + ", " + Role.ADMINISTRATOR.id()).split(", ", -1))));
            row.disabled = false;
            audit.recordAs("Outfall", "Invited an administrator", subject(row.view()), "at the start of the server");
            return link(row);
        }));
    }

    /** Gives the link by which its owner sets a password. */
    String create(String typedName, String fullName, Set<Role> roles) {
        String name = checkedName(typedName);
        return store.write(() -> {
            if (AccountRow.count("name", name) > 0) {
                throw InputRefusedException.at("name", "Name", "An account has this name already. Give another.");
            }
            AccountRow row = AccountRow.fresh(name, name);
            describe(row, fullName, roles);
            audit.record("Made an account", subject(row.view()), row.roles);
            return link(row);
        });
    }

    void change(Person actor, String id, String fullName, Set<Role> roles, boolean disabled) {
        if (actor.id().equals(id) && (disabled || (actor.local() && !roles.contains(Role.ADMINISTRATOR)))) {
            throw InputRefusedException.at(
                    "roles", "Roles", "You cannot shut yourself out. Ask another administrator.");
        }
        store.change(() -> {
            AccountRow row = row(id);
            if (row.view().local()) {
                describe(row, fullName, roles);
            }
            row.disabled = disabled;
            if (disabled) {
                credentials.endAll(id, Credentials.Kind.values());
            }
            audit.record(
                    "Changed an account",
                    subject(row.view()),
                    row.view().signature() + ": " + (disabled ? "disabled" : row.roles));
        });
    }

    /** Ends the account's password and sessions, and gives a new link. */
    String reset(String id) {
        return store.write(() -> {
            AccountRow row = row(id);
            if (!row.view().local()) {
                throw Failure.conflict("This account signs in through OpenID Connect, and has no password here.");
            }
            row.password = null;
            credentials.endAll(id, Credentials.Kind.SESSION, Credentials.Kind.INVITATION);
            audit.record("Reset a password", subject(row.view()), "");
            return link(row);
        });
    }

    private String link(AccountRow row) {
        return mode.origin() + "/invitations/" + credentials.grant(Credentials.Kind.INVITATION, row.id, "");
    }

    private static void describe(AccountRow row, String fullName, Set<Role> roles) {
        if (roles.isEmpty()) {
            throw InputRefusedException.at("roles", "Roles", "Tick at least one.");
        }
        row.fullName = Texts.optional("full_name", "Full name", fullName, LONGEST_FULL_NAME);
        row.roles = Role.list(roles);
    }

    private static String checkedName(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT);
        if (!name.matches("[a-z0-9][a-z0-9._@-]{0,99}")) {
            throw InputRefusedException.at(
                    "name",
                    "Name",
                    Wording.quoted(typed)
                            + " does not fit. Give up to 100 letters, digits, dots, hyphens or @, with no space.");
        }
        return name;
    }

    private static AccountRow row(String id) {
        return AccountRow.<AccountRow>findByIdOptional(Wording.oneLine(id))
                .orElseThrow(() -> Failure.notFound("There is no such account."));
    }
}
