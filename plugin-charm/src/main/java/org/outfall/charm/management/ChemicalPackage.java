package org.outfall.charm.management;

import static org.outfall.api.Reason.because;
import static org.outfall.charm.Publication.GUIDE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.outfall.api.Equation;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.SavedResult;
import org.outfall.api.TableParameter;
import org.outfall.api.Text;
import org.outfall.api.TextParameter;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.charm.Risk;

/** Section 8.1: the chemicals of one option, as one risk and one quotient. */
record ChemicalPackage(Text name, Value cost, Value risk, Value percent, Value quotient) {
    private static final TextParameter OPTION = TextParameter.of("option", "Option")
            .help("The option that it belongs to. Leave it blank for a chemical that is in every option.");
    private static final TextParameter CHEMICAL = TextParameter.of("name", "Chemical");
    private static final NumberParameter SAVED = NumberParameter.of(
                    "assessment", "Saved risk assessment", "RQ", Unit.NONE)
            .in(Range.above(0))
            .fromSaved(new SavedResult("charm", "quotient", List.of("risk")))
            .help("Its quotient is taken as of the revision that you choose.");
    private static final NumberParameter QUOTIENT = NumberParameter.of(
                    "quotient", "Or its risk quotient", "RQ", Unit.NONE)
            .in(Range.above(0));
    private static final TextParameter NAME = TextParameter.of("name", "Name").required();
    private static final NumberParameter COST = NumberParameter.of("cost", "Cost", "K", Unit.NONE)
            .in(Range.ANY)
            .help("In any one currency, beyond that of today’s package.")
            .byDefault();

    static final TableParameter MEMBERS = TableParameter.of(
                    "members", "Chemicals", "chemical", CHEMICAL, OPTION, SAVED, QUOTIENT)
            .required();
    static final TableParameter OPTIONS = TableParameter.of("options", "Options", "option", NAME, COST)
            .help("Put today’s package first. Leave this empty to assess one package.");

    static final Equation COMBINED =
            Quantity.of("risk", "Risk so far", "R", Unit.FRACTION).is("R_A + R_B - R_A * R_B", GUIDE.at("Eq. 32"));

    static final Equation NO_CHEMICAL = Risk.OF_QUOTIENT.quantity().is("0", GUIDE.at("section 8.2"));

    private record Member(Worksheet row, String option, Value risk) {}

    static List<ChemicalPackage> all(Worksheet sheet) {
        List<Member> members =
                sheet.rows(MEMBERS).stream().map(ChemicalPackage::member).toList();
        List<Worksheet> options = sheet.rows(OPTIONS);
        Set<String> names = new HashSet<>(Set.of(""));
        for (Worksheet option : options) {
            if (!names.add(key(option, NAME))) {
                option.refuse(NAME, "Another option has this name. Give each its own.");
            }
        }
        members.stream()
                .filter(member -> !names.contains(member.option))
                .forEach(member -> member.row.refuse(
                        OPTION, "No option has this name. Add it to the options, or leave this blank."));
        if (options.isEmpty()) {
            return List.of(of(sheet, 1, "The package", sheet.constant(COST.quantity()), members));
        }
        List<ChemicalPackage> packages = new ArrayList<>();
        for (Worksheet option : options) {
            List<Member> own = members.stream()
                    .filter(member -> member.option.isEmpty() || member.option.equals(key(option, NAME)))
                    .toList();
            packages.add(of(
                    sheet,
                    option.rowNumber(),
                    option.entered(NAME).orElseThrow().value(),
                    option.value(COST),
                    own));
        }
        return packages;
    }

    private static String key(Worksheet row, TextParameter column) {
        return row.entered(column)
                .map(text -> text.value().toLowerCase(Locale.ROOT))
                .orElse("");
    }

    private static Member member(Worksheet row) {
        if (row.isEntered(SAVED) == row.isEntered(QUOTIENT)) {
            row.refuse(QUOTIENT, "Choose a saved risk assessment or give a risk quotient, and not both.");
        }
        Value quotient = row.entered(SAVED)
                .or(() -> row.entered(QUOTIENT))
                .orElseGet(() ->
                        row.leaveBlank(QUOTIENT.quantity(), because("It was not given.", GUIDE.at("section 8.1"))));
        return new Member(row, key(row, OPTION), Risk.of(row, quotient));
    }

    private static ChemicalPackage of(Worksheet sheet, int number, String name, Value cost, List<Member> members) {
        Worksheet part = sheet.section(name).part("option." + number, name);
        Text label = part.label(Named.of("name", "Name"), name);
        Value own = part.choose(COST.quantity(), cost, because("It is the option’s cost.", GUIDE.at("section 8.2")));
        if (members.isEmpty()) {
            Value none = part.compute(NO_CHEMICAL, because("The option has no chemical.", NO_CHEMICAL.citation()));
            return new ChemicalPackage(
                    label,
                    own,
                    none,
                    part.compute(Risk.PERCENT, none),
                    part.compute(
                            new Equation(Risk.TO_QUOTIENT.quantity(), NO_CHEMICAL.formula(), NO_CHEMICAL.citation())));
        }
        Value combined = members.get(0).risk;
        for (Member next : members.subList(1, members.size())) {
            int row = next.row.rowNumber();
            combined = part.compute(
                    COMBINED.named("risk_to_row_" + row, "Risk, up to row " + row),
                    combined.as("R_A"),
                    next.risk.as("R_B"));
        }
        Value risk = part.choose(
                Risk.OF_QUOTIENT.quantity(), combined, because("These are all of its chemicals.", COMBINED.citation()));
        return new ChemicalPackage(label, own, risk, part.compute(Risk.PERCENT, risk), Risk.toQuotient(part, risk));
    }
}
