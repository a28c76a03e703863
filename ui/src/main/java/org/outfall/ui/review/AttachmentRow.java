package org.outfall.ui.review;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

@Entity
@jakarta.persistence.Table(name = "attachment")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class AttachmentRow extends PanacheEntityBase {
    @Id
    long id;

    String assessment;
    String name;
    int bytes;
    String content;
    Instant addedAt;
    String addedBy;
    boolean withdrawn;
}
