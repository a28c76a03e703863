package org.outfall.ui.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outfall.ui.store.Hashes;

@Entity
@jakarta.persistence.Table(name = "account")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class AccountRow extends PanacheEntityBase {
    @Id
    String id;

    String name;
    String fullName = "";

    /** The name of a local account; or for one of an OpenID provider, a hash of its issuer and subject. */
    String login;

    /** Null until its owner has set one. */
    @Nullable
    String password;

    String roles = "";
    boolean disabled;

    static Optional<AccountRow> withLogin(String login) {
        return AccountRow.<AccountRow>find("login", login).firstResultOptional();
    }

    static AccountRow fresh(String login, String name) {
        AccountRow row = new AccountRow();
        row.id = Hashes.random(12);
        row.login = login;
        row.name = name;
        row.persist();
        return row;
    }

    Person view() {
        return new Person(id, name, fullName, Role.among(List.of(roles.split(", ", -1))), login.equals(name), disabled);
    }
}
