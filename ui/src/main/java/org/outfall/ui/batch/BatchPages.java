package org.outfall.ui.batch;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.outfall.core.batch.Batch;
import org.outfall.core.batch.Cases;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.load.Question;
import org.outfall.core.load.Reading;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.report.Filing;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.defaults.Library;
import org.outfall.ui.load.Parked;
import org.outfall.ui.method.Methods;
import org.outfall.ui.settings.Settings;
import org.outfall.ui.store.Parking;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Posted;

@Path("/")
public final class BatchPages {
    private final Methods methods;
    private final Library library;
    private final Settings settings;
    private final Parking parking;
    private final Jobs jobs;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance batch(Library.Shelf shelf, List<Slot> files, List<Job> recent, Posted posted);

        static native TemplateInstance job(Job job);

        private Views() {}
    }

    /**
     * A field for a file.
     *
     * @param table the id of the table that it is for; empty for the cases
     */
    public record Slot(String table, String field, String label, Parked file) {}

    BatchPages(Methods methods, Library library, Settings settings, Parking parking, Jobs jobs) {
        this.methods = methods;
        this.library = library;
        this.settings = settings;
        this.parking = parking;
        this.jobs = jobs;
    }

    @GET
    @Path("methods/{id}/batch")
    @Needs(Role.ASSESSOR)
    public Response form(@RestPath String id) {
        InstalledMethod method = methods.get(id);
        return Answers.page(
                Views.batch(library.of(method), slots(method, Posted.NOTHING), jobs.recent(id), Posted.NOTHING));
    }

    @POST
    @Path("methods/{id}/batch")
    @Needs(Role.ASSESSOR)
    public Response start(@RestPath String id, ServerRequestContext request) {
        InstalledMethod method = methods.get(id);
        Posted posted = new Posted(request);
        List<Slot> files = slots(method, posted);
        return posted.attempt(
                () -> Answers.seeOther("/batches/" + start(method, files, posted)),
                refused -> Views.batch(library.of(method), files, jobs.recent(id), refused));
    }

    @GET
    @Path("batches/{id}")
    @Needs(Role.ASSESSOR)
    public Response progress(@RestPath String id) {
        return Answers.page(Views.job(jobs.get(id)));
    }

    @POST
    @Path("batches/{id}/cancel")
    @Needs(Role.ASSESSOR)
    public Response cancel(@RestPath String id) {
        jobs.cancel(id);
        return Answers.seeOther("/batches/" + id);
    }

    @GET
    @Path("batches/{id}/output")
    @Needs(Role.ASSESSOR)
    public Response output(@RestPath String id) {
        Job job = jobs.get(id);
        if (!job.isDone()) {
            throw Failure.conflict("This batch has no output. " + job.describe());
        }
        StreamingOutput content = out -> jobs.copyOutput(id, out);
        return Answers.download(
                content,
                MediaType.APPLICATION_OCTET_STREAM,
                job.fileName().replaceFirst("\\.\\w+$", "") + " results",
                job.format().ending());
    }

    private List<Slot> slots(InstalledMethod method, Posted posted) {
        return Stream.concat(
                        Stream.of(new Slot("", "file", "Cases", Parked.from(posted, "file", parking))),
                        method.tables().stream()
                                .map(table -> new Slot(
                                        table.id(),
                                        "table." + table.id(),
                                        table.label(),
                                        Parked.from(posted, "table." + table.id(), parking))))
                .toList();
    }

    private String start(InstalledMethod method, List<Slot> files, Posted posted) {
        Parked sheet = files.get(0).file;
        if (!sheet.exists()) {
            throw InputRefusedException.at("file", "Cases", "Choose a file.");
        }
        Reading reading = Reading.of(
                posted::text,
                Reading.columns(posted.text("column")
                        .lines()
                        .filter(line -> !line.isBlank())
                        .toList()));
        Map<String, Spreadsheet> tables = files.stream()
                .skip(1)
                .filter(slot -> slot.file.exists())
                .collect(Collectors.toMap(Slot::table, slot -> slot.file.open(parking, reading)));
        Batch.Order order = new Batch.Order(
                library.published(method, posted.text("defaults"))
                        .orElseThrow(
                                () -> InputRefusedException.at("defaults", "Defaults", "Choose a published version.")),
                Batch.Format.ofFile("." + posted.text("format")).orElse(Batch.Format.XLSX),
                Set.of(),
                Filing.unsaved(settings.agency(), settings.logo()),
                settings.paper());
        return jobs.start(
                sheet.name(),
                new Cases(method, sheet.open(parking, reading), tables, reading, Question.AS_FIELD),
                order);
    }
}
