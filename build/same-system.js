import { Arch } from 'electron-builder';

/** npm installs the keychain's binary for this system alone, so a package for any other could not find its key. */
export default function refuseOtherSystems({ electronPlatformName, arch }) {
  const [wanted, here] = [`${electronPlatformName}-${Arch[arch]}`, `${process.platform}-${process.arch}`];
  if (wanted !== here) throw new Error(`The native modules here are for ${here}. Build for ${wanted} on that system.`);
}
