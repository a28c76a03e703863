package org.outfall.ui.audit;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

@Entity
@org.hibernate.annotations.Immutable
@jakarta.persistence.Table(name = "audit")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class AuditRow extends PanacheEntityBase {
    @Id
    long id;

    Instant madeAt;
    String madeBy;
    String action;
    String subject;
    String detail;
    String hash;

    Audit.Line view() {
        return new Audit.Line(id, madeAt, madeBy, action, subject, detail, hash);
    }
}
