package org.ajusta.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.inject.Inject;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.ajusta.api.ProblemJson;
import org.ajusta.http.Caller;
import org.ajusta.http.Statuses;
import org.ajusta.text.Problem;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Turns whatever goes wrong into a page or, on the API, into a problem document. Neither ever holds a stack trace. */
class Failures {
    @Inject
    Caller caller;

    @Inject
    Visit visit;

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance failure(int status, List<Problem> problems, @Nullable String requestId);
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        return answer(Statuses.of(refusal), refusal, null);
    }

    @ServerExceptionMapper(UnauthorizedException.class)
    Response notSignedIn() {
        if (!caller.wantsJson()) {
            return visit.redirect("/login?next=" + Visit.encode(visit.returnPath()));
        }
        var refusal = new Refusal(Refusal.Kind.FORBIDDEN, "unauthenticated", Text.of("refusal.no-token"));
        return Response.fromResponse(answer(401, refusal, null))
                .header("WWW-Authenticate", "Bearer")
                .build();
    }

    @ServerExceptionMapper(ForbiddenException.class)
    Response wrongRole() {
        return refused(Refusal.forbidden());
    }

    @ServerExceptionMapper({JsonProcessingException.class, MismatchedInputException.class})
    Response unreadable(JsonProcessingException failure) {
        if (failure instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()
                && !(failure.getCause() instanceof JsonProcessingException)) {
            String field = mapping.getPath().stream()
                    .map(step -> requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                    .collect(Collectors.joining("."));
            Text why = failure instanceof UnrecognizedPropertyException unknown
                    ? Text.of("field.unknown", unknown.getKnownPropertyIds())
                    : Text.of("refusal.wrong-type");
            return refused(Refusal.invalid(field, why));
        }
        var place = failure.getLocation();
        return refused(Refusal.invalid(
                "",
                Text.of(
                        "refusal.not-json",
                        place == null ? 1 : place.getLineNr(),
                        place == null ? 1 : place.getColumnNr())));
    }

    @ServerExceptionMapper
    Response rejected(WebApplicationException failure) {
        int status = failure.getResponse().getStatus();
        if (failure.getCause() instanceof JsonProcessingException json) {
            return unreadable(json);
        } else if (failure.getCause() instanceof Refusal refusal) {
            return refused(refusal);
        } else if (status >= 500) {
            return broke(failure);
        }
        return answer(
                status,
                status == 404
                        ? Refusal.notFound()
                        : new Refusal(Refusal.Kind.INVALID, "bad-request", Text.of("refusal.bad-request", status)),
                null);
    }

    @ServerExceptionMapper
    Response broke(Exception failure) {
        String requestId = UUID.randomUUID().toString();
        Log.error("Request " + requestId + " failed", failure);
        return answer(
                500, new Refusal(Refusal.Kind.INVALID, "server-error", Text.of("refusal.server-error")), requestId);
    }

    private Response answer(int status, Refusal refusal, @Nullable String requestId) {
        if (caller.wantsJson()) {
            return ProblemJson.answer(status, refusal, caller.wording(), requestId);
        }
        return visit.show(status, Templates.failure(status, refusal.problems(), requestId));
    }
}
