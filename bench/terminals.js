/** Just enough of a 3270 to log on and press Enter, and servers in other processes to point it at. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { cp037 } from '../dist/ebcdic/code-page.js';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const type = Buffer.from('IBM-3278-2').toString('hex');
const NEGOTIATION = hex(`fffc28 fffb18 fffa1800${type}fff0 fffb19 fffd19 fffb00 fffd00`);
const TOP_LINE = 1;
const USER_ID = 5 * 80 + 16;
const PASSWORD = 6 * 80 + 16;

/** Enter, with texts in the fields at 14-bit addresses. */
export function enter(...fields) {
  const typed = fields.flatMap(([address, text]) => [
    Buffer.of(0x11, address >> 8, address & 0xff),
    cp037.encode(text),
  ]);
  return Buffer.concat([hex('7d 0000'), ...typed, hex('ffef')]);
}

export const command = (text) => enter([TOP_LINE, text]);

export function expectOn(screen, text) {
  if (!screen.includes(cp037.encode(text))) throw new Error(`No ${text} in ${cp037.decode(screen)}`);
}

const END_OF_RECORD = 0xffef;
const KEEPALIVE = 0xfff1;

/** A keepalive may come right behind an answer. */
function endsRecord(chunk) {
  const last = chunk.readUInt16BE(chunk.length - 2);
  return last === KEEPALIVE && chunk.length > 2 ? endsRecord(chunk.subarray(0, -2)) : last === END_OF_RECORD;
}

export async function connect(port) {
  const socket = net.connect({ port, host: '127.0.0.1', noDelay: true });
  let answer;
  socket.on('data', (chunk) => endsRecord(chunk) && answer(chunk));
  await once(socket, 'connect');
  const send = (bytes) => new Promise((resolve) => ((answer = resolve), socket.write(bytes)));
  return { socket, send };
}

export async function logOn(port, user = 'MASTER', password = '') {
  const terminal = await connect(port);
  await terminal.send(NEGOTIATION);
  await terminal.send(enter([USER_ID, user], [PASSWORD, password]));
  return terminal;
}

export async function withServer(script, args, work) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const server = spawn(process.execPath, [path, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  try {
    const [greeting] = await once(createInterface(server.stdout), 'line');
    return await work(Number(/127\.0\.0\.1:(\d+)/.exec(greeting)[1]), server.pid);
  } finally {
    server.kill();
    await exited;
  }
}

export function withCa7sim(args, work) {
  return withServer('../dist/bin/ca7sim.js', [...args, '--port', '0', '--no-http'], work);
}
