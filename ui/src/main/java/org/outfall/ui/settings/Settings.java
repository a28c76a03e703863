package org.outfall.ui.settings;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.Optional;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.TitleBlock;
import org.outfall.core.input.Wording;
import org.outfall.core.report.Paper;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.store.Contents;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Texts;

/** Templates know it as {@code inject:settings}. */
@Singleton
@jakarta.inject.Named
public final class Settings {
    private final Store store;
    private final Contents contents;
    private final Audit audit;

    Settings(Store store, Contents contents, Audit audit) {
        this.store = store;
        this.contents = contents;
        this.audit = audit;
    }

    private SettingsRow current() {
        return store.read(() -> SettingsRow.<SettingsRow>find("order by id desc")
                .firstResultOptional()
                .orElseGet(SettingsRow::new));
    }

    public String agency() {
        return current().agency;
    }

    public Paper paper() {
        return current().paper;
    }

    /** The form of a report number, with {@code {n}} for the serial and perhaps {@code {year}}. */
    public String numbering() {
        return current().numbering;
    }

    /** A data URI; or empty. */
    public String logo() {
        String hash = current().logo;
        return hash == null
                ? ""
                : "data:image/png;base64," + Base64.getEncoder().encodeToString(contents.get(hash));
    }

    /** @param picture a new logo, if one was given */
    void change(String agency, Paper paper, String numbering, Optional<byte[]> picture, boolean removeLogo) {
        SettingsRow row = new SettingsRow();
        row.agency = Texts.optional("agency", "Agency", agency, TitleBlock.LONGEST);
        row.paper = paper;
        row.numbering = numbering.strip();
        if (!row.numbering.contains("{n}")
                || !row.numbering
                        .replaceFirst("\\{n}", "")
                        .replace("{year}", "")
                        .matches("[\\w ./-]{0,30}")
                || row.numbering.length() > 45) {
            throw InputRefusedException.at(
                    "numbering",
                    "Report numbers",
                    Wording.quoted(numbering)
                            + " does not fit. Give {n} once, with up to 30 letters, digits, spaces, dots, hyphens or slashes, as in DEQ-{year}-{n}.");
        }
        Optional<byte[]> png = picture.map(Logo::png);
        store.change(() -> {
            row.id = store.nextId(SettingsRow.class);
            row.logo = png.map(contents::keep).orElse(removeLogo ? null : current().logo);
            row.persist();
            audit.record(
                    "Changed the settings",
                    "settings",
                    "Agency: " + row.agency + "; paper: " + paper.id() + "; numbers: " + row.numbering + "; logo: "
                            + requireNonNullElse(row.logo, "none"));
        });
    }
}
