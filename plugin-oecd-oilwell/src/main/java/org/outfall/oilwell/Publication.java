package org.outfall.oilwell;

import java.util.List;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.epa.Release;

/** The scenario document, our rulings on it, and its errata. */
final class Publication {
    static final Reference ESD = new Reference(
            "OECD 2012",
            "Organisation for Economic Co-operation and Development (2012). Emission Scenario Document on Chemicals Used"
                    + " in Oil Well Production. Series on Emission Scenario Documents. Paris: OECD.");

    static final Remark FIGURE_3_1 = Remark.ruling(
            "OW-R1",
            "Figure 3-1 was not available to us, and is rebuilt from its footnote 3: the lowest median where only exposure"
                    + " is of concern, the highest where only releases are, and the middle one for both. The medians are"
                    + " those of Table 3-3 or 3-4, or of both tables for an unknown Kow. The text confirms the three cells"
                    + " for an unknown Kow, and 2,550 ppm. The figure also serves corrosion inhibitors and foaming agents,"
                    + " which those tables leave out. The other concentrations that Table A-4 lists are not used.");

    static final Remark WELL_TYPE = Remark.ruling(
            "OW-R2",
            "The publication names no default location; ours is onshore, where most wells are. The location does not"
                    + " change the type of well: the publication’s own example keeps the average well offshore.");

    static final Remark EXPOSURE_DAYS = Remark.ruling(
            "OW-R3",
            "Each exposure occurs on the whole days on which containers are emptied, and on no more than a worker’s"
                    + " working days. It therefore never exceeds the operating days.");

    static final Remark UNCERTAIN_MEDIA = Remark.ruling(
            "OW-R4",
            "The publication does not divide container residue or tank bottoms among their possible media. Each medium"
                    + " is given the least it receives, and the most if all of those releases went to it.");

    static final Remark BALANCE = Remark.ruling(
            "OW-R5",
            "The publication gives no mass balance. Ours adds the share that is recycled into the well, and shows the two"
                    + " reasons why its releases do not add up exactly: containers are emptied on whole days, and"
                    + " Eq. 4-2 takes tank bottoms from the whole daily use, container residue included.");

    static final Remark SOLUBLE_SHARE = Remark.ruling(
            "OW-R6",
            "Section 4.4.3 sets what the water can dissolve against the daily use of Eq. 3-1b, which only a chemical dosed"
                    + " into water has. Like the publication’s example, we use the site’s daily use in either medium.");

    static final Remark SITES_ROUNDED_DOWN = Remark.erratum(
            "OW-1", "Example 1 prints 152 sites. Eq. 3-2 gives 152.8, which footnote 12 rounds up to 153.");

    static final Remark USE_NOT_RECOMPUTED = Remark.erratum(
            "OW-2",
            "Example 2 keeps 16.5 kg/site-day after rounding up to 3 sites. Footnote 12 gives 15.2, and so 47 containers"
                    + " (printed: 50) and 0.0067 kg/site-day from tank cleaning (printed: 0.0072).");

    static final Remark DENSITY = Remark.erratum(
            "OW-3", "Example 1 prints 0.9 containers a year, at 1 kg/L. At the stated 0.9 kg/L, Eq. 3-4 gives 1.02.");

    static final Remark REFINERY_DECIMAL = Remark.erratum(
            "OW-4",
            "The example of partition method 1 prints 0.0087 kg/site-day to the refinery. Eq. 4-6 gives 0.087.");

    static final Remark GRAMS_FOR_KILOGRAMS = Remark.erratum(
            "OW-5",
            "The example of partition method 3 has 0.001 g/L dissolve 6.5 kg/site-day, so that all of the chemical is in"
                    + " the water. Eq. 4-5 gives 6.5 g/site-day, and a fraction of 0.022.");

    static final Remark DAYS_OF_EXPOSURE = Remark.erratum(
            "OW-6",
            "The examples print exposure on 250 days. Section 5 gives the lesser of 250 and the containers a year, which"
                    + " is 1 day in example 1 and 47 in example 2.");

    static final Remark OFFSHORE_MEDIUM = Remark.erratum(
            "OW-7",
            "The offshore example sends 0.088 kg/site-day to deep well injection. It is the release to water of Eq. 4-7b;"
                    + " offshore, none goes to deep wells.");

    static final Remark TANK_CONCENTRATION = Remark.erratum(
            "OW-8",
            "The example of exposure from tank cleaning names 51 ppm. Its results follow from the 205 ppm of example 1.");

    static final List<Remark> REMARKS = List.of(
            FIGURE_3_1,
            WELL_TYPE,
            EXPOSURE_DAYS,
            UNCERTAIN_MEDIA,
            BALANCE,
            SOLUBLE_SHARE,
            Release.WHOLE_CONTAINERS,
            SITES_ROUNDED_DOWN,
            USE_NOT_RECOMPUTED,
            DENSITY,
            REFINERY_DECIMAL,
            GRAMS_FOR_KILOGRAMS,
            DAYS_OF_EXPOSURE,
            OFFSHORE_MEDIUM,
            TANK_CONCENTRATION);

    private Publication() {}
}
