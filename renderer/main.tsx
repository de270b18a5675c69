import './no-eval.ts';
// Before any panel, whose own styles refine the frame's.
import './frame/styles/index.css';
import { createRoot } from 'react-dom/client';
import { perform } from './frame/status.ts';
import { start } from './panels/home/start.tsx';
import { takeToken } from './state/api.ts';
import { watchIdleness } from './state/user.ts';
import { Workstation } from './workstation.tsx';

takeToken();
// Opening a new address in this tab changes only the fragment, which loads nothing by itself.
window.addEventListener('hashchange', () => {
  if (takeToken()) location.reload();
});

createRoot(document.getElementById('workstation') ?? document.body).render(<Workstation />);
watchIdleness();
perform(start);
