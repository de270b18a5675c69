import { once } from 'node:events';
import { Duplex } from 'node:stream';
import { isMainThread, MessageChannel, type MessagePort, postMessageToThread } from 'node:worker_threads';
import { Problem } from '../../../shared/messages/problem.ts';
import { terminalMessages } from '../../../shared/messages/terminal.ts';
import { quoted } from '../rules.ts';
import type { Carrier } from './line.ts';
import { lendPort, type PortRequest } from './serial-port.ts';

const MAIN_THREAD = 0;
const openingSeconds = 30;
const closingSeconds = 5;

const within = (seconds: number) => ({ signal: AbortSignal.timeout(seconds * 1000) });

async function askForPort(request: PortRequest): Promise<void> {
  if (isMainThread) void lendPort(request);
  else await postMessageToThread(MAIN_THREAD, request, [request.wire]);
}

function streamOver(wire: MessagePort): Duplex {
  const stream = new Duplex({
    read: () => undefined,
    write(bytes: Buffer, _encoding, done) {
      // A copy, or the whole of the pool that it was cut from would cross.
      wire.postMessage(new Uint8Array(bytes));
      done();
    },
  });
  wire.on('message', (bytes: Uint8Array) => stream.push(bytes)).on('close', () => stream.push(null));
  return stream;
}

export async function openSerial(device: string, speed: number): Promise<Carrier> {
  const { port1: wire, port2: farEnd } = new MessageChannel();
  await askForPort({ device, speed, wire: farEnd });
  const [failure] = (await once(wire, 'message', within(openingSeconds)).catch(() => ['it did not answer'])) as [
    string,
  ];
  if (failure) {
    wire.close();
    const reason = quoted(failure.replace(/^Error:? |, cannot open .*/g, ''));
    throw new Problem(terminalMessages.portUnavailable({ device, reason }));
  }
  let isOpen = true;
  wire.once('close', () => (isOpen = false));
  async function close(): Promise<void> {
    wire.postMessage(null);
    if (isOpen) await once(wire, 'close', within(closingSeconds)).catch(() => wire.close());
  }
  return { host: device, stream: streamOver(wire), close };
}
