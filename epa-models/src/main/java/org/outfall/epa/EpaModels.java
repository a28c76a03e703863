package org.outfall.epa;

import org.outfall.api.Range;
import org.outfall.api.Reference;
import org.outfall.api.Unit;

/** The source of the models, and the units that they share. */
public final class EpaModels {
    /** Both OECD scenarios print the models in an appendix, with the same equation numbers. */
    public static final Reference REFERENCE = new Reference(
            "EPA/OPPT",
            "U.S. Environmental Protection Agency, Office of Pollution Prevention and Toxics. Standard environmental"
                    + " release and worker exposure models, as set out in Appendix B of the OECD emission scenario"
                    + " documents, and numbered here as in the one on fragrance oils (2010).");

    /** The source of what the documents lack: doses, and the later hand areas. */
    public static final Reference CHEMSTEER = new Reference(
            "ChemSTEER 3.2",
            "U.S. Environmental Protection Agency. Chemical Screening Tool for Exposures and Environmental Releases, version 3.2:"
                    + " its defaults, as read in a third party’s export of its database.");

    /** A daily amount at one site. */
    public static final Unit KG_PER_SITE_DAY = Unit.of("kg/site-day");

    /** A yearly amount over all sites. */
    public static final Unit KG_PER_YEAR = Unit.of("kg/yr");

    /** How often something happens. */
    public static final Unit DAYS_PER_YEAR = Unit.of("days/yr");

    /** What one worker takes up in a day. */
    public static final Unit MG_PER_DAY = Unit.of("mg/day");

    /** How long something goes on in a day. */
    public static final Unit HOURS_PER_DAY = Unit.of("h/day");

    /** The hours of one day. */
    public static final Range HOURS_OF_A_DAY = Range.above(0).upTo(24);

    /** The days of one year. */
    public static final Range DAYS_OF_A_YEAR = Range.between(1, 365).whole();

    private EpaModels() {}
}
