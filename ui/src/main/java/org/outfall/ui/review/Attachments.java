package org.outfall.ui.review;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.TitleBlock;
import org.outfall.core.input.Wording;
import org.outfall.ui.access.Visitor;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.store.Contents;
import org.outfall.ui.store.Hashes;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Texts;

/** An assessment's supporting documents. One that is withdrawn is still kept, since an issued report may list it. */
@Singleton
public final class Attachments {
    private final Store store;
    private final Contents contents;
    private final Assessments assessments;
    private final Audit audit;
    private final Visitor visitor;

    public record Attached(
            long number, String name, int bytes, String sha256, Instant at, String by, boolean withdrawn) {}

    Attachments(Store store, Contents contents, Assessments assessments, Audit audit, Visitor visitor) {
        this.store = store;
        this.contents = contents;
        this.assessments = assessments;
        this.audit = audit;
        this.visitor = visitor;
    }

    public List<Attached> of(String assessment) {
        return store.read(() -> AttachmentRow.<AttachmentRow>list("assessment = ?1 order by id", assessment).stream()
                .map(row ->
                        new Attached(row.id, row.name, row.bytes, row.content, row.addedAt, row.addedBy, row.withdrawn))
                .toList());
    }

    public void add(String assessment, String name, byte[] file) {
        String checked = Texts.required(
                "name", "Name of the file", Wording.oneLine(name.replaceAll(".*[/\\\\]", "")), TitleBlock.LONGEST);
        if (file.length == 0) {
            throw InputRefusedException.at("file", "File", Wording.quoted(checked) + " is empty.");
        }
        store.change(() -> {
            assessments.latest(assessment);
            String hash = Hashes.sha256(file);
            keep(
                    assessment,
                    new Attached(
                            0,
                            checked,
                            file.length,
                            hash,
                            Store.now(),
                            visitor.person().signature(),
                            false),
                    file);
            audit.record("Attached a document", assessment, checked + ", SHA-256 " + hash);
        });
    }

    /** Within a write, stores a document as it is described. */
    public void keep(String assessment, Attached attached, byte[] file) {
        AttachmentRow row = new AttachmentRow();
        row.id = store.nextId(AttachmentRow.class);
        row.assessment = assessment;
        row.name = Texts.listed(attached.name);
        row.bytes = file.length;
        row.content = contents.keep(file);
        row.addedAt = attached.at;
        row.addedBy = Texts.listed(attached.by);
        row.withdrawn = attached.withdrawn;
        row.persist();
    }

    public void withdraw(String assessment, String number) {
        store.change(() -> {
            Attached attached = find(assessment, number);
            AttachmentRow.<AttachmentRow>findById(attached.number).withdrawn = true;
            audit.record("Withdrew a document", assessment, attached.name);
        });
    }

    /** It is always saved and never shown, so that a page among the documents cannot run as one of ours. */
    public Response download(String assessment, String number) {
        Attached attached = find(assessment, number);
        Matcher name = Pattern.compile("(.+)\\.(\\w{1,10})").matcher(attached.name);
        boolean hasEnding = name.matches();
        return Answers.download(
                contents.get(attached.sha256),
                MediaType.APPLICATION_OCTET_STREAM,
                hasEnding ? name.group(1) : attached.name,
                hasEnding ? name.group(2) : "bin");
    }

    private Attached find(String assessment, String number) {
        return of(assessments.latest(assessment).assessment().id()).stream()
                .filter(each -> String.valueOf(each.number).equals(number))
                .findFirst()
                .orElseThrow(() -> Failure.notFound("This assessment has no such document."));
    }
}
