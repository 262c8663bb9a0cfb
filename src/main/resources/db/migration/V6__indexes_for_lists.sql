-- These two end with the other columns that their lists filter on. Without them PostgreSQL prefers the primary key
-- for a common party or status, and reads past every newer row of the others.
drop index notice_by_party;
create index notice_by_party on notice (party, id desc, actor_id, only_person_id);
create index claim_by_status on claim (status, id desc, authority_id, submitted_at);

create index claim_by_assignee on claim (assignee_id, id desc);
create index claim_by_submission on claim (submitted_at, id);
create index claim_held_by_firm on claim (firm_id, held, contract_id);

-- claim_paid starts with the same column.
drop index claim_by_payment_run;
