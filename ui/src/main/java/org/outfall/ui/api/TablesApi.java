package org.outfall.ui.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.outfall.api.TableParameter;
import org.outfall.core.batch.Cases;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.grid.XlsxOutput;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Json;
import org.outfall.core.load.BlankSheets;
import org.outfall.core.load.Loaded;
import org.outfall.core.load.Question;
import org.outfall.core.load.Reading;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Failure;

@Path("/api/v1")
public final class TablesApi {
    private final Methods methods;

    TablesApi(Methods methods) {
        this.methods = methods;
    }

    @POST
    @Path("methods/{id}/tables/{table}")
    @Needs(Role.VIEWER)
    public Response read(
            @RestPath String id,
            @RestPath String table,
            @RestQuery @DefaultValue("") String sheet,
            @RestQuery("header-row") @DefaultValue("") String headerRow,
            @RestQuery @DefaultValue("") String decimal,
            @RestQuery @DefaultValue("") String dates,
            @RestQuery @DefaultValue("") String encoding,
            @RestQuery List<String> column,
            InputStream body)
            throws IOException {
        TableParameter declared = methods.get(id).table(table);
        Reading reading = new Reading(sheet, headerRow, decimal, dates, encoding, Reading.columns(column));
        Loaded loaded = Loaded.of(Spreadsheet.of("The file", Body.bytes(body), encoding), declared, reading)
                .settled(Question.AS_QUERY);
        InputRefusedException.throwIfAny(loaded.flaws());
        return Answers.json(json -> {
            json.writeStartObject();
            Json.objects(json, "rows", loaded.rows(), row -> {
                for (Map.Entry<String, String> cell : row.cells().entrySet()) {
                    json.writeStringField(cell.getKey(), cell.getValue());
                }
            });
            loaded.describe(json);
            json.writeEndObject();
        });
    }

    @GET
    @Path("methods/{id}/tables/{table}/template.{ending}")
    @Needs(Role.VIEWER)
    public Response template(@RestPath String id, @RestPath String table, @RestPath String ending) throws IOException {
        TableParameter declared = methods.get(id).table(table);
        return switch (ending) {
            case "xlsx" ->
                Answers.download(BlankSheets.xlsx(List.of(declared)), XlsxOutput.MEDIA_TYPE, declared.label(), ending);
            case "csv" ->
                Answers.download(BlankSheets.csv(declared), "text/csv;charset=UTF-8", declared.label(), ending);
            default -> throw Failure.notFound("A blank table comes as template.xlsx or template.csv.");
        };
    }

    @GET
    @Path("methods/{id}/batch-template.xlsx")
    @Needs(Role.VIEWER)
    public Response batchTemplate(@RestPath String id) throws IOException {
        return Answers.download(
                BlankSheets.xlsx(Cases.templates(methods.get(id))), XlsxOutput.MEDIA_TYPE, id + " batch", "xlsx");
    }
}
