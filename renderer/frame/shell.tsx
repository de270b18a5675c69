import '@fontsource/ibm-plex-mono/latin-400.css';
import '@fontsource/ibm-plex-mono/latin-600.css';
import { useLayoutEffect } from 'react';
import { Boundary } from './boundary.tsx';
import { DialogHost } from './dialogs/dialog.tsx';
import { DropZone } from './drop-zone.tsx';
import { WorkstationContext, type Workstation } from './menu.ts';
import { MessageLine } from './message-line.tsx';
import { usePalette } from './palette.ts';
import { LayerContext, useStack } from './stack.ts';
import type { Action } from './status.ts';

interface Props extends Workstation {
  /** Takes files dropped anywhere on the window. */
  onFiles: Action<[File[]]>;
}

/** The window. Covered panels stay mounted, out of sight and reach, so that each keeps its place. */
export function Shell({ onFiles, ...workstation }: Props) {
  const layers = useStack((stack) => stack.layers);
  const palette = usePalette((state) => state.palette);
  useLayoutEffect(() => {
    document.documentElement.dataset.palette = palette;
  }, [palette]);

  return (
    <WorkstationContext value={workstation}>
      <div className="shell">
        {layers.map(({ key, panel, revision }, depth) => {
          const active = depth === layers.length - 1;
          return (
            <div key={key} className="layer" inert={!active}>
              <LayerContext value={{ key, depth, revision, active }}>
                <Boundary>{panel}</Boundary>
              </LayerContext>
            </div>
          );
        })}
        <MessageLine />
      </div>
      <DialogHost />
      <DropZone onFiles={onFiles} />
    </WorkstationContext>
  );
}
