package org.ajusta.web.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.ajusta.web.Visit;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Holds a form that was sent after its session ended, so that it can be sent again. The server keeps none of it. */
@Path(Visit.UNSENT)
@PermitAll
public class UnsentFormPage {
    @Inject
    Visit visit;

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance unsent(String action, Map<String, List<String>> boxes, boolean multipart);
    }

    @POST
    public Response hold(@RestQuery @Nullable String to, @RestHeader("Content-Type") String type) {
        return visit.show(Templates.unsent(
                Visit.localPath(to), visit.posted().withoutSecrets(), type.startsWith(MediaType.MULTIPART_FORM_DATA)));
    }
}
