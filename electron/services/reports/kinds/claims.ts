import { amount, type ColumnOf, inSheets, tableOf, text } from '../../../../shared/reports/table.ts';
import { displayAmount, sumOf } from '../../../../shared/values/money.ts';
import { counted } from '../../../../shared/values/words.ts';
import { listed, parsed } from '../../../store/store.ts';
import { claimFields } from '../../claims/list.ts';
import { withImportedWording } from '../../code-lists/wording.ts';
import type { Workspace } from '../../workspace.ts';
import { identityColumns, identityFields, reasonsText } from '../claim-columns.ts';
import type { Report } from '../report.ts';
import { claimsInScope, idsOf, inMode, ofClaims } from '../scope.ts';

const fields = [
  ...identityFields,
  ...(['charged', 'paid', 'adjusted', 'open', 'patientResponsibility', 'patientBalance'] as const),
  ...(['type', 'partner', 'payerClaimId', 'reasons'] as const),
];

const claimsAtOnce = 1000;

function* readClaims(workspace: Workspace, chosen: { id: number }[]) {
  for (let done = 0; done < chosen.length; done += claimsAtOnce) {
    const ids = JSON.stringify(chosen.slice(done, done + claimsAtOnce).map(({ id }) => id));
    const rows = claimFields(workspace, {}, fields, [`c.id IN ${listed}`, ids]);
    const claims = rows.map((row) => ({ ...row, reasons: parsed(row.reasons) }));
    yield* withImportedWording(workspace.store, claims);
  }
}

type Claim = ReturnType<typeof readClaims> extends Iterable<infer Row> ? Row : never;

const figures: ColumnOf<Claim>[] = [
  amount('Charged', (claim) => claim.charged),
  amount('Paid', (claim) => claim.paid),
  amount('Adjusted', (claim) => claim.adjusted),
  amount('Open', (claim) => claim.open),
  amount('Patient responsibility', (claim) => claim.patientResponsibility, inSheets),
  amount('Patient balance', (claim) => claim.patientBalance, inSheets),
  text('Type', (claim) => claim.type, inSheets),
  text('Partner', (claim) => claim.partner, inSheets),
  text('Payer claim number', (claim) => claim.payerClaimId, inSheets),
  text('Reasons', (claim) => reasonsText(claim.reasons), inSheets),
];

export const claimsReport: Report = {
  name: 'claims',
  title: 'Claims',
  summary: 'Every claim with its patient, status and money',
  ...ofClaims,
  build(workspace, asked) {
    const all = claimsInScope(workspace, asked, ['id', 'mode', 'charged']);
    const { rows, cautions } = inMode(all, asked.mode ?? 'all', ['claim']);
    const later = idsOf(workspace, 'SELECT later AS id FROM claim_links');
    const repeats = rows.filter(({ id }) => later.has(id));
    const repeated = displayAmount(sumOf(repeats, ({ charged }) => charged));
    if (repeats.length > 0)
      cautions.push(`Charged counts ${repeated} again, for ${counted(repeats.length, 'claim')} to a later payer.`);
    const isMixed = rows.some(({ mode }) => mode !== rows[0]?.mode);
    const claims = { [Symbol.iterator]: () => readClaims(workspace, rows), length: rows.length };
    const table = tableOf<Claim>('Claims', claims, [...identityColumns(isMixed), ...figures], { isUntitled: true });
    return { layout: 'landscape', cautions, blocks: [table] };
  },
};
