package org.outfall.ui.assessment;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.outfall.ui.store.Hashes;
import org.outfall.ui.web.Texts;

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

    @Enumerated(EnumType.STRING)
    Status status = Status.DRAFT;

    String reportNumber = "";
    int latest;
    boolean complete;
    boolean archived;
    Instant updatedAt;

    Assessment view() {
        return new Assessment(
                id,
                method,
                methodTitle,
                title,
                reference,
                headline,
                status,
                reportNumber,
                latest,
                complete,
                archived,
                updatedAt);
    }

    static AssessmentRow fresh(String method, String methodTitle) {
        AssessmentRow assessment = new AssessmentRow();
        assessment.id = Hashes.random(12);
        assessment.method = method;
        assessment.methodTitle = Texts.listed(methodTitle);
        return assessment;
    }
}
