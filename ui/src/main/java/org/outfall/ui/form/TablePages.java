package org.outfall.ui.form;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outfall.api.TableParameter;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.InputJsonWriter;
import org.outfall.core.input.Limits;
import org.outfall.ui.store.Parking;
import org.outfall.ui.web.Posted;

/** Keeps a table whole while the form holds one page of it. */
@Singleton
final class TablePages {
    private final Parking parking;

    TablePages(Parking parking) {
        this.parking = parking;
    }

    TablePage first(TableParameter table, List<Map<String, String>> rows) {
        return page(table, rows, 0, "");
    }

    /** Lays the posted page over the parked rows, and then adds, removes or turns the page as the command says. */
    TablePage read(TableParameter table, Posted posted, Command command) {
        String id = table.id();
        String ticket = posted.text("parked." + id);
        List<Map<String, String>> rows = new ArrayList<>(
                ticket.isEmpty()
                        ? List.of()
                        : InputJsonReader.read(parking.fetch(ticket)).rows(id));
        int from = Math.min(posted.count("from." + id), rows.size());
        int to = from + Math.min(posted.count("shown." + id), TablePage.SIZE);
        for (int index = from; index < to; index++) {
            Map<String, String> row = row(table, posted, "in." + id + "." + (index + 1) + ".");
            if (index < rows.size()) {
                rows.set(index, row);
            } else {
                rows.add(row);
            }
        }
        String drawn = posted.text("drawn." + id);
        if (command.is(Command.ADD, table) && rows.size() < Limits.ROWS) {
            rows.add(Map.of());
            return page(table, rows, rows.size() - 1, drawn);
        }
        if (command.is(Command.REMOVE, table) && command.number() > from && command.number() <= to) {
            Map<String, String> removed = rows.remove(command.number() - 1);
            return page(table, rows, from, drawn).without(removed);
        }
        if (command.is(Command.RESTORE, table) && command.number() > 0) {
            int index = Math.min(command.number() - 1, rows.size());
            rows.add(index, row(table, posted, "removed." + id + "."));
            return page(table, rows, index, drawn);
        }
        if (command.is(Command.SHOW, table)) {
            int row = command.number() > 0 ? command.number() : posted.count("row." + id);
            return page(table, rows, row - 1, drawn);
        }
        return new TablePage(rows, from, ticket, drawn, Map.of());
    }

    private static Map<String, String> row(TableParameter table, Posted posted, String prefix) {
        Map<String, String> row = new LinkedHashMap<>();
        table.columns().forEach(column -> row.put(column.id(), posted.text(prefix + column.id())));
        return row;
    }

    /** The page that holds the row with this index. An empty table shows one blank row. */
    private TablePage page(TableParameter table, List<Map<String, String>> given, int index, String drawn) {
        List<Map<String, String>> rows = given.isEmpty() ? List.of(Map.of()) : given;
        if (rows.size() <= TablePage.SIZE) {
            return new TablePage(rows, 0, "", drawn, Map.of());
        }
        int from = Math.max(0, Math.min(index, rows.size() - 1)) / TablePage.SIZE * TablePage.SIZE;
        InputDocument alone = InputDocument.blank("").withInput(table.id(), new Entry.Rows(rows));
        return new TablePage(rows, from, parking.park(InputJsonWriter.compact(alone)), drawn, Map.of());
    }
}
