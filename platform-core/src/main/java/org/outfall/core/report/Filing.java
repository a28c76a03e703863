package org.outfall.core.report;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;

/**
 * Where a report stands in an agency's files.
 *
 * @param record where the case is saved, in words; empty if it is not
 * @param status such as "Draft" or "Issued"
 * @param number the report number; empty until it is issued
 * @param issuer who issued it; empty until then
 * @param replaces the number of the report that it supersedes; or empty
 * @param agency the name for a report whose document gives none; or empty
 * @param logo a PNG as a data URI; or empty
 */
public record Filing(
        ZonedDateTime date,
        String record,
        String status,
        String number,
        String issuer,
        String replaces,
        String agency,
        String logo,
        List<Enclosure> enclosures) {
    /** A supporting document. */
    public record Enclosure(String name, String sha256) {}

    public static Filing unsaved(String agency, String logo) {
        return new Filing(ZonedDateTime.now(ZoneId.systemDefault()), "", "Draft", "", "", "", agency, logo, List.of());
    }

    /** What heads each page. */
    public String mark() {
        return number.isEmpty() ? "DRAFT" : status + " " + number;
    }
}
