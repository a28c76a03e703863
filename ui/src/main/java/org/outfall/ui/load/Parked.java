package org.outfall.ui.load;

import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.load.Reading;
import org.outfall.ui.store.Parking;
import org.outfall.ui.web.Posted;
import org.outfall.ui.web.Texts;

/** A file that was sent once, and is kept while the user settles how to read it. */
public record Parked(String name, String ticket) {
    public static final Parked NONE = new Parked("", "");

    /** The file that was chosen in a field, or else the one that the page kept from before. */
    public static Parked from(Posted posted, String field, Parking parking) {
        return posted.file(field)
                .map(file -> new Parked(Texts.listed(file.name()), parking.park(file.bytes())))
                .orElseGet(() -> kept(posted, field));
    }

    public static Parked kept(Posted posted, String field) {
        return new Parked(posted.text(field + ".name"), posted.text(field + ".ticket"));
    }

    public boolean exists() {
        return !ticket.isEmpty();
    }

    public Spreadsheet open(Parking parking, Reading reading) {
        return Spreadsheet.of(name, parking.fetch(ticket), reading.encoding());
    }
}
