// serialport works only on the main thread (it polls on libuv's default loop), and transfers run on worker threads. A
// child process is no way out, because the installed app refuses to run as plain Node.
import { MessagePort } from 'node:worker_threads';
import { reasonOf } from '../../store/system-error.ts';

/**
 * The first message back on `wire` says why the port did not open, or is empty. After it, bytes go both ways, until
 * `null` hangs up. The wire closes once the port is free again.
 */
export interface PortRequest {
  device: string;
  speed: number;
  wire: MessagePort;
}

/** How long what was written gets to leave. */
const drainingMilliseconds = 2000;

async function openPort({ device, speed }: PortRequest) {
  const { SerialPort } = await import('serialport');
  const port = new SerialPort({ path: device, baudRate: speed, autoOpen: false });
  await new Promise((resolve, reject) => port.open((error) => (error ? reject(error) : resolve(undefined))));
  return port;
}

function join(port: Awaited<ReturnType<typeof openPort>>, wire: MessagePort): void {
  function close() {
    if (port.isOpen) port.close();
  }
  function hangUp() {
    setTimeout(close, drainingMilliseconds).unref();
    port.end(() => port.drain(close));
  }
  port.on('data', (bytes: Buffer) => wire.postMessage(new Uint8Array(bytes)));
  port.on('error', () => (port.isOpen ? close() : wire.close()));
  port.on('close', () => wire.close());
  wire.on('message', (bytes: Uint8Array | null) => (bytes ? port.write(bytes) : hangUp()));
  // A thread that has died says no goodbye, and its call must end all the same.
  wire.on('close', close);
}

export async function lendPort(request: PortRequest): Promise<void> {
  const { wire } = request;
  const gone = new AbortController();
  wire.once('close', () => gone.abort());
  try {
    const port = await openPort(request);
    join(port, wire);
    if (gone.signal.aborted) port.close();
    wire.postMessage('');
  } catch (error) {
    wire.postMessage(reasonOf(error));
    wire.close();
  }
}

function answer(message: unknown): void {
  if ((message as Partial<PortRequest> | null)?.wire instanceof MessagePort) void lendPort(message as PortRequest);
}

/** To call on the main thread, before a worker may need a port. */
export function lendPortsToWorkers(): void {
  process.off('workerMessage', answer).on('workerMessage', answer);
}
