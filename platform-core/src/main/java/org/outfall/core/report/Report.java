package org.outfall.core.report;

import org.outfall.core.calculation.Calculation;
import org.outfall.core.input.InputDocument;
import org.outfall.core.run.Case;

/**
 * All that a report is made from. No plug-in is among it, so a saved report can be made after its plug-in has gone.
 *
 * @param template the plug-in's template of the results section
 * @param defaults the version of the defaults that was used, as JSON
 */
public record Report(Calculation calculation, InputDocument document, String template, String defaults, Filing filing) {
    /** The report of a case that is not saved, dated now. */
    public static Report of(Case unsaved, Calculation calculation) {
        return of(unsaved, calculation, Filing.unsaved("", ""));
    }

    public static Report of(Case unsaved, Calculation calculation, Filing filing) {
        return new Report(
                calculation,
                unsaved.document(),
                unsaved.method().template(),
                unsaved.defaults().json(),
                filing);
    }

    public String title() {
        return document.titleBlock().titleOr(calculation.provenance().methodTitle());
    }

    /** One file that needs no other. */
    public String html(Paper paper) {
        return Templates.frame(new ReportView(this, paper));
    }

    /** PDF/A-3a and PDF/UA-1, with the inputs, the defaults, the results and each summarised table attached. */
    public byte[] pdf(Paper paper) {
        return PdfWriter.write(html(paper), Attachment.of(this));
    }
}
