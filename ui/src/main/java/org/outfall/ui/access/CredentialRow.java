package org.outfall.ui.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;

/** A session, token or invitation. The secret itself is not kept. */
@Entity
@jakarta.persistence.Table(name = "credential")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class CredentialRow extends PanacheEntityBase {
    @Id
    String hash;

    @Enumerated(EnumType.STRING)
    Credentials.Kind kind;

    String account;
    String label;
    Instant expiresAt;
}
