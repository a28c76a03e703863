package org.outfall.core.batch;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Working;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.grid.Output;
import org.outfall.core.grid.XlsxOutput;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.Watchdog;
import org.outfall.core.report.Filing;
import org.outfall.core.report.Paper;
import org.outfall.core.report.Report;
import org.outfall.core.run.Case;
import org.outfall.core.run.Figured;

/** Calculates the cases on all cores, and writes their outcomes in order. Only a few are in memory at a time. */
public final class Batch {
    private static final int ROWS_IN_A_TASK = 100;
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Cases cases;
    private final Order order;
    private final Deque<Future<Finished>> running = new ArrayDeque<>();
    private List<Cases.Item> waiting = new ArrayList<>();
    private Tally tally = new Tally(0, 0);
    private boolean cancelled;

    public enum Format {
        CSV,
        XLSX,
        /** A PDF for each case, and the results as CSV. */
        ZIP;

        public String ending() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Optional<Format> ofFile(String name) {
            return Stream.of(values())
                    .filter(format -> name.toLowerCase(Locale.ROOT).endsWith("." + format.ending()))
                    .findFirst();
        }
    }

    /**
     * What is wanted.
     *
     * @param results the ids of those to write; none for all that are not defaults
     */
    public record Order(Defaults defaults, Format format, Set<String> results, Filing filing, Paper paper) {}

    public record Tally(int done, int refused) {
        public String describe() {
            return "Rows calculated: " + Figures.exact(done - refused) + "."
                    + (refused == 0 ? "" : " Rows with an error: " + Figures.exact(refused) + ".");
        }
    }

    /** @param reports by the name of their file */
    private record Finished(Block block, Tally tally, Map<String, byte[]> reports) {
        static Finished of(List<Outcome> outcomes) {
            Map<String, byte[]> reports = new LinkedHashMap<>();
            outcomes.forEach(outcome -> outcome.pdf()
                    .ifPresent(pdf -> reports.put(
                            (outcome.row() + "-" + Wording.shortened(outcome.id(), 60))
                                            .replaceAll("[^\\p{L}\\p{N}]+", "-")
                                            .replaceFirst("-$", "")
                                    + ".pdf",
                            pdf)));
            return new Finished(
                    Block.of(outcomes),
                    new Tally(outcomes.size(), (int) outcomes.stream()
                            .filter(outcome -> !outcome.error().isEmpty())
                            .count()),
                    reports);
        }
    }

    public Batch(Cases cases, Order order) {
        this.cases = cases;
        this.order = order;
    }

    /**
     * Runs it, once.
     *
     * @param progress hears of each advance, and answers false to cancel
     * @return empty if it was cancelled, and what was written is then of no use
     */
    public Optional<Tally> run(OutputStream out, Predicate<Tally> progress) throws IOException {
        ExecutorService workers = Executors.newFixedThreadPool(CORES);
        ZipOutputStream zip = new ZipOutputStream(out);
        try (Spool spool = new Spool()) {
            cases.read(item -> {
                waiting.add(item);
                if (waiting.size() >= (order.format == Format.ZIP ? 1 : ROWS_IN_A_TASK)) {
                    dispatch(workers);
                    collect(2 * CORES, spool, zip, progress);
                }
                return !cancelled;
            });
            dispatch(workers);
            collect(0, spool, zip, progress);
            if (!cancelled) {
                write(spool, out, zip);
            }
            return cancelled ? Optional.empty() : Optional.of(tally);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            workers.shutdownNow();
        }
    }

    private void dispatch(ExecutorService workers) {
        List<Cases.Item> items = waiting;
        waiting = new ArrayList<>();
        running.add(workers.submit(() -> Finished.of(calculate(items))));
    }

    /** Watching each row on its own takes longer than most rows do, so that is done only if they fail together. */
    private List<Outcome> calculate(List<Cases.Item> items) {
        Supplier<List<Outcome>> all = () -> items.stream().map(this::calculate).toList();
        try {
            return items.size() == 1 ? all.get() : Watchdog.run(0, all::get);
        } catch (ExecutionException e) {
            return Thread.currentThread().isInterrupted() ? List.of() : all.get();
        }
    }

    private void collect(int leaveRunning, Spool spool, ZipOutputStream zip, Predicate<Tally> progress) {
        try {
            while (running.size() > leaveRunning && !cancelled) {
                Finished finished = running.pop().get();
                spool.add(finished.block);
                tally = new Tally(tally.done + finished.tally.done, tally.refused + finished.tally.refused);
                for (Map.Entry<String, byte[]> report : finished.reports.entrySet()) {
                    zip.putNextEntry(new ZipEntry(report.getKey()));
                    zip.write(report.getValue());
                }
                cancelled = !progress.test(tally);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            cancelled = true;
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    private Outcome calculate(Cases.Item item) {
        try {
            Case prepared = new Case(cases.method(), item.document(), order.defaults);
            Figured figured = prepared.figure();
            List<Step> results = new ArrayList<>(figured.steps());
            results.removeIf(step -> order.results.isEmpty()
                    ? step.working().origin() == Origin.DEFAULT
                    : !order.results.contains(step.id()));
            String findings = figured.findings().stream()
                    .map(finding -> finding.level().label() + ": " + finding.describe())
                    .collect(joining(" "));
            Optional<byte[]> pdf = order.format == Format.ZIP
                    ? Optional.of(Report.of(prepared, prepared.calculate(), order.filing)
                            .pdf(order.paper))
                    : Optional.empty();
            return new Outcome(item.row(), item.id(), "", findings, results, pdf);
        } catch (RuntimeException e) {
            RuntimeException located = e instanceof InputRefusedException refused ? refused.located(item.locate()) : e;
            return new Outcome(
                    item.row(),
                    item.id(),
                    requireNonNullElse(located.getMessage(), located.toString()),
                    "",
                    List.of(),
                    Optional.empty());
        }
    }

    private void write(Spool spool, OutputStream out, ZipOutputStream zip) throws IOException {
        List<String> absent = order.results.stream()
                .filter(id ->
                        spool.columns().stream().noneMatch(column -> column.id().equals(id)))
                .toList();
        if (!absent.isEmpty() && tally.done > tally.refused) {
            throw InputRefusedException.at(
                    "result", "result", "No case has the result " + Wording.quoted(absent.get(0)) + ". Check its id.");
        }
        switch (order.format) {
            case CSV -> spool.writeCsv(out);
            case XLSX -> writeWorkbook(spool, out);
            case ZIP -> {
                zip.putNextEntry(new ZipEntry("results.csv"));
                spool.writeCsv(zip);
                zip.finish();
            }
        }
    }

    private void writeWorkbook(Spool spool, OutputStream out) throws IOException {
        try (XlsxOutput book = new XlsxOutput(out)) {
            book.sheet(
                    "Results",
                    1,
                    XlsxOutput.Column.of(IntStream.range(0, spool.headings().size())
                            .map(i -> i == 0 ? 7 : i == 2 || i == 3 ? 40 : 18)
                            .toArray()));
            spool.writeTo(book);
            book.sheet("About", 0, XlsxOutput.Column.of(45, 90));
            book.row(
                    Output.Style.TITLE,
                    List.of(cases.method().method().title() + ": plug-in "
                            + cases.method().version() + ", defaults " + order.defaults.version()));
            for (String note : cases.notes()) {
                book.row(Output.Style.PLAIN, List.of(note));
            }
            book.row(Output.Style.HEADING, List.of("Column", "Meaning"));
            for (Working column : spool.columns()) {
                book.row(Output.Style.PLAIN, List.of(column.id(), column.title()));
            }
        }
    }
}
