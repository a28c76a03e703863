package org.outfall.sumps;

import static org.outfall.sumps.Inputs.AIR_BASIN;
import static org.outfall.sumps.Inputs.COUNTY;
import static org.outfall.sumps.Inputs.FACILITY;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.outfall.api.Named;
import org.outfall.api.Text;
import org.outfall.api.Worksheet;

/** Gives each facility, county and air basin one spelling, so that "KERN" and "Kern County" are totalled together. */
final class Gazetteer {
    private static final String NO_COUNTY = "County not given";
    private static final Named COUNTY_NAME = Named.of("inventory_county", "County in the inventory");
    private static final Named BASIN_NAME = Named.of("inventory_basin", "Air basin in the inventory");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern KIND_OF_PLACE = Pattern.compile(" (county|co\\.?|air basin|basin)$");

    private final Map<String, String> keys = new HashMap<>();
    private final Map<String, String> placeKeys = new HashMap<>();
    private final Map<String, String> facilities = new HashMap<>();
    private final Map<String, String> counties = new HashMap<>();
    private final Map<String, String> basins = new HashMap<>();

    record Site(String basin, String county) {
        boolean hasCounty() {
            return !county.equals(NO_COUNTY);
        }
    }

    /** The publication's spelling is used where it has one, and otherwise the first that is met. */
    Gazetteer(Worksheet sheet) {
        sheet.keys(Baseline.TABLE).forEach(key -> counties.put(placeKey(key.get(0)), key.get(0)));
        sheet.keys("air_basins")
                .forEach(codeAndName -> codeAndName.forEach(name -> basins.put(placeKey(name), codeAndName.get(0))));
    }

    String facility(Worksheet row) {
        return row.entered(FACILITY)
                .map(name -> facilities.computeIfAbsent(
                        keys.computeIfAbsent(name.value(), Gazetteer::key), first -> name.value()))
                .orElse("Facility not given");
    }

    Site site(Worksheet row) {
        Text county = row.label(
                COUNTY_NAME,
                row.entered(COUNTY).map(name -> spelling(counties, name)).orElse(NO_COUNTY));
        Text basin = row.entered(AIR_BASIN)
                .map(name -> row.label(BASIN_NAME, spelling(basins, name)))
                .or(() -> basinOf(row, county))
                .orElseGet(() -> row.label(BASIN_NAME, "Basin not given"));
        return new Site(basin.value(), county.value());
    }

    private static Optional<Text> basinOf(Worksheet row, Text county) {
        return row.find(Baseline.TABLE, county).map(listed -> {
            row.mention(Publication.AIR_BASIN);
            return listed.text("air_basin", BASIN_NAME);
        });
    }

    private String spelling(Map<String, String> known, Text name) {
        return known.computeIfAbsent(
                placeKeys.computeIfAbsent(name.value(), Gazetteer::placeKey), first -> name.value());
    }

    private static String placeKey(String name) {
        return KIND_OF_PLACE.matcher(key(name)).replaceFirst("");
    }

    private static String key(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }
}
