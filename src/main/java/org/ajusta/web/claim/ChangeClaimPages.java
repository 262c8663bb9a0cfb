package org.ajusta.web.claim;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.ajusta.account.Role;
import org.ajusta.claim.Abilities;
import org.ajusta.claim.Claim;
import org.ajusta.claim.Claims;
import org.ajusta.claim.Family;
import org.ajusta.http.Caller;
import org.ajusta.web.Visit;
import org.ajusta.web.form.FormData;
import org.jboss.resteasy.reactive.RestPath;

/** New figures for an existing claim. What that means follows from who asks and from the claim's state. */
@Path("/claims")
@RolesAllowed({Role.CONTRACTORS, Role.REVIEWERS})
public class ChangeClaimPages {
    @Inject
    Visit visit;

    @Inject
    Caller caller;

    @Inject
    Claims claims;

    @Inject
    EntryFlow flow;

    @GET
    @Path("{id}/edit")
    public Response editForm(@RestPath long id) {
        Claim claim = claims.abilities(visit.actor(), id).require(can -> can.editable() || can.correctable());
        return open(inPlace(claim), claim);
    }

    @POST
    @Path("{id}/edit")
    public Response edit(@RestPath long id) {
        return flow.post(inPlace(claims.get(visit.actor(), id)));
    }

    @GET
    @Path("{id}/amend")
    public Response amendForm(@RestPath long id) {
        Claim claim = claims.abilities(visit.actor(), id).require(Abilities::amendable);
        Family family = claims.family(visit.actor(), id);
        family.requireNonePending();
        return open(amendment(claim), family.standing());
    }

    @POST
    @Path("{id}/amend")
    public Response amend(@RestPath long id) {
        return flow.post(amendment(claims.get(visit.actor(), id)));
    }

    private Response open(Entry entry, Claim figures) {
        FormData data = FormData.empty()
                .put(
                        entry.fields(),
                        EntryFlow.INPUTS,
                        entry.agreed().clause().asAsked(figures.inputValues()),
                        caller.wording());
        return flow.open(entry, data.put("seen", figures.amount == null ? "" : figures.amount.toPlainString()), "");
    }

    private Entry inPlace(Claim claim) {
        return new Entry(
                visit.actor().reviewer() ? Entry.Purpose.CORRECT : Entry.Purpose.EDIT,
                claim.contract,
                claim.contract.clause(claim.clause),
                claim,
                claim.alreadySettled,
                "/claims/" + claim.id + "/edit");
    }

    private Entry amendment(Claim claim) {
        return new Entry(
                Entry.Purpose.AMEND,
                claim.contract,
                claim.contract.clause(claim.clause),
                claim,
                claims.family(visit.actor(), claim.id).settled(),
                "/claims/" + claim.id + "/amend");
    }
}
