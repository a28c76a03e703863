package org.outfall.ui.review;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@org.hibernate.annotations.Immutable
@jakarta.persistence.Table(name = "issue")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class IssueRow extends PanacheEntityBase {
    @Id
    long id;

    String assessment;
    int revision;
    String number;

    /** The number again if it was given here, where no two may be equal; null for an imported report. */
    @Nullable
    String ownNumber;

    /** The form of the number with its year filled in, within which the serial counts. */
    String series = "";

    int serial;
    Instant issuedAt;
    String issuedBy;
    String pdf;

    Issues.Issue view() {
        return new Issues.Issue(assessment, revision, number, ownNumber != null, issuedAt, issuedBy, pdf);
    }
}
