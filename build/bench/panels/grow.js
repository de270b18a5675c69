import { CLAIMS_IN_PATTERN } from './first-days.js';

const CLAIMS_FOR_A_PATIENT = 4;
const DAYS = 1800;

const syllables = 'MARBENKOLTISDAVRUNFELGORHAMJINLOWNEVPASQUIROSSULTEMVIKWENZOR';
const syllable = (number) => `substr('${syllables}', (${number}) % 20 * 3 + 1, 3)`;

/** SQL for the facts of an invented patient by number: 8,000 last names and 400 first names. */
const person = (number) => ({
  last: [number, `${number} / 20`, `${number} / 400`].map(syllable).join(' || '),
  first: [`${number} / 8000`, `${number} / 7`].map(syllable).join(' || '),
  born: `date('1940-01-01', (${number} % 25000) || ' days')`,
  member: `'M' || (${number} * 48271 % 2147483647)`,
});

/** By table, in an order that its references allow: SQL for the columns that differ in copy `n` of the pattern. */
function variations(copies, patients) {
  const claim = (column) => `(${column} + n * ${CLAIMS_IN_PATTERN})`;
  const claimId = (column) => `coalesce('C' || (20000000 + ${claim(column)}), claim_id)`;
  const who = (column) => person(`(${claim(column)} * 7919 % ${patients})`);
  const name = (column) => `coalesce(${who(column).last} || ', ' || ${who(column).first}, patient)`;
  const day = `date('now', ((n - ${copies}) * ${DAYS} / ${copies}) || ' days')`;
  const moment = `${day} || 'T12:00:00.000Z'`;
  const distinct = (column) => `${column} || '-' || n`;
  const patient = { patient: name('id'), member_id: who('id').member, service_date: day };
  return {
    files: { name: distinct('name'), stored_at: moment },
    batches: {
      ...{ interchange_control: 'interchange_control - n * 10', group_control: 'group_control - n * 10' },
      ...{ built_at: moment, day },
    },
    batch_sets: { reference: distinct('reference') },
    batch_answers: {},
    transfers: { changed_at: moment },
    connections: {},
    attempts: { started_at: moment, ended_at: moment },
    steps: {},
    claims: {
      ...patient,
      claim_id: claimId('id'),
      charged: 'charged + n % 100',
      payer_claim_id: `iif(payer_claim_id IS NULL, NULL, 'PC' || (${claim('id')} * 69621 % 2147483647))`,
      limit_on: `iif(limit_on IS NULL, NULL, date(${day}, '90 days'))`,
      waiting_since: `iif(waiting_since IS NULL, NULL, ${day})`,
    },
    claim_contents: {},
    claim_fingerprints: { fingerprint: distinct('fingerprint') },
    passable_claims: { patient_key: distinct('patient_key') },
    submissions: { claim_id: claimId('claim') },
    events: { at: moment },
    deposits: { date: day },
    payments: { trace: distinct('trace'), date: day },
    remitted_claims: { claim_id: claimId('claim'), patient: name('claim') },
    unmatched: {},
    inquiries: { ...patient, fingerprint: distinct('fingerprint'), created_at: moment },
    status_inquiries: {},
    audit_entries: { at: moment },
    audit_spans: {
      first: `iif(kind = 'claim', ${claim('first')}, first)`,
      last: `iif(kind = 'claim', ${claim('last')}, last)`,
    },
  };
}

/** References that the schema does not declare. */
const undeclared = {
  'claims.submission': 'submissions',
  'steps.attempt': 'attempts',
  'audit_spans.entry': 'audit_entries',
};

function copyTable(store, table, varied, lastIds, copies) {
  const parents = store.all('SELECT "from", "table" FROM pragma_foreign_key_list(?)', table);
  const columns = store.all('SELECT name FROM pragma_table_info(?)', table).map(({ name }) => name);
  const values = columns.map((column) => {
    const declared = parents.find(({ from }) => from === column)?.table;
    const step = lastIds[column === 'id' ? table : (declared ?? undeclared[`${table}.${column}`])];
    return varied[column] ?? (step ? `${column} + n * ${step}` : column);
  });
  store.run(`CREATE TEMP TABLE pattern AS SELECT ${columns.join()} FROM ${table}`);
  store.run(
    `WITH RECURSIVE copies (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < ${copies})
     INSERT INTO ${table} (${columns.join()}) SELECT ${values.join()} FROM copies CROSS JOIN pattern`,
  );
  store.run('DROP TABLE pattern');
}

function addPatients(store, patients) {
  const { last, first, born, member } = person('n');
  const lastId = store.number('SELECT max(id) FROM reference_entries');
  store.run(
    `CREATE TEMP TABLE people AS WITH RECURSIVE numbers (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n + 1 < ${patients})
     SELECT n + 1 + ${lastId} AS id, lower(${last}) AS last, lower(${first}) AS first, strftime('%m%d%Y', ${born}) AS born,
       ${member} AS member FROM numbers`,
  );
  store.run(
    `INSERT INTO reference_entries (id, kind, key, content)
     SELECT id, 'patient', concat_ws(char(9), last, first, born), json_set(
       (SELECT content FROM reference_entries WHERE kind = 'patient' LIMIT 1),
       '$.fields.patient_last_name', upper(last), '$.fields.patient_first_name', upper(first), '$.rows[0].member_id', member)
     FROM people`,
  );
  for (const term of [`concat_ws(' ', last, first, born)`, `concat_ws(' ', first, last, born)`, 'lower(member)']) {
    store.run(`INSERT INTO reference_terms SELECT 'patient', ${term}, id FROM people`);
  }
}

/**
 * Copies an office's first days by SQL until it has so many claims, over five years. What lists show, sort and search
 * differs from copy to copy; the trees and files are the pattern's own.
 */
export function growOffice({ store }, claims) {
  const copies = Math.max(1, Math.round(claims / CLAIMS_IN_PATTERN) - 1);
  const patients = Math.ceil(claims / CLAIMS_FOR_A_PATIENT);
  const tables = Object.entries(variations(copies, patients));
  const hasId = (table) => store.get(`SELECT 1 FROM pragma_table_info(?) WHERE name = 'id'`, table);
  const lastIds = Object.fromEntries(
    tables.flatMap(([table]) => (hasId(table) ? [[table, store.number(`SELECT max(id) FROM ${table}`)]] : [])),
  );
  // Nobody else has the database open, and a fill that fails is thrown away.
  store.get('PRAGMA journal_mode = MEMORY');
  for (const setting of ['cache_size = -500000', 'synchronous = OFF', 'foreign_keys = OFF'])
    store.run(`PRAGMA ${setting}`);
  for (const [table, varied] of tables) copyTable(store, table, varied, lastIds, copies);
  addPatients(store, patients);
  store.run(`UPDATE counters SET value = (SELECT max(id) FROM submissions) WHERE name = 'submission'`);
}
