package org.outfall.ui.assessment;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** An assessment, with what lists show of its latest revision. */
@Entity
@jakarta.persistence.Table(name = "assessment")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class AssessmentRow extends PanacheEntityBase {
    @Id
    String id;

    String method;
    String methodTitle;
    String title;
    String reference;
    String headline;

    /** The words that find it, as {@link Search#folded} gives them. */
    String words;

    /** The assessments of its method that it can be ranked among; or empty. */
    String rankGroup;

    int latest;
    boolean complete;
    boolean archived;
    Instant updatedAt;

    Assessment view() {
        return new Assessment(
                id, method, methodTitle, title, reference, headline, latest, complete, archived, updatedAt);
    }
}
