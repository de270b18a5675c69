const revising = (change: string) => `
CREATE TRIGGER claim_block_${change.toLowerCase()} AFTER ${change} ON claims BEGIN
  INSERT INTO claim_blocks VALUES (old.id / 1024, 1) ON CONFLICT DO UPDATE SET revision = revision + 1;
END;`;

/** Windows search and sort claims in memory (`services/claims/finder`), so no write pays for an index of each order. */
export const claimLists = `
DROP INDEX claims_by_words;
DROP INDEX claims_by_type;
DROP INDEX claims_by_date;
DROP INDEX claims_by_charge;
DROP INDEX claims_by_payment;
DROP INDEX claims_in_partner_order;
DROP INDEX claims_in_status_order;
ALTER TABLE claims DROP COLUMN words;

-- Which runs of 1,024 claims have changed. New claims show by their ids.
CREATE TABLE claim_blocks (block INTEGER PRIMARY KEY, revision INTEGER NOT NULL) STRICT;
${revising('UPDATE')}
${revising('DELETE')}

-- With all that the first panel adds up. The id comes before the amounts, so that an import just appends.
DROP INDEX claims_by_status;
CREATE INDEX claims_by_status ON claims (status, partner_id, id, submission, charged, open) WHERE deleted_at IS NULL;

-- An inquiry's row holds its whole answer, so lists read only these.
ALTER TABLE inquiries ADD COLUMN words TEXT
  AS (concat_ws(' ', patient, member_id, payer_name, partner_id, status, strftime('%m/%d/%Y', service_date)));
CREATE INDEX inquiries_listed
  ON inquiries (id, status, batch_set, words, patient, member_id, payer_name, service_date, created_at);
CREATE INDEX inquiries_by_status ON inquiries (status, partner_id, batch_set);

CREATE INDEX files_refused ON files (id) WHERE outcome = 'refused';

-- A short span is found by its start, in audit_spans_by_thing.
CREATE INDEX audit_spans_long ON audit_spans (kind, first, last) WHERE last - first > 1000;
`;
