package org.outfall.oilwell;

import static org.outfall.oilwell.Inputs.WORKERS_PER_SITE;
import static org.outfall.oilwell.Publication.ESD;

import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.DermalContact;
import org.outfall.epa.Exposure;
import org.outfall.epa.Workers;

/** Section 5: dermal exposure in each of the three activities. */
record Exposures(Value workers, List<Exposures.Activity> activities) {
    record Activity(String id, String label, DermalContact contact, Value days) {
        Exposure exposure() {
            return new Exposure(id, label, days, contact.routes());
        }
    }

    private static final Equation WORKERS = Workers.total(ESD.at("section 5.2"));

    static final List<Equation> EQUATIONS = List.of(WORKERS);

    static Exposures of(Worksheet sheet, Facility facility, Releases releases) {
        sheet.mention(Publication.EXPOSURE_DAYS);
        Value days = releases.from(ReleaseSource.CONTAINER_RESIDUE).days();
        Value asReceived = facility.delivery().fraction();
        return new Exposures(
                sheet.compute(
                        WORKERS, sheet.value(WORKERS_PER_SITE), facility.use().sites()),
                List.of(
                        activity(sheet, "unloading", "Unloading containers", asReceived, days),
                        activity(sheet, "container_cleaning", "Cleaning containers", asReceived, days),
                        activity(sheet, "equipment_cleaning", "Cleaning tanks", facility.injectedFraction(), days)));
    }

    private static Activity activity(Worksheet sheet, String id, String label, Value fraction, Value containerDays) {
        Worksheet part = sheet.part("exposure." + id, label);
        return new Activity(id, label, DermalContact.twoHands(part, fraction), Workers.days(part, containerDays));
    }
}
