package org.outfall.ui.review;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.outfall.ui.assessment.Status;

@Entity
@org.hibernate.annotations.Immutable
@jakarta.persistence.Table(name = "review")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class ReviewRow extends PanacheEntityBase {
    @Id
    long id;

    String assessment;
    int revision;

    @Enumerated(EnumType.STRING)
    Status status;

    Instant madeAt;
    String madeBy;
    String account;
    String remark;
}
