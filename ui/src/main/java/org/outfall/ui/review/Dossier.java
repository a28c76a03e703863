package org.outfall.ui.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outfall.ui.assessment.Assessment;
import org.outfall.ui.assessment.Revision;

/** All that is on record of one assessment, apart from the content of its revisions and files. */
public record Dossier(
        Assessment assessment,
        List<Revision> revisions,
        List<Reviews.Event> reviews,
        List<Issues.Issue> issues,
        List<Attachments.Attached> attachments) {
    public Issues.@Nullable Issue issueOf(int revision) {
        return issues.stream()
                .filter(issue -> issue.revision() == revision)
                .findFirst()
                .orElse(null);
    }
}
