package org.outfall.ui.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** The attempts to sign in under a name since the last that succeeded, whether or not an account has the name. */
@Entity
@jakarta.persistence.Table(name = "sign_in_failure")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class FailureRow extends PanacheEntityBase {
    @Id
    String nameHash;

    int failures;
    Instant lastAt;
}
