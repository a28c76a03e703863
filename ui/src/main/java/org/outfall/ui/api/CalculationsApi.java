package org.outfall.ui.api;

import org.outfall.ui.web.Answers;
import org.outfall.core.calculation.CalculationJson;
import jakarta.ws.rs.Consumes;
import java.io.IOException;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonReader;
import java.io.InputStream;
import org.outfall.core.input.Limits;
import jakarta.ws.rs.core.MediaType;
import org.outfall.ui.method.Methods;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.core.Response;

import jakarta.ws.rs.Path;

@Path("/api/v1/calculations")
public final class CalculationsApi {
    private final Methods methods;

    CalculationsApi(Methods methods) {
        this.methods = methods;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response calculate(InputStream body) throws IOException {
        InputDocument document = InputJsonReader.read(Limits.read(body));
        return Answers.json(CalculationJson.of(methods.prepare(document).calculate(), document.titleBlock()));
    }
}
