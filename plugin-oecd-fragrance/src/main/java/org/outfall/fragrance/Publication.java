package org.outfall.fragrance;

import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.epa.ContainerHandling;
import org.outfall.epa.Release;
import org.outfall.epa.VaporInhalation;

/** The scenario document, our rulings on it, and its errata. */
final class Publication {
    static final Reference ESD = new Reference(
            "OECD 2010",
            "Organisation for Economic Co-operation and Development (2010). Emission Scenario Document on the Blending of Fragrance Oils into"
                    + " Commercial and Consumer Products. ENV/JM/MONO(2010)38. Paris: OECD.");

    static final Remark CLEANING_DAYS = Remark.ruling(
            "FR-R1",
            "Releases 7 and 8 and exposure D all occur on the days of equipment cleaning, as in the publication’s example: 50 a year, and at"
                    + " most the working days, or every working day for fine fragrances.");
    static final Remark CLEANING_AIR_SPEED = Remark.ruling(
            "FR-R2",
            "Release 8 uses an air speed of 440 ft/min, as the example does. Table 4-6’s 100 ft/min is outside the range of its model.");
    static final Remark CLEANING_OUTDOORS = Remark.ruling(
            "FR-R3",
            "Exposure D uses outdoor ventilation. Table B-2 says so and the printed results need it, though Tables 5-5 and 6-10 list indoor"
                    + " rates. At the published rates, indoors is 79 (typical) to 264 (worst case) times higher.");
    static final Remark SAMPLING = Remark.ruling(
            "FR-R4",
            "Sampling wets one hand with liquid (section 5.5; Table 5-1 says two), and takes one hour on every working day (Tables 4-5 and 5-4), not on the days of Eq. 5-3 or for the 0.016 h of Table 6-9.");
    static final Remark FEW_CONTAINERS = Remark.ruling(
            "FR-R9",
            "With fewer containers filled than working days, all of exposure E occurs on as many days as there are containers (section 5.7),"
                    + " its vapour too. Release 9 keeps the working days (Table 4-7), which overstates it.");
    static final Remark BULK_CONTAINERS = Remark.ruling(
            "FR-R5",
            "Tank trucks and rail cars are handled outdoors (Table B-1), so their cleaning uses the Mass Transfer Coefficient Model, as section"
                    + " B.2.1.2 says, and their exposures use outdoor ventilation.");
    static final Remark PRODUCTS = Remark.ruling(
            "FR-R6",
            "A named product takes the top of its range of fragrance oil, as section 3.3 does for an unknown fine fragrance. It is assessed as"
                    + " a powder, the publication’s cautious default, unless it can only be a liquid.");
    static final Remark BALANCE = Remark.ruling(
            "FR-R7",
            "The publication does not divide residues or dust among their possible media, and gives no mass balance. Each medium is given the"
                    + " least it receives, with typical vapour, and the most, with the worst. The balance counts the worst case, and takes the"
                    + " rest to leave in the product. No release is reduced for those before it (section 4).");
    static final Remark WASTEWATER = Remark.ruling(
            "FR-R8",
            "Appendix D’s estimate is shown for comparison only. Unless told otherwise we take a small site, and granular detergent for a"
                    + " solid, a liquid cleaner for a liquid, or a fine fragrance.");

    static final Remark PART_OF_A_DRUM = Remark.erratum(
            "FR-1",
            "The example unloads and cleans 0.32 drums a day, in 0.016 h, on 80 days. The footnote to Table 4-2 rounds up to one drum: 0.05 h,"
                    + " which makes releases 2 and 3 and the inhalation in exposures A and B 3.1 times higher. ChemSTEER also uses 0.016 h; give"
                    + " it as the hours of unloading to repeat the example.");
    static final Remark POWDER_RESIDUE = Remark.erratum(
            "FR-2",
            "The example leaves 2% of a powder in the equipment. Section 4.9 gives 1% for solids, as does ChemSTEER.");
    static final Remark PACKAGING_RATE = Remark.erratum(
            "FR-3",
            "The example starts exposure E from 6.2 × 10⁻⁶ and 1.3 × 10⁻⁵ g/s. Its own release 9 gives 3.4 × 10⁻⁶ and 6.8 × 10⁻⁶ g/s.");
    static final Remark PACKAGING_DAYS = Remark.erratum(
            "FR-4",
            "The example gives skin contact with a liquid product in packaging 50 days a year. Section 5.7 gives 250.");

    static final List<Remark> REMARKS = List.of(
            CLEANING_DAYS,
            CLEANING_AIR_SPEED,
            CLEANING_OUTDOORS,
            SAMPLING,
            BULK_CONTAINERS,
            PRODUCTS,
            BALANCE,
            WASTEWATER,
            FEW_CONTAINERS,
            Release.WHOLE_CONTAINERS,
            ContainerHandling.WHOLE_DAY,
            VaporInhalation.WIND,
            PART_OF_A_DRUM,
            POWDER_RESIDUE,
            PACKAGING_RATE,
            PACKAGING_DAYS);

    static final Equation ANNUAL = Release.annual(ESD.at("section 4"));

    private Publication() {}
}
