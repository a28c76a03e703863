package org.outfall.oilwell;

import static org.outfall.oilwell.Inputs.WORKERS_PER_SITE;
import static org.outfall.oilwell.Inputs.WORKING_DAYS;
import static org.outfall.oilwell.Publication.ESD;

import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.DermalContact;
import org.outfall.epa.EpaModels;

/** Section 5: dermal exposure in each of the three activities. */
record Exposures(Value workers, List<Exposures.Activity> activities) {
    record Activity(String label, DermalContact contact, Value days) {}

    private static final Equation WORKERS = Quantity.of(
                    "workers", "Workers exposed, all sites", "N_workers", Unit.of("workers"))
            .is("N_workers_site * N_sites", ESD.at("section 5.2"));

    private static final Equation DAYS = Quantity.of(
                    "days", "Days of exposure", "TIME_exposure", EpaModels.DAYS_PER_YEAR)
            .is("min(TIME_containers, TIME_working)", ESD.at("Table A-3"));

    static final List<Equation> EQUATIONS = List.of(WORKERS, DAYS);

    static Exposures of(Worksheet sheet, Facility facility, Releases releases) {
        sheet.mention(Publication.EXPOSURE_DAYS);
        Value days = releases.from(ReleaseSource.CONTAINER_RESIDUE).days().as("TIME_containers");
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
        return new Activity(
                label,
                DermalContact.withLiquid(part, fraction),
                part.compute(DAYS, containerDays, part.value(WORKING_DAYS)));
    }
}
