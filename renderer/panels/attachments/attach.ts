import { attachmentKinds } from '../../../shared/guides/codes/index.ts';
import { pick } from '../../frame/dialogs/pick-list.tsx';
import { chooseFiles } from '../../frame/files.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change, read, upload } from '../../state/api.ts';
import type { Claim } from '../common/claims.ts';

/** What the claim already announces comes first. */
async function chooseKind(claim: number, name: string) {
  const { rows } = await read(api.attachments.announced.$get({ query: { claim: String(claim) } }));
  const codes = new Set([...rows.map(({ kind }) => kind), 'OZ', ...Object.keys(attachmentKinds).sort()]);
  const choices = [...codes].map((code) => ({ code, text: attachmentKinds[code] ?? '', value: code }));
  return pick(`What is ${name}?`, choices);
}

export async function attachTo({ id }: { id: number }) {
  const [file] = await chooseFiles({ multiple: false });
  const kind = file && (await chooseKind(id, file.name));
  if (!file || !kind) return;
  const query = { claim: String(id), name: file.name, kind };
  const { notice } = await withProgress(`Attaching ${file.name}`, async () =>
    change(api.attachments.$post({ query }, await upload(file))),
  );
  return notice;
}

export const attachLineCommand: LineCommand<Claim> = {
  letter: 'T',
  name: 'ATTACH',
  label: 'Attach a file',
  needs: 'work',
  rare: true,
  applies: ({ status, amendment }) => status !== 'voided' && amendment !== 'void',
  run: attachTo,
};
