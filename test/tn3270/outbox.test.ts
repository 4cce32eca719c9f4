import { once } from 'node:events';
import net from 'node:net';
import { Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import { finishInTurns } from '../../src/sim/work.js';
import { Outbox } from '../../src/tn3270/outbox.js';
import { afterTest } from '../support/cleanup.js';

const socketInto = (sent: string[]) =>
  new Writable({ write: (bytes, _, done) => (sent.push(String(bytes)), done()) }) as net.Socket;

describe('the outbox', () => {
  it('holds answers until the end of the turn, and keeps their order', async () => {
    const [outbox, sent] = [new Outbox(), []];
    const socket = socketInto(sent);
    for (const turn of ['1', '2']) {
      for (const text of ['a', 'b']) outbox.send(socket, Buffer.from(text + turn));
      expect(sent).to.deep.equal([]);
      await nextTurn();
      expect(sent.splice(0)).to.deep.equal([`a${turn}`, `b${turn}`]);
    }
  });

  it('sends a burst as soon as twenty have gathered', async () => {
    const [outbox, sent] = [new Outbox(), []];
    for (let count = 0; count < 25; count++) outbox.send(socketInto(sent), Buffer.from('x'));
    expect(sent).to.have.length(20);
    await nextTurn();
    expect(sent).to.have.length(25);
  });

  it('loses nothing when a socket is ended', async () => {
    const sent = [];
    const socket = socketInto(sent);
    new Outbox().send(socket, Buffer.from('goodbye'));
    await once(socket.end(), 'finish');
    expect(sent).to.deep.equal(['goodbye']);
  });

  it('answers a key that came during one batch of long work before the next batch', async () => {
    const [outbox, happened] = [new Outbox(), []];
    const server = net.createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const client = net.connect((server.address() as net.AddressInfo).port, '127.0.0.1');
    const [[socket]] = await Promise.all([once(server, 'connection'), once(client, 'connect')]);
    afterTest(() => (client.destroy(), socket.destroy(), server.close()));
    socket.on('data', () => {
      happened.push('key');
      outbox.send(socketInto(happened), Buffer.from('answer'));
    });

    await nextTurn();
    await finishInTurns(
      (function* () {
        client.write('key');
        while (happened.length === 0) yield;
        happened.push('batch');
      })(),
    );
    expect(happened).to.deep.equal(['key', 'answer', 'batch']);
  });
});
