package org.outfall.charm;

import static org.outfall.api.Reason.because;
import static org.outfall.charm.Publication.MG_PER_L;
import static org.outfall.charm.Use.APPLICATION;
import static org.outfall.charm.Use.AT_A_SITE;
import static org.outfall.charm.Use.IN_PRODUCED_WATER;
import static org.outfall.charm.Use.REACHES_SEDIMENT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Citation;
import org.outfall.api.Condition;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.TableParameter;
import org.outfall.api.Text;
import org.outfall.api.TextParameter;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.api.YesNo;

/**
 * One row of the product's composition.
 *
 * @param row reads its columns
 * @param part records its results, under {@code substance.N}
 */
record Substance(Worksheet row, Worksheet part, String name) {
    private static final Condition SETTLES_AT_A_SITE = APPLICATION.is(Application.PRODUCTION);

    static final Option FRESHWATER_TEST = Option.of("freshwater", "Freshwater");
    static final Option DOC_TEST = Option.of("oecd_301a_or_e", "OECD 301A or E");

    static final TextParameter NAME = TextParameter.of("name", "Name");
    static final NumberParameter FRACTION = NumberParameter.of("fraction", "Share of the product", "f_s", Unit.FRACTION)
            .in(Range.above(0).upTo(1))
            .byDefault();
    static final NumberParameter WEIGHT = NumberParameter.of(
                    "molecular_weight", "Molecular weight", "MW", Unit.of("g/mol"))
            .in(Range.above(0));
    static final NumberParameter LOG_POW = NumberParameter.of("log_pow", "log Pow", "logPow", Unit.NONE)
            .in(Range.between(-20, 30))
            .help("For a range of HPLC peaks, the weighted average of those above 5%. A surfactant has none.");
    static final NumberParameter LOG_BCF = NumberParameter.of("log_bcf", "log BCF", "logBCF", Unit.NONE)
            .in(Range.between(-10, 10))
            .help("If it is measured, it decides applicability in place of log Pow.");
    static final NumberParameter DEGRADED = NumberParameter.of("biodegradation", "Biodegraded", "d_test", Unit.FRACTION)
            .help("The highest result of a ready test, as 0.55 or 55%.");
    static final NumberParameter DAYS =
            days("biodegradation_days", "Days of that test").byDefault();
    static final ChoiceParameter<Option> MEDIUM = ChoiceParameter.of(
                    "biodegradation_medium", "Its water", List.of(Option.of("marine", "Marine"), FRESHWATER_TEST))
            .byDefault()
            .onlyWhen(REACHES_SEDIMENT);
    static final ChoiceParameter<Option> PROTOCOL = ChoiceParameter.of(
                    "biodegradation_test", "Its protocol", List.of(Option.of("other", "Other"), DOC_TEST))
            .help("OECD 301A and E must reach 70%, not 60%, to avoid a substitution criterion.");
    static final ChoiceParameter<Option> SURFACTANT = ChoiceParameter.of(
            "surfactant",
            "Surfactant",
            List.of(
                    Option.of("quaternary_amine", "Quaternary amine"),
                    Option.of("eo_po_block_polymer", "EO-PO block polymer"),
                    Option.of("imidazoline", "Imidazoline"),
                    Option.of("fatty_amine", "Fatty amine"),
                    Option.of("fatty_amide", "Fatty amide"),
                    Option.of("primary_amine", "Primary amine"),
                    Option.of("phosphate_ester", "Phosphate ester"),
                    Option.of("other", "Other")));
    static final NumberParameter KOC = NumberParameter.of("koc", "Measured Koc", "K_oc", Unit.of("L/kg"))
            .in(Range.above(0))
            .onlyWhen(REACHES_SEDIMENT);
    static final NumberParameter KOC_CARBON = NumberParameter.of(
                    "koc_test_carbon", "Carbon in its test", "f_test", Unit.FRACTION)
            .in(Range.above(0).upTo(1))
            .onlyWhen(REACHES_SEDIMENT);
    static final NumberParameter SEDIMENT_DEGRADED = NumberParameter.of(
                    "sediment_biodegradation", "Degraded in sediment", "d_test", Unit.FRACTION)
            .help("If it was measured.")
            .onlyWhen(REACHES_SEDIMENT);
    static final NumberParameter SEDIMENT_DAYS =
            days("sediment_biodegradation_days", "Days in sediment").onlyWhen(REACHES_SEDIMENT);
    static final ChoiceParameter<YesNo> INORGANIC = ChoiceParameter.of("inorganic", "Inorganic", YesNo.class);
    static final ChoiceParameter<YesNo> PLONOR = ChoiceParameter.of("plonor", "PLONOR", YesNo.class)
            .help("On OSPAR’s list of substances that pose little or no risk.");
    static final ChoiceParameter<YesNo> PRIORITY = ChoiceParameter.of(
                    "priority_listed", "On a priority list", YesNo.class)
            .help("That alone draws a substitution warning.");
    static final NumberParameter RELEASED = NumberParameter.of(
                    "surfactant_released", "Surfactant released", "f_r", Unit.FRACTION)
            .in(Range.above(0).upTo(1))
            .help("From a mass balance study, in place of Table 4.")
            .onlyWhen(SETTLES_AT_A_SITE)
            .refusedUnless(AT_A_SITE);
    static final NumberParameter MEASURED = NumberParameter.of(
                    "measured_produced_water", "Measured in produced water", "C_pws", MG_PER_L)
            .in(Range.above(0))
            .onlyWhen(IN_PRODUCED_WATER)
            .refusedUnless(AT_A_SITE);

