package org.outfall.louisiana;

import static java.util.Objects.requireNonNull;
import static org.outfall.api.Reason.because;
import static org.outfall.louisiana.Publication.AS_PRINTED;
import static org.outfall.louisiana.Publication.ATTENTION;
import static org.outfall.louisiana.Publication.MG_PER_KG;
import static org.outfall.louisiana.Publication.REPORT;
import static org.outfall.louisiana.Publication.RESULTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outfall.api.Chart;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Reason;
import org.outfall.api.Series;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.api.YesNo;

/** Section G for the user's own samples: Table G-2, the exceedances, and the wastes that need attention. */
final class Screening {
    static final NumberParameter ATTENTION_FROM = Publication.positive(
            "attention_share", "Share of exceedances that needs attention", "p_attention", "fraction");

    private static final Named EXCEEDANCES = Named.of("exceedances", "Exceedances");
    private static final Citation TABLE = REPORT.at("Table G-2");
    private static final Equation COUNT = Quantity.of("samples", "Samples with a result", "n", Unit.of("samples"))
            .is("count(C_total)", TABLE);
    private static final Equation COUNT_WITH_BARE = COUNT.quantity().is("count(C_total) + n_ND", TABLE);
    private static final Equation PERCENT =
            Quantity.of("percent", "Exceedances", "p", Unit.of("%")).is("100 * n_over / n", TABLE);
    private static final Equation TIMES =
            Quantity.of("times", "Times the lower limit", "R", Unit.NONE).is("C_total / min(L)", AS_PRINTED.citation());

    static final List<Equation> EQUATIONS = List.of(COUNT, COUNT_WITH_BARE, PERCENT, TIMES);

    private Screening() {}

    static void of(Worksheet sheet, List<Sample> samples, Map<Waste, Limits> limits) {
        List<Sample> measured = samples.stream().filter(Sample::hasResult).toList();
        List<Sample> exceeding = measured.stream()
                .filter(sample -> sample.verdict() == Verdict.EXCEEDS)
                .toList();
        List<String> attention = new ArrayList<>();
        List<Chart.Strip> strips = new ArrayList<>();
        limits.forEach((waste, own) -> {
            List<Sample> ofWaste = measured.stream()
                    .filter(sample -> sample.waste().equals(waste))
                    .toList();
            if (samples.stream().anyMatch(sample -> sample.waste().equals(waste))
                    && summarise(waste.part(sheet), ofWaste, own)) {
                attention.add(waste.id() + " (" + waste.name().toLowerCase(Locale.ROOT) + ")");
            }
            strips.add(new Chart.Strip(
                    waste.label(),
                    ofWaste.stream().map(Sample::total).toList(),
                    List.of(),
                    Stream.concat(
                                    own.residential().stream().map(limit -> new Chart.Bar("Residential", limit)),
                                    own.industrial().stream().map(limit -> new Chart.Bar("Industrial", limit)))
                            .toList()));
        });
        list(sheet, exceeding, limits);

        Value all = count(sheet, "samples_with_result", "Samples with a result", measured);
        Value over = count(sheet, "over_a_limit", "Samples over a limit", exceeding);
        sheet.conclude(
                "Of {} with a result, "
                        + (exceeding.isEmpty()
                                ? "none exceeds"
                                : Figures.exact(over.forWording()) + (exceeding.size() == 1 ? " exceeds" : " exceed"))
                        + " a limit.",
                all);
        int open = (int) samples.stream()
                .filter(sample -> sample.verdict() != Verdict.PASSES && sample.verdict() != Verdict.EXCEEDS)
                .count();
        if (open > 0) {
            sheet.conclude(Figures.exact(open) + (open == 1 ? " sample does" : " samples do")
                    + " not pass for want of a result, a limit or a conclusive result; see the warnings.");
        }
        sheet.conclude(
                attention.isEmpty()
                        ? "No waste type needs attention."
                        : "These waste types need attention: " + String.join(", ", attention) + ".");
        sheet.headline("Samples over a limit", over);
        sheet.headline("Samples with a result", all);
        sheet.chart(
                "samples", new Chart.LogScale("Total benzene of each sample, against the limits", strips, List.of()));
    }

