package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;

/** Input documents whose results are worked out by separate arithmetic. */
final class Documents {
    static final String AWKWARD_TITLE = "Muñoz <i>µg/m³ ≥ 5</i> {x}";

    private Documents() {}

    /** One secondary sump of heavy crude, which emits 0.013 lb a day for each square foot (CARB 1993, Table I). */
    static String sump(String title, int squareFeet) {
        return """
                {"method": "carb-sumps", "title": "%s", "inputs": {"sumps": [{"type": "secondary", "area": %d}]}}
                """.formatted(title, squareFeet);
    }

    /** Example 1 of the OECD scenario, which needs 153 sites. */
    static String oilWell(String title) {
        return """
                {"method": "oecd-oilwell", "title": "%s", "inputs": {"production_volume": "16000 kg/yr"}}
                """.formatted(title);
    }

    /** The example of the OECD's fragrance scenario, with these members added to the document. */
    static String fragrance(double volume, String members) {
        return """
        {"method": "oecd-fragrance", %s
         "inputs": {"production_volume": %s, "vapor_pressure": 0.1, "molecular_weight": 100}}
        """.formatted(members, volume);
    }

    /** The sumps' defaults, with another factor for secondary sumps of heavy crude. */
    static byte[] sumpDefaults(Server server, double factor, String citation) throws IOException {
        JsonNode defaults = new ObjectMapper()
                .readTree(server.get("/api/v1/defaults/carb-sumps/1993").asByteArray());
        defaults.path("constants")
                .valueStream()
                .filter(constant -> constant.path("id").asText().equals("factor_heavy_secondary"))
                .forEach(
                        constant -> ((ObjectNode) constant).put("value", factor).put("citation", citation));
        return defaults.toString().getBytes(UTF_8);
    }
}
