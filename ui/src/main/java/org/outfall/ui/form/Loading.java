package org.outfall.ui.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outfall.api.TableParameter;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.InputJsonWriter;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.load.Loaded;
import org.outfall.core.load.Reading;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Case;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.load.Parked;
import org.outfall.ui.load.Preview;
import org.outfall.ui.store.Parking;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Posted;

/** Takes a form to the preview of a file, and back again with its rows. What was on the form is parked meanwhile. */
@Singleton
final class Loading {
    private final Parking parking;
    private final Forms forms;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance preview(Preview preview);

        private Views() {}
    }

    Loading(Parking parking, Forms forms) {
        this.parking = parking;
        this.forms = forms;
    }

    /** Tells whether a post comes from the preview, and not from the form. */
    static boolean isUnderWay(Posted posted) {
        return posted.has("waiting");
    }

    Response begin(FormView form, Posted posted) {
        Case prepared = form.attempt().prepared();
        TableParameter table = prepared.method().table(form.command().table());
        String pasted = posted.text("pasted." + table.id());
        Parked file = Parked.from(posted, "file." + table.id(), parking);
        if (!file.exists() && pasted.isBlank()) {
            return Answers.page(
                    422,
                    FormPages.Views.form(form.with(
                            new Alert("Choose a file or paste some cells, and then press Preview.", List.of()))));
        }
        String waiting = parking.park(InputJsonWriter.compact(prepared.document()));
        return show(preview(
                form.path(),
                form.base(),
                waiting,
                table,
                file.exists() ? file : new Parked("pasted cells", parking.park(pasted.getBytes(UTF_8))),
                () -> Reading.UNAIDED));
    }

    Response resume(InstalledMethod method, Posted posted, @Nullable Saved base) {
        String command = posted.text("command");
        InputDocument document = InputJsonReader.read(parking.fetch(posted.text("waiting")));
        if (command.equals("cancel")) {
            return back(document, base);
        }
        TableParameter table = method.table(posted.text("table"));
        Preview preview = preview(
                FormView.pathOf(method.id(), base),
                base,
                posted.text("waiting"),
                table,
                Parked.from(posted, "file", parking),
                () -> Preview.readingOf(posted));
        if (!preview.isReady() || !Set.of("replace", "append").contains(command)) {
            return show(preview);
        }
        return back(
                requireNonNull(preview.loaded())
                        .into(document, command.equals("append") ? document.rows(table.id()) : List.of()),
                base);
    }

    private Preview preview(
            String path,
            @Nullable Saved base,
            String waiting,
            TableParameter table,
            Parked file,
            Supplier<Reading> answers) {
        int revision = base == null ? 0 : base.revision().number();
        int present =
                InputJsonReader.read(parking.fetch(waiting)).rows(table.id()).size();
        try {
            Reading reading = answers.get();
            return new Preview(
                    path,
                    revision,
                    waiting,
                    table,
                    present,
                    file,
                    reading,
                    Loaded.of(file.open(parking, reading), table, reading),
                    "");
        } catch (InputRefusedException e) {
            Problem problem = e.problems().get(0);
            return new Preview(
                    path,
                    revision,
                    waiting,
                    table,
                    present,
                    file,
                    Reading.UNAIDED,
                    null,
                    (problem.field().equals("document") ? "" : problem.place() + ": ") + problem.message());
        }
    }

    private static Response show(Preview preview) {
        return Answers.page(preview.loaded() == null ? 422 : 200, Views.preview(preview));
    }

    private Response back(InputDocument document, @Nullable Saved base) {
        return Answers.page(FormPages.Views.form(forms.open(document, base, Command.LOADED)));
    }
}
