package org.outfall.ui.review;

import jakarta.inject.Singleton;
import org.outfall.ui.assessment.Assessment;
import org.outfall.ui.assessment.Assessments;

@Singleton
public final class Dossiers {
    private final Assessments assessments;
    private final Reviews reviews;
    private final Issues issues;
    private final Attachments attachments;

    Dossiers(Assessments assessments, Reviews reviews, Issues issues, Attachments attachments) {
        this.assessments = assessments;
        this.reviews = reviews;
        this.issues = issues;
        this.attachments = attachments;
    }

    public Dossier of(Assessment assessment) {
        String id = assessment.id();
        return new Dossier(assessment, assessments.history(id), reviews.of(id), issues.of(id), attachments.of(id));
    }
}
