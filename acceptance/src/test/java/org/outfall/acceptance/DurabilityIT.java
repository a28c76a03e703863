package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DurabilityIT {
    @Test
    void anAcknowledgedSaveSurvivesAKill() {
        Path data = Product.scratch().resolve("a folder named ${oddly}");
        Map<String, Integer> acknowledged = new HashMap<>();
        try (Server server = new Server(data)) {
            for (int area = 1000; area <= 20_000; area += 1000) {
                acknowledged.put(server.save(Documents.sump("Saved", area)), area);
            }
            server.kill();
        }
        try (Server server = new Server(data)) {
            acknowledged.forEach((id, area) -> assertThat(
                            server.get("/api/v1/assessments/" + id).jsonPath().getDouble("results.rog_daily.value"))
                    .isCloseTo(0.013 * area, within(1e-4)));
        }
    }
}
