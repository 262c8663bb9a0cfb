package org.ajusta.contract;

import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Set;
import org.ajusta.account.Access;
import org.ajusta.account.Actor;
import org.ajusta.account.Authority;
import org.ajusta.account.Firm;
import org.ajusta.account.Role;
import org.ajusta.audit.AuditEntry;
import org.ajusta.audit.Changes;
import org.ajusta.audit.Reasons;
import org.ajusta.audit.Subject;
import org.ajusta.audit.Trail;
import org.ajusta.index.IndexStore;
import org.ajusta.rules.AgreedClause;
import org.ajusta.rules.field.Scalar;
import org.ajusta.rules.series.Indices;
import org.ajusta.store.Cursors;
import org.ajusta.store.Json;
import org.ajusta.store.Service;
import org.ajusta.store.Slice;
import org.ajusta.store.Where;
import org.ajusta.store.Writes;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** Creates, amends and finds contracts. */
@Service
public class Contracts {
    public static final int PAGE_SIZE = 50;

    @Inject
    EntityManager entities;

    @Inject
    IndexStore indices;

    @Inject
    ContractFinder finder;

    @Inject
    Trail trail;

    @Inject
    Event<ContractChanged> changed;

    @Writes
    public Contract create(Actor actor, String authorityId, String firmId, ContractDraft draft) {
        Access.require(actor, Role.ADMIN, Role.REVIEWER);
        var contract = new Contract();
        contract.authority = Authority.<Authority>findByIdOptional(authorityId)
                .orElseThrow(() -> Refusal.invalid(
                        "authority", Text.of("contract.unknown-authority", Scalar.excerpt(authorityId))));
        if (!Access.actsFor(actor, authorityId)) {
            throw Refusal.forbidden();
        }
        contract.firm = Firm.<Firm>findByIdOptional(firmId)
                .orElseThrow(() -> Refusal.invalid("firm", Text.of("contract.unknown-firm", Scalar.excerpt(firmId))));
        contract.authorityId = authorityId;
        contract.firmId = firmId;
        check(contract, draft);
        contract.changeNumber = nextChange();
        contract.take(draft);
        contract.persist();
        announce(actor, contract, Text.of("contract.history.created"), "");
        return contract;
    }

    /** The parties never change. {@code seenRevision}, if given, is the revision that the amendment was written against. */
    @Writes
    public Contract amend(
            Actor actor, long id, ContractDraft draft, @Nullable Integer seenRevision, @Nullable String reason) {
        Access.require(actor, Role.ADMIN, Role.REVIEWER);
        Contract contract = get(actor, id);
        String why = Reasons.required(reason);
        if (seenRevision != null && seenRevision != contract.revision) {
            throw Refusal.conflict("contract-changed", Text.of("contract.changed-meanwhile"));
        }
        check(contract, draft);
        List<Text> changes = Changes.between(ContractDraft.of(contract).facts(), draft.facts());
        if (changes.isEmpty()) {
            throw Refusal.invalid("", Text.of("contract.nothing-changed"));
        }
        contract.changeNumber = nextChange();
        contract.take(draft);
        contract.revision++;
        announce(actor, contract, Text.of("contract.history.amended", changes), why);
        return contract;
    }

    public Contract get(Actor actor, long id) {
        return Access.visible(actor, entities.find(Contract.class, id));
    }

    /** Newest first. {@code words} are looked for in the number, the title and the firm's name. */
    public Slice<Contract> list(Actor actor, String words, @Nullable String after, int size) {
        long beforeId = after == null ? Long.MAX_VALUE : Cursors.id(after);
        Where where = Access.scope(actor, "k").and("k.id < ?", beforeId);
        if (!words.isBlank()) {
            where.and("k.id in ?", finder.contracts(actor, words, Set.copyOf(finder.firms(words)), beforeId, size + 1));
        }
        List<Contract> found = where.bind(entities.createQuery(
                        Contract.WITH_PARTIES + where.clause() + " order by " + Access.leadingColumn(actor, "k")
                                + "k.id desc",
                        Contract.class))
                .setMaxResults(size + 1)
                .getResultList();
        return Slice.of(found, size, contract -> contract.id.toString());
    }

    public List<AuditEntry> history(Actor actor, long id) {
        return trail.history(Subject.Type.CONTRACT.of(get(actor, id).id));
    }

    private long nextChange() {
        return entities.createQuery("select coalesce(max(changeNumber), 0) + 1 from Contract", Long.class)
                .getSingleResult();
    }

    private void check(Contract contract, ContractDraft draft) {
        Indices known = indices.current();
        Refusal.ifAny(draft.clauses().stream()
                .flatMap(each -> SeriesNamed.unknown(
                        AgreedClause.termFields(each.clause()),
                        each.terms(),
                        known,
                        ContractDraft.place(each.clause()) + ".terms")
                        .stream())
                .toList());
        String number = draft.particulars().get(ContractDraft.NUMBER);
        if (!number.equals(contract.number)
                && Contract.count("authorityId = ?1 and number = ?2", contract.authorityId, number) > 0) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "duplicate-contract",
                    List.of(ContractDraft.NUMBER.problem("contract.number-taken", number)));
        }
    }

    private void announce(Actor actor, Contract contract, Text what, String reason) {
        trail.record(
                actor,
                Subject.Type.CONTRACT.of(contract.id),
                what,
                reason,
                Json.write(List.of(contract.startDate, contract.endDate, Json.tree(contract.clauses))));
        changed.fire(new ContractChanged(contract, actor, Text.of("contract.cause", contract.revision)));
    }
}
