package org.outfall.ui.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.outfall.core.calculation.StoredCalculation;
import org.outfall.core.defaults.DefaultsReader;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Json;
import org.outfall.core.input.Limits;
import org.outfall.core.report.Paper;
import org.outfall.ui.assessment.Adoption;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.review.Attachments;
import org.outfall.ui.review.Dossier;
import org.outfall.ui.review.Dossiers;
import org.outfall.ui.review.Issues;
import org.outfall.ui.review.Reviews;
import org.outfall.ui.server.Causes;
import org.outfall.ui.store.Contents;
import org.outfall.ui.store.Hashes;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Failure;

/** An assessment as one zip: {@code assessment.json}, and under {@code content/} each part and file by its SHA-256. */
@Singleton
public final class Transfer {
    private static final int FORMAT = 1;
    private static final String MANIFEST = "assessment.json";
    private static final String CONTENT = "content/";

    private final Store store;
    private final Contents contents;
    private final Assessments assessments;
    private final Adoption adoption;
    private final Dossiers dossiers;
    private final Reviews reviews;
    private final Issues issues;
    private final Attachments attachments;
    private final Audit audit;
    private final ObjectMapper json = JsonMapper.builder()
            .addModule(new com.fasterxml.jackson.datatype.jsr310.JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    /** @param parts those of each of the dossier's revisions, in its order */
    record Manifest(int format, Dossier dossier, List<Saved.Parts> parts) {}

    Transfer(
            Store store,
            Contents contents,
            Assessments assessments,
            Adoption adoption,
            Dossiers dossiers,
            Reviews reviews,
            Issues issues,
            Attachments attachments,
            Audit audit) {
        this.store = store;
        this.contents = contents;
        this.assessments = assessments;
        this.adoption = adoption;
        this.dossiers = dossiers;
        this.reviews = reviews;
        this.issues = issues;
        this.attachments = attachments;
        this.audit = audit;
    }

    public byte[] export(String id) throws IOException {
        // It is read in a writer's turn, so that no save or issue falls between its parts.
        Dossier dossier = store.write(() -> dossiers.of(assessments.latest(id).assessment()));
        List<Saved.Parts> parts = dossier.revisions().stream()
                .map(revision -> assessments.open(id, revision.number()).parts())
                .toList();
        Set<String> hashes = new TreeSet<>();
        parts.forEach(
                each -> hashes.addAll(List.of(each.document(), each.template(), each.defaults(), each.calculation())));
        dossier.issues().forEach(issue -> hashes.add(issue.sha256()));
        dossier.attachments().forEach(attached -> hashes.add(attached.sha256()));
        hashes.remove("");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(MANIFEST));
            zip.write(json.writerWithDefaultPrettyPrinter().writeValueAsBytes(new Manifest(FORMAT, dossier, parts)));
            for (String hash : hashes) {
                zip.putNextEntry(new ZipEntry(CONTENT + hash));
                zip.write(contents.get(hash));
            }
        }
        return bytes.toByteArray();
    }

    /** Stores all of it or none. */
    public Saved importFrom(byte[] file) {
        try {
            Map<String, byte[]> entries = unzip(file);
            JsonNode tree = Json.tree(entry(entries, MANIFEST));
            if (tree.path("format").asInt() > FORMAT) {
                throw new IllegalArgumentException("it is from a newer release of Outfall");
            }
            Manifest manifest = json.treeToValue(tree, Manifest.class);
            Function<String, byte[]> content = hash -> content(entries, hash);
            List<Adoption.Arrival> arrivals = arrivals(manifest, content);
            return assessments.latest(store.write(() -> adopt(manifest.dossier, arrivals, content)));
        } catch (Failure.Refused | InputRefusedException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputRefusedException(
                    InputRefusedException.Kind.INVALID,
                    "This is not a whole export of an assessment: " + Causes.root(e) + ". Nothing was imported.");
        }
    }

    private String adopt(Dossier dossier, List<Adoption.Arrival> arrivals, Function<String, byte[]> content) {
        String id = adoption.adopt(dossier.assessment(), arrivals);
        dossier.reviews().forEach(event -> reviews.keep(id, event, ""));
        dossier.attachments().forEach(attached -> attachments.keep(id, attached, content.apply(attached.sha256())));
        dossier.issues().forEach(issue -> issues.adopt(id, issue, content.apply(issue.sha256())));
        for (int number = 1; number <= arrivals.size(); number++) {
            Saved saved = assessments.open(id, number);
            if (saved.revision().status().wasIssued() != (dossier.issueOf(number) != null)) {
                throw new IllegalArgumentException("the status of revision " + number + " does not fit its reports");
            }
            if (saved.revision().complete()) {
                saved.report().html(Paper.LETTER);
            }
        }
        audit.record(
                "Imported",
                id,
                dossier.assessment().title() + "; it was "
                        + dossier.assessment().id() + ", with " + arrivals.size() + " revisions");
        return id;
    }

    /** The oldest first. */
    private static List<Adoption.Arrival> arrivals(Manifest manifest, Function<String, byte[]> content) {
        List<Adoption.Arrival> arrivals = new ArrayList<>();
        for (int i = manifest.parts.size() - 1; i >= 0; i--) {
            Saved.Parts parts = manifest.parts.get(i);
            InputDocument document = InputJsonReader.read(content.apply(parts.document()));
            if (!document.method().equals(manifest.dossier.assessment().method())
                    || !document.method().matches("[a-z][a-z0-9-]{0,99}")) {
                throw new IllegalArgumentException("its revisions are not of its method");
            }
            arrivals.add(new Adoption.Arrival(
                    manifest.dossier.revisions().get(i),
                    document,
                    new String(content.apply(parts.template()), UTF_8),
                    DefaultsReader.whole(content.apply(parts.defaults())),
                    parts.calculation().isEmpty()
                            ? null
                            : StoredCalculation.read(new ByteArrayInputStream(content.apply(parts.calculation())))));
        }
        if (arrivals.isEmpty()
                || arrivals.size() != manifest.dossier.revisions().size()) {
            throw new IllegalArgumentException("it lacks a revision");
        }
        return arrivals;
    }

    private static Map<String, byte[]> unzip(byte[] file) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            InputStream limited = Limits.unzipped(zip);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), limited.readAllBytes());
            }
        }
        return entries;
    }

    private static byte[] entry(Map<String, byte[]> entries, String name) {
        return requireNonNull(entries.get(name), "it lacks " + name);
    }

    private static byte[] content(Map<String, byte[]> entries, String hash) {
        byte[] bytes = entry(entries, CONTENT + hash);
        if (!Hashes.sha256(bytes).equals(hash)) {
            throw new IllegalArgumentException(CONTENT + hash + " was altered");
        }
        return bytes;
    }
}
