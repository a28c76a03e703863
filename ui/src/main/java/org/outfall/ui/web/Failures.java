package org.outfall.ui.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Limits;
import org.outfall.core.input.Problem;
import org.outfall.core.run.MethodFailedException;

/** Answers every failure with a page, or for the API with a problem. Neither shows a stack trace. */
@Singleton
public final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance failure(Failure failure);

        private Views() {}
    }

    @ServerExceptionMapper({RuntimeException.class, IOException.class, NotFoundException.class})
    public Response answer(Exception thrown, HttpServerRequest request) {
        Failure failure = failureOf(thrown);
        Response.ResponseBuilder response =
                Response.status(failure.status()).header("WWW-Authenticate", failure.status() == 401 ? "Bearer" : null);
        return Failure.isForPrograms(request.path())
                ? response.type(Failure.JSON).entity(failure.json()).build()
                : response.type(Answers.HTML)
                        .entity(Views.failure(failure).render())
                        .build();
    }

    /** The check of a form's token answers with a bare 400. */
    @ServerResponseFilter
    public void explainMissingToken(ContainerResponseContext response) {
        if (response.getStatus() == 400 && !response.hasEntity()) {
            Failure failure = new Failure(
                    403,
                    "This form is out of date, or the browser did not send Outfall’s cookie."
                            + " Open Outfall in another tab, then go back here and copy over what you typed.");
            response.setStatus(failure.status());
            response.setEntity(Views.failure(failure).render(), null, MediaType.valueOf(Answers.HTML));
        }
    }

    static Failure failureOf(Exception thrown) {
        if (thrown instanceof Failure.Refused refused) {
            return refused.failure();
        }
        if (thrown instanceof InputRefusedException refused) {
            int status = switch (refused.kind()) {
                case MALFORMED -> 400;
                case TOO_LARGE -> 413;
                case INVALID -> 422;
            };
            List<Problem> problems = refused.problems();
            boolean ofTheWhole = problems.size() == 1 && problems.get(0).field().equals("document");
            return new Failure(
                    status, ofTheWhole ? problems.get(0).message() : String.valueOf(refused.getMessage()), problems);
        }
        if (thrown instanceof WebApplicationException web) {
            return ofStatus(web.getResponse().getStatus());
        }
        if (thrown instanceof IOException) {
            return new Failure(400, "The request could not be read to its end.");
        }
        LOG.error("A request failed", thrown);
        return new Failure(
                500,
                thrown instanceof MethodFailedException
                        ? String.valueOf(thrown.getMessage())
                        : "Outfall failed, through no fault of your input. Its log says why. Nothing saved is affected.");
    }

    private static Failure ofStatus(int status) {
        return switch (status) {
            case 404 -> new Failure(status, "There is nothing at this address.");
            case 405 -> new Failure(status, "This address does not take that HTTP method.");
            case 413 -> new Failure(status, Limits.TOO_MANY_BYTES);
            case 415 -> Failure.NOT_JSON;
            default -> new Failure(status, "The request is not one that this address takes.");
        };
    }
}
