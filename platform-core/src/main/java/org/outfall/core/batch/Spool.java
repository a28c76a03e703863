package org.outfall.core.batch;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Working;
import org.outfall.core.grid.CsvOutput;
import org.outfall.core.grid.Output;
import org.outfall.core.input.Wording;

/**
 * Holds the outcomes in a file until the last is in. Rows take different steps, so only then are the columns of the
 * output known.
 */
final class Spool implements Closeable {
    private static final int BLOCKS_AT_ONCE = 16;

    private final FileChannel file = FileChannel.open(
            Files.createTempFile("outfall", ".batch"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Working> columns = new ArrayList<>();
    private final List<Stored> blocks = new ArrayList<>();

    private record Stored(long start, int length, List<Integer> positions) {}

    Spool() throws IOException {}

    void add(Block block) throws IOException {
        block.columns().stream()
                .filter(column -> positions.putIfAbsent(column.id(), columns.size()) == null)
                .forEachOrdered(columns::add);
        blocks.add(new Stored(
                file.position(),
                block.packed().remaining(),
                block.columns().stream()
                        .map(column -> positions.get(column.id()))
                        .toList()));
        while (block.packed().hasRemaining()) {
            file.write(block.packed());
        }
    }

    List<Working> columns() {
        return columns;
    }

    List<String> headings() {
        return Stream.concat(
                        Block.LEADING.stream(),
                        columns.stream().map(column -> Wording.withUnit(column.id(), Unit.of(column.unit()))))
                .toList();
    }

    void writeTo(Output output) throws IOException {
        output.row(Output.Style.HEADING, headings());
        for (Stored block : blocks) {
            write(block, output);
        }
    }

    /** Printing the numbers takes long enough to share among the cores. */
    void writeCsv(OutputStream out) throws IOException {
        try (Output csv = new CsvOutput(out)) {
            csv.row(Output.Style.HEADING, headings());
        }
        for (int from = 0; from < blocks.size(); from += BLOCKS_AT_ONCE) {
            for (ByteArrayOutputStream lines :
                    blocks.subList(from, Math.min(blocks.size(), from + BLOCKS_AT_ONCE)).parallelStream()
                            .map(this::csv)
                            .toList()) {
                lines.writeTo(out);
            }
        }
    }

    private ByteArrayOutputStream csv(Stored block) {
        ByteArrayOutputStream lines = new ByteArrayOutputStream(2 * block.length);
        try (Output csv = CsvOutput.continuing(lines)) {
            write(block, csv);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    private void write(Stored block, Output output) throws IOException {
        ByteBuffer packed = ByteBuffer.allocate(block.length);
        while (packed.hasRemaining()) {
            if (file.read(packed, block.start + packed.position()) < 0) {
                throw new EOFException("The batch's working file is cut short");
            }
        }
        Block.write(
                packed.flip(),
                block.positions.stream().mapToInt(Integer::intValue).toArray(),
                columns.size(),
                output);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
