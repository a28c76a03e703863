package org.outfall.ui.settings;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;
import org.outfall.core.report.Paper;

/** The settings from one change until the next. */
@Entity
@org.hibernate.annotations.Immutable
@jakarta.persistence.Table(name = "settings")
class SettingsRow extends PanacheEntityBase {
    @Id
    long id;

    String agency = "";

    @Enumerated(EnumType.STRING)
    Paper paper = Paper.LETTER;

    String numbering = "{year}-{n}";

    @Nullable
    String logo;
}
