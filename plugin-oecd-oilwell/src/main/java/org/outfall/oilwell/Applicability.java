package org.outfall.oilwell;

import static org.outfall.oilwell.Inputs.LOCATION;
import static org.outfall.oilwell.Inputs.OIL_PRODUCTION;
import static org.outfall.oilwell.Inputs.VAPOR_PRESSURE;
import static org.outfall.oilwell.Inputs.WELL_TYPE;

import org.outfall.api.Figures;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Warns of a case that the scenario was not written for. */
final class Applicability {
    private static final Quantity VOLATILE_FROM = Quantity.of(
            "vapor_pressure_limit", "Vapour pressure from which a chemical is volatile", "VP_limit", Unit.of("torr"));

    private Applicability() {}

    static void check(Worksheet sheet) {
        sheet.entered(VAPOR_PRESSURE).ifPresent(pressure -> checkVolatility(sheet, pressure));
        if (!sheet.isEntered(OIL_PRODUCTION)) {
            checkWellType(sheet);
        }
    }

    private static void checkVolatility(Worksheet sheet, Value pressure) {
        Value limit = sheet.constant(VOLATILE_FROM);
        if (!pressure.isBelow(limit)) {
            sheet.warn("This chemical is out of the method’s scope: its vapour pressure is "
                    + Figures.exact(limit.forWording())
                    + " torr or more. Releases to air and inhalation may matter, and are not estimated.");
        }
    }

    private static void checkWellType(Worksheet sheet) {
        boolean offshore = sheet.choice(LOCATION).is(Location.OFFSHORE);
        boolean platform = sheet.choice(WELL_TYPE).is(WellType.OFFSHORE_PLATFORM);
        if (offshore && !platform) {
            sheet.note("The site is offshore, but its oil production is not a platform’s. Consider “Offshore platform”"
                    + " as the type of well: it gives fewer sites, each releasing more.");
            sheet.mention(Publication.WELL_TYPE);
        } else if (platform && !offshore) {
            sheet.warn("The type of well is an offshore platform, but the location is onshore, so produced water is"
                    + " disposed of as on land.");
            sheet.mention(Publication.WELL_TYPE);
        }
    }
}
