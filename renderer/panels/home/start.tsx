import { panelMessages } from '../../../shared/messages/panels.ts';
import { may } from '../../frame/rights.ts';
import { startWith } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { api, read, type Workspace } from '../../state/api.ts';
import { allPartners, enterWorkspace, rememberWorkspace, resumeSession } from '../../state/session.ts';
import { newPartnerForm } from '../partners/partner-form.tsx';
import { offerDrafts } from '../references/draft-list.tsx';
import { editOffice } from '../settings/office-form.tsx';
import { onceUnlocked } from '../vault/unlock.tsx';
import { followHandedFiles } from '../viewer/open.tsx';
import { Home } from './home.tsx';
import { Welcome } from './welcome.tsx';

function goHome(workspace: Workspace) {
  enterWorkspace(workspace);
  startWith(<Home />);
}

const preparePractice = (afresh: boolean) =>
  withProgress('Preparing practice', () => read(api.practice.$post({ json: { afresh } })));

export async function openPractice({ afresh } = { afresh: false }) {
  const { notice } = await preparePractice(afresh);
  await rememberWorkspace('practice');
  goHome('practice');
  return notice;
}

export async function setUpOffice() {
  await editOffice({ next: newPartnerForm });
  return panelMessages.officeFirst();
}

export async function openOffice() {
  await rememberWorkspace('office');
  goHome('office');
  return (await allPartners()).length === 0 && may('administer') ? setUpOffice() : panelMessages.inOffice();
}

/** Opens where the last window was. A data folder that the command line has set up needs no welcome. */
async function resume() {
  const workspace = (await resumeSession()) ?? ((await allPartners()).length > 0 ? 'office' : undefined);
  // The practice folder may have been removed since.
  if (workspace === 'practice') await preparePractice(false);
  if (workspace) goHome(workspace);
  else startWith(<Welcome />);
  if (workspace) await offerDrafts();
  followHandedFiles();
}

export const start = () => onceUnlocked(resume);
