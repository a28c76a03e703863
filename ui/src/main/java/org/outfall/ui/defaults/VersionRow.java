package org.outfall.ui.defaults;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A version that the agency made. Once it has an effective date it is published, and never changes. */
@Entity
@jakarta.persistence.Table(name = "defaults_version")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class VersionRow extends PanacheEntityBase {
    @Id
    long id;

    String method;
    String name;
    String title;
    String basedOn;
    String content;
    String reason = "";

    @Nullable
    LocalDate effective;

    Instant changedAt;
    String changedBy;
}
