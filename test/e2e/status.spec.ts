import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';

const notFound = `ST*277*0001*005010X212~BHT*0010*08*R1*20261205*0900*DG~HL*1**20*1~NM1*PR*2*BLUE RIVER*****PI*BRH01~
HL*2*1*21*1~NM1*41*2*LAKESIDE*****46*SUB001~HL*3*2*19*1~NM1*1P*2*LAKESIDE*****XX*1234567893~HL*4*3*22*0~
NM1*IL*1~TRN*2*T1~STC*A4:35*20261205~REF*EJ*A1001~SE*14*0001~`;

test('a clerk attaches a file, asks about claims, and resends one that the payer lost', async ({
  page,
  setUpTo,
  api,
  view,
  keys,
  mouse,
}) => {
  await setUpTo('claims');
  await view.open();
  await keys.command('=1', 'Claims');
  // The browser starts catching choosers a moment after it is asked to, and a key press could come first.
  const chooser = page.waitForEvent('filechooser');
  await keys.mark('A1001', 'T');
  await keys.press('Enter');
  await (await chooser).setFiles({ name: 'note.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.7') });
  await view.dialog.getByRole('option', { name: 'Operative note' }).click();
  await view.says('note.pdf is attached to claim A1001');
  await api('partners/ACME/build');
  await api('partners/ACME/send');
  await keys.command('=4.3', 'Attachments');
  await expect(view.row('note.pdf')).toContainText('Sent');
  await inspect(page, 'attachments');

  await keys.command('=1', 'Claims');
  await expect(view.row('A1003')).toContainText('Sent');
  await keys.mark('A1002', 'QQ');
  await keys.mark('A1003', 'QQ');
  await keys.press('Enter');
  await view.says('2 status inquiries will go');
  await api('files?partnerId=ACME&name=answer.277', Buffer.from(notFound));
  await mouse.open('A1001', /Claim A1001/);
  await expect(view.panel).toContainText('Check the member id and the payer');
  await inspect(page, 'lost-claim');
  await keys.command('=4.2', 'Claim status');
  await expect(view.firstCells).toHaveCount(3);
  await inspect(page, 'claim-status');
  await mouse.act('A1001', 'Resend the claim');
  await mouse.answer('Send again');
  await view.says('Claim A1001 will go again');
});
