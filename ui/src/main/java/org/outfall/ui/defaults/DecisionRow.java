package org.outfall.ui.defaults;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;

/** That a version, the agency's or the plug-in's, was retired or chosen for new assessments. */
@Entity
@org.hibernate.annotations.Immutable
@jakarta.persistence.Table(name = "defaults_decision")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class DecisionRow extends PanacheEntityBase {
    enum Kind {
        RETIRED,
        CHOSEN
    }

    @Id
    long id;

    String method;
    String version;

    @Enumerated(EnumType.STRING)
    Kind kind;

    String reason;
}
