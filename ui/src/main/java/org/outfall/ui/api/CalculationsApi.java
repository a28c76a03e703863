package org.outfall.ui.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.outfall.core.analysis.Analyst;
import org.outfall.core.calculation.CalculationJson;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.Limits;
import org.outfall.core.run.Case;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;

@Path("/api/v1")
public final class CalculationsApi {
    private final Methods methods;

    CalculationsApi(Methods methods) {
        this.methods = methods;
    }

    @POST
    @Path("calculations")
    @Needs(Role.VIEWER)
    @Consumes(MediaType.APPLICATION_JSON)
    public Response calculate(InputStream body) throws IOException {
        Case prepared = methods.prepare(InputJsonReader.read(Limits.read(body)));
        return Answers.json(CalculationJson.of(Analyst.calculate(prepared), prepared.document()));
    }
}
