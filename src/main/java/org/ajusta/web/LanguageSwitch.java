package org.ajusta.web;

import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.ajusta.http.Caller;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/language/{language: en|fr}")
@PermitAll
public class LanguageSwitch {
    @Inject
    Visit visit;

    @GET
    public Response choose(@RestPath String language, @RestQuery @Nullable String next) {
        visit.setCookie(Caller.LANGUAGE_COOKIE, language, Duration.ofDays(365));
        return visit.redirect(Visit.localPath(next));
    }
}
