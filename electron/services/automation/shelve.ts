import { constants, existsSync } from 'node:fs';
import { copyFile, mkdir, rm } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { rename } from '../../store/rename.ts';
import { errorCode } from '../../store/system-error.ts';

async function moveAcrossDrives(path: string, target: string): Promise<void> {
  await copyFile(path, target, constants.COPYFILE_EXCL);
  await rm(path).catch(async (error: unknown) => {
    await rm(target);
    throw error;
  });
}

/** Moves a file into a folder, as `name (2).csv` if its name is taken there. Returns its new path. */
export async function shelve(path: string, folder: string): Promise<string> {
  await mkdir(folder, { recursive: true });
  const { name, ext, base } = parse(path);
  let target = join(folder, base);
  for (let copy = 2; existsSync(target); copy++) target = join(folder, `${name} (${copy})${ext}`);
  await rename(path, target).catch((error: unknown) => {
    if (errorCode(error) !== 'EXDEV') throw error;
    return moveAcrossDrives(path, target);
  });
  return target;
}
