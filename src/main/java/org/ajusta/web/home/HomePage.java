package org.ajusta.web.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.ajusta.web.Visit;

@Path("/")
@PermitAll
public class HomePage {
    @Inject
    Visit visit;

    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance welcome();
    }

    @GET
    public Response home() {
        return visit.show(Templates.welcome());
    }
}
