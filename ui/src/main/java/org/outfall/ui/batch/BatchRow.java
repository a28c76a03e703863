package org.outfall.ui.batch;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.outfall.core.batch.Batch;

@Entity
@jakarta.persistence.Table(name = "batch")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class BatchRow extends PanacheEntityBase {
    @Id
    String id;

    String method;
    String fileName;

    @Enumerated(EnumType.STRING)
    Batch.Format format;

    @Enumerated(EnumType.STRING)
    Job.State state = Job.State.RUNNING;

    int total;
    int done;
    int refused;
    int parts;
    String notes = "";
    String startedBy;
    Instant updatedAt;
}
