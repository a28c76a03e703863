package org.outfall.oilwell;

import static org.outfall.oilwell.Inputs.PRODUCTION_VOLUME;

import org.outfall.api.Figures;
import org.outfall.api.Remark;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/**
 * Section 6. Every erratum is a slip in one of its examples, so it concerns only a report that repeats the example and
 * shows the corrected figure. The numbers here recognise those reports; no result depends on them.
 */
final class WorkedExamples {
    private WorkedExamples() {}

    static void mentionErrata(
            Worksheet sheet, Facility facility, Partition partition, Releases releases, Exposures exposures) {
        if (!printsAs(sheet.value(PRODUCTION_VOLUME), 16_000)) {
            return;
        }
        Value initialUse = Facility.initialUse(sheet);
        Value sites = facility.use().sites();
        Value exposureDays = exposures.activities().get(0).days();
        if (printsAs(initialUse, 0.299) && printsAs(sites, 153)) {
            sheet.mention(Publication.SITES_ROUNDED_DOWN);
            sheet.mention(Publication.TANK_CONCENTRATION);
            mentionAt(sheet, facility.delivery().containers(), 1.02, Publication.DENSITY);
            mentionAt(sheet, releases.from(ReleaseSource.REFINERY).daily(), 0.0869, Publication.REFINERY_DECIMAL);
            mentionAt(sheet, partition.water(), 0.0217, Publication.GRAMS_FOR_KILOGRAMS);
            mentionAt(sheet, releases.from(ReleaseSource.WATER).daily(), 0.0872, Publication.OFFSHORE_MEDIUM);
            mentionAt(sheet, exposureDays, 1, Publication.DAYS_OF_EXPOSURE);
        } else if (printsAs(initialUse, 16.5) && printsAs(sites, 3)) {
            mentionAt(sheet, facility.use().dailyUse(), 15.2, Publication.USE_NOT_RECOMPUTED);
            mentionAt(sheet, exposureDays, 47, Publication.DAYS_OF_EXPOSURE);
        }
    }

    private static void mentionAt(Worksheet sheet, Value value, double corrected, Remark erratum) {
        if (printsAs(value, corrected)) {
            sheet.mention(erratum);
        }
    }

    private static boolean printsAs(Value value, double figure) {
        return Figures.rounded(value.forWording()).equals(Figures.rounded(figure));
    }
}
