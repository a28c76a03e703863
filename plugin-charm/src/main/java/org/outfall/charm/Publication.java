package org.outfall.charm;

import java.util.List;
import org.outfall.api.NumberParameter;
import org.outfall.api.Range;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.api.Unit;

/** The user guide, Cefas's scheme, and our rulings. */
public final class Publication {
    public static final Reference GUIDE = new Reference(
            "CHARM",
            "CHARM Implementation Network. Chemical Hazard Assessment and Risk Management: a user guide for the evaluation of chemicals used and discharged offshore.");
    static final Reference CEFAS = new Reference(
            "Cefas",
            "Centre for Environment, Fisheries and Aquaculture Science. The UK Offshore Chemical Notification Scheme (OCNS): its pages on colour bands and substitution warnings.");

    static final Remark SITE_DATA = Remark.ruling(
            "CH-R1",
            "A hazard assessment takes no site data, since its purpose is comparison. The refreshment rate is the tabled 0.24 a day unless a risk assessment gives a current speed or a platform density.");
    static final Remark BIOTA_GROUPS = Remark.ruling(
            "CH-R2",
            "The PNEC follows Scheme 3, which accepts one biota group where Table 2 asks for two. EC50 and LC50 count alike. For sediment, two or more species stand for three groups. A result such as >1000 is used at its bound.");
    static final Remark WHOSE_TESTS = Remark.ruling(
            "CH-R3",
            "A substance with no tests of its own uses the product’s (Eq. 31); one with only sediment tests uses the product’s for water. The product’s quotient is the highest of its substances.");
    static final Remark APPLICABILITY = Remark.ruling(
            "CH-R4",
            "A substance is outside CHARM if it degrades by under 20% and has a log BCF of 5 or more or, with no BCF, a log Pow of 5 or more and a molecular weight under 600. A product that holds one gets no quotient. Inorganic and PLONOR substances are listed and skipped.");
    static final Remark FRESHWATER = Remark.ruling(
            "CH-R5",
            "The correction of 0.7 for a freshwater test applies in both Eq. 23 and Eq. 25, and not in the applicability check.");
    static final Remark DILUTION_TABLE = Remark.ruling(
            "CH-R6",
            "Appendix III’s dilutions are interpolated in straight lines by volume, rate and density, and then inverted. Outside its grid the nearest edge is used.");
    static final Remark ABRA = Remark.ruling(
            "CH-R7",
            "A sediment result with no unit is in mg/kg. One for Abra alba is multiplied by 12.5 only when it is given in mg/L.");
    static final Remark LONG_TESTS = Remark.ruling(
            "CH-R8",
            "Scheme 5 takes a yearly rate in sediment as it stands. We scale a test of a year or more to 365 days, and put a shorter one through Eq. 25.");
    static final Remark BCF_SUMMARY = Remark.erratum(
            "CH-1",
            "The guide’s summary sets the limit at a log BCF above 100,000. It means the BCF itself; section 4.1 gives a log BCF of 5.");

    static final List<Remark> REMARKS = List.of(
            SITE_DATA,
            BIOTA_GROUPS,
            WHOSE_TESTS,
            APPLICABILITY,
            FRESHWATER,
            DILUTION_TABLE,
            ABRA,
            LONG_TESTS,
            BCF_SUMMARY);

    static final Unit MG_PER_L = Unit.of("mg/L");
    static final Unit MG_PER_KG = Unit.of("mg/kg");

    private Publication() {}

    /** Declares a number of the guide's that can be replaced, and that must be above 0. */
    static NumberParameter constant(String id, String label, String symbol, Unit unit) {
        return NumberParameter.of(id, label, symbol, unit)
                .in(unit.equals(Unit.FRACTION) ? Range.above(0).upTo(1) : Range.above(0))
                .byDefault();
    }
}
