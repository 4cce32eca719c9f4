import { on, once } from 'node:events';
import { WebSocket } from 'ws';
import { expectAtLeast, jobName, withFullQueues } from '../history.js';

/** Logs on as the page does. Gives a function that turns the board to something, and gives the part that shows it. */
async function openPage(url) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/terminal`);
  const messages = on(socket, 'message');
  const ask = async (message, find) => {
    socket.send(JSON.stringify(message));
    for (;;) {
      const answer = JSON.parse((await messages.next()).value[0]);
      if (answer.type === 'stale') throw new Error('The board could not be made');
      if (find(answer)) return find(answer);
    }
  };
  await once(socket, 'open');
  await ask({ type: 'hello' }, ({ screen }) => screen);
  const logon = { type: 'key', key: 'ENTER', cursor: { row: 0, column: 0 }, changed: { userid: 'MASTER' } };
  await ask(logon, ({ parts }) => parts?.overview);
  return (look, part) =>
    ask({ type: 'look', look: { hours: 12, shiftHours: 0, ...look } }, ({ parts }) => parts?.[part]);
}

function board(name, part, looks, pattern) {
  return {
    name: `The board: ${name}`,
    size: 1000,
    async run(bench, count) {
      await withFullQueues(bench, count);
      await bench.measureServed(async ({ url }) => {
        const turnTo = await openPage(url);
        for (const look of looks) expectAtLeast(JSON.stringify(await turnTo(look, part)), pattern, 1);
      });
    },
  };
}

export const rows = [
  board(
    'flow',
    'flow',
    [
      { tab: 'flow', around: jobName(501) },
      { tab: 'flow', application: '*' },
    ],
    '"held"',
  ),
  board('timeline', 'timeline', [{ tab: 'timeline', application: '*', hours: 48 }], '"actual"'),
  board('graphs', 'charts', [{ tab: 'graphs' }], String.raw`"value":\d{4}`),
  board('a job', 'job', [{ tab: 'flow', job: jobName(400) }], 'HASP373|findings'),
];
