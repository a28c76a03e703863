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
                    + " documents.");

    /** A daily amount at one site. */
    public static final Unit KG_PER_SITE_DAY = Unit.of("kg/site-day");

    /** A yearly amount over all sites. */
    public static final Unit KG_PER_YEAR = Unit.of("kg/yr");

    /** How often something happens. */
    public static final Unit DAYS_PER_YEAR = Unit.of("days/yr");

    /** What one worker takes up in a day. */
    public static final Unit MG_PER_DAY = Unit.of("mg/day");

    /** The days of one year. */
    public static final Range DAYS_OF_A_YEAR = Range.between(1, 365).whole();

    private EpaModels() {}
}
