package org.outfall.ui.assessment;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.calculation.StoredCalculation;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.Blanks;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonWriter;
import org.outfall.core.input.TitleBlock;
import org.outfall.ui.store.Contents;
import org.outfall.ui.web.Texts;

/** One save. Its parts are hashes of {@link org.outfall.ui.store.Contents}, and only its status ever changes. */
@Entity
@org.hibernate.annotations.DynamicUpdate
@jakarta.persistence.Table(name = "revision")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class RevisionRow extends PanacheEntityBase {
    @Id
    String id;

    String assessment;
    int number;
    Instant savedAt;
    String savedBy;

    /** The ids of the accounts whose work it holds, since the last issue, parted by spaces. */
    String authors = "";

    @Enumerated(EnumType.STRING)
    Status status = Status.DRAFT;

    /** True for an imported template that no plug-in here has. A template is code, so it is kept but not run. */
    boolean foreignTemplate;

    String title;
    String headline;
    String rankGroup;
    String pluginVersion;
    String defaultsVersion;
    String document;
    String template;
    String defaults;

    /** Null for an unfinished draft. */
    @Nullable
    String calculation;

    static String idOf(String assessment, int number) {
        return assessment + "/" + number;
    }

    /** A revision that is not yet numbered, with the same case and calculation. */
    RevisionRow copy() {
        RevisionRow copy = new RevisionRow();
        copy.headline = headline;
        copy.rankGroup = rankGroup;
        copy.pluginVersion = pluginVersion;
        copy.defaultsVersion = defaultsVersion;
        copy.template = template;
        copy.foreignTemplate = foreignTemplate;
        copy.defaults = defaults;
        copy.calculation = calculation;
        return copy;
    }

    Revision view() {
        return new Revision(
                number, savedAt, savedBy, status, title, headline, pluginVersion, defaultsVersion, calculation != null);
    }

    /** A revision that is not yet numbered, with its parts kept. */
    static RevisionRow of(
            Contents contents,
            String pluginVersion,
            String template,
            Defaults defaults,
            @Nullable Calculation calculation) {
        RevisionRow revision = new RevisionRow();
        revision.pluginVersion = Texts.listed(pluginVersion);
        revision.defaultsVersion = Texts.listed(defaults.version());
        revision.template = contents.keep(template.getBytes(UTF_8));
        revision.defaults = contents.keep(defaults.json().getBytes(UTF_8));
        revision.calculation =
                calculation == null ? null : contents.keep(out -> StoredCalculation.write(calculation, out));
        revision.headline = calculation == null ? "" : Texts.listed(headlineOf(calculation));
        revision.rankGroup = calculation == null || calculation.rank() == null
                ? ""
                : Texts.listed(calculation.rank().group());
        return revision;
    }

    private static String headlineOf(Calculation calculation) {
        return calculation.headlines().stream()
                .findFirst()
                .map(headline -> {
                    Step step = new Steps(calculation).get(headline.step());
                    return headline.label() + ": " + step.withUnit(step.figure());
                })
                .orElse("");
    }

    /** Makes this the latest revision of an assessment. */
    Saved appendTo(AssessmentRow parent, InputDocument inputs, Contents contents) {
        TitleBlock block = inputs.titleBlock();
        assessment = parent.id;
        number = parent.latest + 1;
        id = idOf(parent.id, number);
        title = Texts.listed(block.titleOr(parent.methodTitle));
        document = contents.keep(InputJsonWriter.compact(Blanks.removedFrom(inputs)));

        parent.latest = number;
        parent.status = status;
        parent.updatedAt = savedAt;
        parent.title = title;
        parent.reference = Texts.listed(block.reference());
        parent.headline = headline;
        parent.rankGroup = rankGroup;
        parent.complete = calculation != null;
        parent.words = Search.wordsOf(parent, block.preparer());
        parent.persist();
        persist();
        return new Saved(parent.view(), this, contents);
    }
}
