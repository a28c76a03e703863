package org.outfall.ui.proof;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.InputDocument;
import org.outfall.core.plugin.Catalog;
import org.outfall.core.verify.Claim;
import org.outfall.core.verify.Verification;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Status;
import org.outfall.ui.defaults.Library;
import org.outfall.ui.review.Issues;
import org.outfall.ui.store.Hashes;

@Singleton
public final class Verifier {
    private final Catalog catalog;
    private final Library library;
    private final Issues issues;
    private final Assessments assessments;

    /**
     * What is known of a file.
     *
     * @param issue the issued report with exactly these bytes, if there is one
     */
    public record Verdict(Verification verification, String sha256, Issues.@Nullable Issue issue, boolean superseded) {
        public boolean issuedHere() {
            return issue != null && issue.here();
        }
    }

    Verifier(Catalog catalog, Library library, Issues issues, Assessments assessments) {
        this.catalog = catalog;
        this.library = library;
        this.issues = issues;
        this.assessments = assessments;
    }

    public Verdict verify(byte[] file) {
        String hash = Hashes.sha256(file);
        Optional<Issues.Issue> issue = issues.withHash(hash);
        Claim claim = Claim.in(file);
        InputDocument document = claim.document();
        Verification verification = catalog.find(document.method())
                .map(method -> Verification.of(claim, method, library.published(method, document.defaults())))
                .orElseGet(() -> Verification.impossible(claim));
        boolean superseded = issue.filter(found -> assessments
                                .open(found.assessment(), found.revision())
                                .revision()
                                .status()
                        == Status.SUPERSEDED)
                .isPresent();
        return new Verdict(verification, hash, issue.orElse(null), superseded);
    }
}
