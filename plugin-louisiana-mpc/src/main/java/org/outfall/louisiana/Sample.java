package org.outfall.louisiana;

import static java.util.Objects.requireNonNull;
import static org.outfall.api.Reason.because;
import static org.outfall.louisiana.Publication.AS_PRINTED;
import static org.outfall.louisiana.Publication.MG_PER_KG;
import static org.outfall.louisiana.Publication.MG_PER_L;
import static org.outfall.louisiana.Publication.REPORT;
import static org.outfall.louisiana.Publication.RESULTS;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Qualifier;
import org.outfall.api.Quantity;
import org.outfall.api.TableParameter;
import org.outfall.api.Text;
import org.outfall.api.TextParameter;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/**
 * One laboratory result, with its verdict against each limit.
 *
 * @param total its total benzene, measured or estimated; it has no number if there is no result
 */
record Sample(
        Worksheet row,
        String name,
        Waste waste,
        Value total,
        Text basis,
        Verdict residential,
        Verdict industrial,
        boolean hasResult) {
    private static final TextParameter NAME = TextParameter.of("sample", "Sample")
            .aliases(
                    "sample id",
                    "sample name",
                    "sample no",
                    "sample number",
                    "client sample id",
                    "field id",
                    "batch",
                    "id");
    private static final NumberParameter TCLP = NumberParameter.of("tclp_benzene", "TCLP benzene", "C_tclp", MG_PER_L)
            .aliases("tclp", "leachate benzene", "benzene by tclp")
            .withQualifiers()
            .help("A non-detect is typed as <0.005, or 0.005 U.");
    static final NumberParameter MEASURED = NumberParameter.of("total_benzene", "Total benzene", "C_total", MG_PER_KG)
            .aliases("benzene in waste")
            .withQualifiers()
            .help("If it was measured, it is used in place of the TCLP result.");
    private static final NumberParameter SOLIDS = NumberParameter.of("solids_fraction", "Solids", "θ_s", Unit.FRACTION)
            .help("A blank takes the share that the report assumes for the waste.");

    static final TableParameter TABLE = TableParameter.of(
            "samples",
            "Samples",
            "sample",
            NAME,
            Waste.CODE,
            TCLP,
            MEASURED,
            SOLIDS,
            TextParameter.date("date", "Date")
                    .aliases(
                            "sampled",
                            "date sampled",
                            "sample date",
                            "sampling date",
                            "collected",
                            "date collected",
                            "collection date"),
            TextParameter.of("generator", "Generator"));
    static final NumberParameter SOLUBILITY = Publication.positive("solubility", "Solubility of benzene", "S", "mg/L");

    private static final Quantity TOTAL = Quantity.of("total", "Benzene in the waste", "C_total", MG_PER_KG);
    private static final Equation ESTIMATE = TOTAL.is("m * C_tclp", REPORT.at("section G"));
    private static final Equation MARGIN =
            Quantity.of("margin", "Margin", "Δ", MG_PER_KG).is("L - C_total", AS_PRINTED.citation());

    static final List<Equation> EQUATIONS = List.of(ESTIMATE, MARGIN);

    static Sample of(Worksheet sheet, Worksheet row, Map<Waste, Limits> limits) {
        Waste waste = row.choice(Waste.CODE).option();
        Limits own = requireNonNull(limits.get(waste));
        Optional<Value> measured = row.entered(MEASURED).filter(Value::isPresent);
        Optional<Value> leachate = row.entered(TCLP).filter(Value::isPresent);
        Value total = measured.map(value ->
                        row.choose(TOTAL, value, because("A measured total takes precedence.", RESULTS.citation())))
                .or(() -> leachate.flatMap(value -> estimate(sheet, row, waste, value)))
                .orElseGet(() ->
                        row.leaveBlank(TOTAL, because("It has no result that gives a total.", RESULTS.citation())));
        Optional<Qualifier> qualifier = measured.or(() -> leachate)
                .or(() -> row.entered(MEASURED))
                .or(() -> row.entered(TCLP))
                .map(Value::qualifier);
        Text basis = row.label(
                Named.of("basis", "Basis"),
                !total.isPresent()
                        ? "None"
                        : (measured.isPresent() ? "Measured" : "Estimated")
                                + describe(qualifier.orElseThrow())
                                + (measured.isEmpty() && isSuspect(sheet, total) ? ", suspect" : ""));

        Sample sample = new Sample(
                row,
                row.entered(NAME).map(Text::value).orElse("Row " + row.rowNumber()),
                waste,
                total,
                basis,
                judge(row, "residential", total, qualifier, own.residential()),
                judge(row, "industrial", total, qualifier, own.industrial()),
                total.isPresent() || (qualifier.isPresent() && leachate.isEmpty()));
        if (measured.isEmpty() && row.isEntered(MEASURED) && total.isPresent()) {
            row.warn(
                    "The total is a non-detect with no detection limit, so the estimate from the TCLP result is used.");
        }
        if (measured.isPresent()
                && sample.verdict() == Verdict.PASSES
                && leachate.filter(value -> wouldExceed(sheet, waste, value, own))
                        .isPresent()) {
            row.warn(
                    "The measured total passes, but the TCLP result points to a total above a limit. Check both results.");
        }
        if (leachate.isPresent() && !total.isPresent()) {
            row.warn(
                    "Table G-1 gives no solids for this waste. Give its solids, to estimate a total from the TCLP result.");
        }
        row.decide(
                Named.of("verdict", "Verdict"),
                sample.verdict(),
                because("It is the graver of the two.", AS_PRINTED.citation()));
        switch (sample.verdict()) {
            case NO_RESULT -> row.warn("A sample with no result does not pass.");
            case NO_LIMIT ->
                row.warn("The report derives no limit for codes 15, 50 and 99, so such a sample does not pass.");
            case INCONCLUSIVE ->
                row.warn(
                        !total.isPresent()
                                ? "A non-detect gives no verdict without its detection limit. Give that, as in <0.005."
                                : "The result is a bound that does not settle the verdict. Test again, with a lower detection limit or a wider range.");
            case EXCEEDS, PASSES -> {}
        }
        return sample;
    }

    Verdict verdict() {
        return Collections.min(List.of(residential, industrial));
    }

    private static String describe(Qualifier qualifier) {
        return switch (qualifier) {
            case EXACT -> "";
            case BELOW -> ", at the detection limit";
            case ABOVE -> ", at least";
            case ESTIMATED -> ", flagged J";
        };
    }

    private static Optional<Value> estimate(Worksheet sheet, Worksheet row, Waste waste, Value leachate) {
        Optional<Value> estimate = row.entered(SOLIDS)
                .map(solids -> row.compute(Limits.MULTIPLIER, solids))
                .or(() -> Limits.multiplier(sheet, waste))
                .map(multiplier -> row.compute(ESTIMATE, multiplier, leachate));
        if (estimate.filter(total -> isSuspect(sheet, total)).isPresent()) {
            row.warn(
                    "The estimate is above benzene’s solubility, and is suspect: oil may have been left in the extract. Measure the total.");
        }
        return estimate;
    }

    private static Verdict judge(
            Worksheet row, String kind, Value total, Optional<Qualifier> qualifier, Optional<Value> limit) {
        Named question = Named.of("verdict_" + kind, "Against the " + kind + " limit");
        if (limit.isEmpty() || !total.isPresent()) {
            Verdict verdict =
                    qualifier.isEmpty() ? Verdict.NO_RESULT : limit.isEmpty() ? Verdict.NO_LIMIT : Verdict.INCONCLUSIVE;
            return row.decide(question, verdict, because(verdict.reason, RESULTS.citation()))
                    .option();
        }
        Verdict verdict = Verdict.of(Value.compare(total, limit.get()), qualifier.orElseThrow());
        Value margin =
                row.compute(MARGIN.named("margin_" + kind, "Margin to the " + kind + " limit"), limit.get(), total);
        return row.decide(question, verdict, because(verdict.reason, AS_PRINTED.citation(), margin))
                .option();
    }

    private static boolean isSuspect(Worksheet sheet, Value estimate) {
        return estimate.isPresent() && estimate.isAbove(sheet.value(SOLUBILITY));
    }

    private static boolean wouldExceed(Worksheet sheet, Waste waste, Value leachate, Limits limits) {
        return Limits.multiplier(sheet, waste)
                .map(multiplier -> sheet.scratch().compute(ESTIMATE, multiplier, leachate))
                .filter(Value::isPresent)
                .filter(estimate -> Stream.concat(limits.residential().stream(), limits.industrial().stream())
                        .anyMatch(limit -> Verdict.of(
                                        Double.compare(estimate.forWording(), limit.forWording()), leachate.qualifier())
                                == Verdict.EXCEEDS))
                .isPresent();
    }
}
