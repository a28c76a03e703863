package org.outfall.ui.assessment;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One save. Its parts are hashes of {@link org.outfall.ui.store.Contents}, and it is never changed. */
@Entity
@Immutable
@jakarta.persistence.Table(name = "revision")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
class RevisionRow extends PanacheEntityBase {
    @Id
    String id;

    String assessment;
    int number;
    Instant savedAt;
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
        copy.defaults = defaults;
        copy.calculation = calculation;
        return copy;
    }

    Revision view() {
        return new Revision(number, savedAt, title, headline, pluginVersion, defaultsVersion, calculation != null);
    }
}