    /** Records a waste's line of Table G-2, and tells whether it needs attention. */
    private static boolean summarise(Worksheet part, List<Sample> samples, Limits limits) {
        Value all = count(part, "samples", "Samples with a result", samples);
        if (limits.residential().isEmpty()) {
            return false;
        }
        share(part, "residential", "the residential limit", all, samples, Sample::residential);
        if (limits.industrial().isPresent()) {
            share(part, "industrial", "the industrial limit", all, samples, Sample::industrial);
        }
        Value percent = share(part, "either", "either limit", all, samples, Sample::verdict);
        boolean needed = percent.isPresent()
                && !percent.isBelow(100 * part.value(ATTENTION_FROM).number());
        part.decide(
                Named.of("attention", "Needs attention"),
                needed ? YesNo.YES : YesNo.NO,
                because(
                        "Its share of exceedances is held against the threshold.",
                        ATTENTION.citation(),
                        percent,
                        part.value(ATTENTION_FROM)));
        return needed;
    }

    private static Value share(
            Worksheet part,
            String id,
            String limit,
            Value all,
            List<Sample> samples,
            Function<Sample, Verdict> verdict) {
        Value over = count(
                part,
                "over_" + id,
                "Samples over " + limit,
                samples.stream()
                        .filter(sample -> verdict.apply(sample) == Verdict.EXCEEDS)
                        .toList());
        Equation percent = PERCENT.named("percent_" + id, "Share over " + limit);
        return samples.isEmpty()
                ? part.leaveBlank(percent.quantity(), because("No sample has a result.", TABLE))
                : part.compute(percent, over.as("n_over"), all);
    }

    private static Value count(Worksheet sheet, String id, String label, List<Sample> samples) {
        List<Value> totals =
                samples.stream().map(Sample::total).filter(Value::isPresent).toList();
        Series series = new Series("C_total", totals);
        if (totals.size() == samples.size()) {
            return sheet.compute(COUNT.named(id, label), series);
        }
        Value bare = sheet.found(
                Quantity.of(
                        id + "_not_detected",
                        "Non-detects with no total",
                        "n_ND",
                        COUNT.quantity().unit()),
                samples.size() - totals.size(),
                because("A non-detect is a result, also where it has no detection limit.", RESULTS.citation()));
        return sheet.compute(COUNT_WITH_BARE.named(id, label), series, bare);
    }

    /** The worst come first. */
    private static void list(Worksheet sheet, List<Sample> exceeding, Map<Waste, Limits> limits) {
        record Excess(Sample sample, Value times) {}
        exceeding.stream()
                .map(sample -> {
                    Limits own = requireNonNull(limits.get(sample.waste()));
                    return new Excess(
                            sample,
                            sample.row()
                                    .compute(
                                            TIMES,
                                            sample.total(),
                                            new Series(
                                                    "L",
                                                    Stream.concat(own.residential().stream(), own.industrial().stream())
                                                            .toList())));
                })
                .sorted(Comparator.comparingDouble(excess -> -excess.times.forWording()))
                .forEach(excess -> {
                    Sample sample = excess.sample;
                    Worksheet row = sheet.addRow(EXCEEDANCES, sample.name());
                    Reason same = because("From the table of samples.", TABLE);
                    row.label(Named.of("sample", "Sample"), sample.name());
                    row.label(Named.of("waste", "Waste"), sample.waste().label());
                    row.choose(
                            Quantity.of("total", "Benzene in the waste", "C_total", MG_PER_KG), sample.total(), same);
                    row.label(Named.of("basis", "Basis"), sample.basis().value());
                    row.label(
                            Named.of("over", "Limit exceeded"),
                            sample.residential() != Verdict.EXCEEDS
                                    ? "Industrial"
                                    : sample.industrial() == Verdict.EXCEEDS ? "Both" : "Residential");
                    row.choose(TIMES.quantity(), excess.times, same);
                });
    }
}
