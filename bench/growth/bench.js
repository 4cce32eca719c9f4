/** What a row of `growth` works with: a new system, files, and the interfaces that users call. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { START } from '../large-site.js';
import { command, expectOn, logOn } from '../terminals.js';

const CA7SIM = fileURLToPath(new URL('../../dist/bin/ca7sim.js', import.meta.url));
const NODE_OPTIONS = ['--require', fileURLToPath(new URL('usage-at-exit.cjs', import.meta.url))];

export class Bench {
  /** Of the work that was measured. */
  result;

  constructor(folder) {
    this.folder = folder;
    this.data = join(folder, 'data');
    this.usageFile = join(folder, 'usage.json');
    this.env = { ...process.env, CA7SIM_USAGE_FILE: this.usageFile };
  }

  /** Writes bytes, text or lines, and gives the file's path. */
  file(name, content) {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, Array.isArray(content) ? `${content.join('\n')}\n` : content);
    return path;
  }

  /** Makes the system from a site, given as the text of each data set or member. */
  async create(site = 'empty') {
    const { System } = await import('../../dist/index.js');
    System.open({ data: this.data, site, at: START }).close();
  }

  /** Runs the command line without measuring it, and gives what it printed. Its exit status must be `status`. */
  run(args, { status = 0 } = {}) {
    const path = join(this.folder, 'output');
    const output = openSync(path, 'w');
    const options = { env: this.env, stdio: ['ignore', output, 'pipe'] };
    const ended = spawnSync(process.execPath, [...NODE_OPTIONS, CA7SIM, '--data', this.data, ...args], options);
    closeSync(output);
    const text = readFileSync(path, 'latin1');
    if (ended.status === status) return text;
    throw new Error(`${args.join(' ')} ended with ${ended.status}: ${ended.stderr}${text.slice(-2000)}`);
  }

  /** As `run`, and takes the command's processor time and peak memory as the result. */
  measure(args, options) {
    const output = this.run(args, options);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(this.usageFile, 'utf8'));
    this.result = { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024, hasStartUp: true };
    return output;
  }

  /** Serves the system, and takes the elapsed time of the work and the server's peak memory as the result. */
  async measureServed(work) {
    const args = ['--data', this.data, 'serve', '--speed', '0', '--port', '0', '--http-port', '0'];
    const options = { env: this.env, stdio: ['ignore', 'pipe', 'inherit'] };
    const server = spawn(process.execPath, [...NODE_OPTIONS, CA7SIM, ...args], options);
    const exited = once(server, 'exit');
    let seconds;
    try {
      const { port, url } = await addressesIn(server.stdout);
      const terminal = await logOn(port);
      const start = performance.now();
      await work({
        terminal,
        url,
        /** Enters a command on the top line. Its screen must show `sign`. */
        enter: async (text, sign) => expectOn(await terminal.send(command(text)), sign),
        request: (path, init) => request(url + path, init),
      });
      seconds = (performance.now() - start) / 1000;
      terminal.socket.destroy();
    } finally {
      server.kill();
      await exited;
    }
    this.result = { seconds, megabytes: JSON.parse(readFileSync(this.usageFile, 'utf8')).maxRSS / 1024 };
  }
}

async function addressesIn(output) {
  let greeting = '';
  for await (const line of createInterface(output)) {
    greeting += `${line}\n`;
    const url = /http:\/\/[\d.:]+/.exec(greeting)?.[0];
    if (url) return { port: Number(/127\.0\.0\.1:(\d+)/.exec(greeting)[1]), url };
  }
  throw new Error(`The server said only: ${greeting}`);
}

/** Gives the text of an answer, which must be a success. */
async function request(url, { headers, ...init } = {}) {
  const own = { authorization: `Basic ${btoa('MASTER:')}`, 'x-csrf-zosmf-header': 'true' };
  const response = await fetch(url, { ...init, headers: { ...own, ...headers } });
  const text = await response.text();
  if (!response.ok) throw new Error(`${url} gave ${response.status}: ${text}`);
  return text;
}

/** A row must show that its work was done. */
export function expectIn(text, sign) {
  if (!text.includes(sign)) throw new Error(`No "${sign}" in: ${text.slice(-2000)}`);
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
