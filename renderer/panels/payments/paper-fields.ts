import { claimOutcomes, paymentMethods } from '../../../shared/guides/codes/index.ts';
import { choice, required, setting } from '../../../shared/partners/channels/kind.ts';
import type { FormField, FormPage, FormSection, LookUp } from '../../frame/form/form.ts';
import { api, read } from '../../state/api.ts';

const amount = { type: 'amount' } as const;
const code = { type: 'code' } as const;
const date = { type: 'date' } as const;

const billedLines: LookUp = {
  title: 'Lines of claims sent from here',
  async search(search) {
    const lines = await read(api.reconciling['billed-lines'].$get({ query: { search } }));
    return lines.map(({ payer, row }) => ({
      code: row.claimId,
      text: [`${row.lastName}, ${row.firstName}`, row.serviceDate, row.procedure, row.charged, payer].join(' · '),
      value: () => Promise.resolve(row),
    }));
  },
};

const payers: LookUp = {
  title: 'Payers',
  async search(text) {
    const { rows } = await read(api.references.suggest.$post({ json: { kind: 'payer', text } }));
    return rows.map(({ name, text }) => ({ code: name, text, value: () => Promise.resolve({ payer: name }) }));
  },
};

export const paymentPage: FormPage = {
  title: 'Payment',
  sections: [
    {
      title: 'Check or transfer',
      fields: [
        {
          ...setting('payer', 'Payer', 40, 'Who paid, spelled as on this payer’s other payments.', required),
          lookUp: payers,
        },
        setting('trace', 'Check or EFT number', 24, 'With no payment, the remittance’s own number.', required),
        setting('date', 'Date', 10, 'The date of the check or transfer.', { ...date, ...required }),
        setting('amount', 'Amount', 14, 'The amount of the check; 0 if none came.', { ...amount, ...required }),
        setting('method', 'Method', 3, 'Left empty, a check.', choice(paymentMethods)),
        setting('payee', 'Payee', 40, 'The provider that it is made out to.'),
        setting(
          'providerAdjustments',
          'Provider adjustments',
          40,
          'What was withheld apart from the claims, or added with a minus: WO:A1001 25.00, L6 -1.25. WO is an overpayment taken back, FB a balance carried forward, L6 interest, CS anything else.',
        ),
      ],
    },
  ],
};

export const rowFields: FormField[] = [
  {
    ...setting(
      'claimId',
      'Claim',
      20,
      'Your claim id, on each of its rows. Pick a line that you sent to fill the row.',
      code,
    ),
    ...required,
    lookUp: billedLines,
  },
  setting('procedure', 'Procedure', 12, 'The code and its modifiers. Empty if the row is about the whole claim.', code),
  setting('charged', 'Charged', 12, 'What was billed. On a reversal, every amount is negative.', amount),
  setting('paid', 'Paid', 12, 'What the payer paid on this row.', amount),
  setting(
    'adjustments',
    'Adjustments',
    60,
    'All that was not paid: CO-45 20.00, PR-2 10.00. CO-45 is the contract’s discount, PR-1 deductible, PR-2 coinsurance, PR-3 copay.',
  ),
];

export const rowDetails: FormSection[] = [
  {
    title: 'This line',
    fields: [
      setting('serviceDate', 'Date of service', 10, 'It tells apart claims that share an id.', date),
      setting('allowed', 'Allowed', 12, 'The payer’s price for the service.', amount),
      setting('units', 'Units', 7, 'The units paid; empty for one.', { type: 'quantity' }),
      setting('remarks', 'Remark codes', 24, 'Such as N130. MA18 says that the payer forwarded the claim.'),
      setting('lineControl', 'Line control number', 24, 'Filled in when you pick a line that you sent.'),
    ],
  },
  {
    title: 'Its claim',
    note: 'Needed on one row of the claim only.',
    fields: [
      setting('payerClaimId', 'Payer’s claim number', 24, 'A correction, a void and the next payer all need it.'),
      setting(
        'outcome',
        'Outcome',
        2,
        'Left empty, processed as primary, or reversed if negative.',
        choice(claimOutcomes),
      ),
      setting('lastName', 'Patient’s last name', 24, 'Left empty, the patient of your claim with this id.'),
      setting('firstName', 'Patient’s first name', 24, 'As on the paper.'),
      setting('memberId', 'Member id', 24, 'As on the paper.'),
    ],
  },
];
