package org.ajusta.http;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.MediaType;

/** Keeps forms and the API apart, since the CSRF filter checks forms and lets every other body through. */
@ApplicationScoped
class RequestShape {
    private static final int BEFORE_AUTHENTICATION = 400;

    static boolean isApi(RoutingContext request) {
        return request.normalizedPath().startsWith("/api/");
    }

    static boolean reads(RoutingContext request) {
        HttpMethod method = request.request().method();
        return method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD) || method.equals(HttpMethod.OPTIONS);
    }

    void register(@Observes Filters filters) {
        filters.register(RequestShape::check, BEFORE_AUTHENTICATION);
    }

    private static void check(RoutingContext request) {
        if (reads(request)) {
            request.next();
            return;
        }
        String type = requireNonNullElse(request.request().getHeader(HttpHeaders.CONTENT_TYPE), "")
                .split(";", -1)[0]
                .strip();
        boolean form = type.equals(MediaType.APPLICATION_FORM_URLENCODED) || type.equals(MediaType.MULTIPART_FORM_DATA);
        if (isApi(request)) {
            // curl labels any body as a form unless told otherwise.
            if (form || type.isEmpty()) {
                request.request().headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON);
            }
            request.next();
        } else if (form || request.normalizedPath().startsWith("/q/")) {
            request.next();
        } else {
            request.response().setStatusCode(415).end();
        }
    }
}
