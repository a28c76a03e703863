package org.outfall.acceptance;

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
}