    static final TableParameter TABLE = TableParameter.of(
                    "substances",
                    "Substances",
                    "substance",
                    NAME,
                    FRACTION,
                    WEIGHT,
                    LOG_POW,
                    DEGRADED,
                    SURFACTANT,
                    INORGANIC,
                    PLONOR,
                    PRIORITY,
                    LOG_BCF,
                    DAYS,
                    MEDIUM,
                    PROTOCOL,
                    KOC,
                    KOC_CARBON,
                    SEDIMENT_DEGRADED,
                    SEDIMENT_DAYS,
                    RELEASED,
                    MEASURED)
            .help("Most need only the first five columns. Scroll right for the rest.")
            .required();

    private static NumberParameter days(String id, String label) {
        return NumberParameter.of(id, label, "t", Unit.of("d")).in(Range.above(0));
    }

    static List<Substance> all(Worksheet sheet) {
        List<Substance> all = new ArrayList<>();
        Set<String> names = new HashSet<>();
        double total = 0;
        for (Worksheet row : sheet.rows(TABLE)) {
            String name = row.entered(NAME).map(Text::value).orElse("Substance " + row.rowNumber());
            if (!names.add(key(name))) {
                row.refuse(NAME, "Another row has this name. Give each substance its own.");
            }
            double before = total;
            total += row.value(FRACTION).number();
            if (total > 1 + 1e-9 && before <= 1 + 1e-9) {
                row.refuse(
                        FRACTION,
                        "With this row the shares add up to " + Figures.precise(total)
                                + ". Give shares that add up to 1 or less; a blank is 1.");
            }
            together(row, KOC, KOC_CARBON);
            together(row, SEDIMENT_DEGRADED, SEDIMENT_DAYS);
            all.add(new Substance(row, sheet.section(name).part("substance." + row.rowNumber(), name), name));
        }
        return all;
    }

    private static void together(Worksheet row, NumberParameter measured, NumberParameter needed) {
        if (row.isEntered(measured) && !row.isEntered(needed)) {
            row.refuse(needed, "“" + measured.label() + "” cannot be used without this. Give both, or neither.");
        }
    }

    /** A name without its case and spacing, for matching. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]+", " ");
    }

    boolean is(ChoiceParameter<YesNo> question) {
        return row.entered(question).filter(answer -> answer.is(YesNo.YES)).isPresent();
    }

    Optional<Value> property(NumberParameter column) {
        return row.entered(column);
    }

    /** Table 4's share, if this is a surfactant. */
    Optional<Value> surfactantReleased() {
        return row.entered(SURFACTANT)
                .map(type -> part.lookUp("surfactants", type)
                        .value(
                                "released",
                                Quantity.of(
                                        "fraction_released",
                                        "Share of such a surfactant that is released",
                                        "f_r",
                                        Unit.FRACTION)));
    }

    /** Gives a quantity no number, and names what is missing. */
    Value blocked(Quantity quantity, String missing, Citation citation) {
        return part.notApplicable(quantity, because(name + " has no quotient until it has " + missing + ".", citation));
    }
}
