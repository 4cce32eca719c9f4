import { expect } from 'chai';
import { listen } from '../../src/tn3270/server.js';
import { certificate } from '../support/certificate.js';
import { afterTest } from '../support/cleanup.js';
import { describeWithS3270, Emulator, type EmulatorOptions } from '../support/s3270.js';
import { FORM, recorder } from './client.js';

async function connect(options: EmulatorOptions = {}, host = recorder(), serverOptions = {}) {
  const server = await listen({ port: 0, ...host, ...serverOptions });
  afterTest(() => server.close());
  return { ...host, port: server.port, emulator: await Emulator.connect(server.port, options) };
}

describeWithS3270('the TN3270 server, in s3270', () => {
  for (const [protocol, prefix] of Object.entries({ TN3270E: '', 'plain TN3270': 'N:' })) {
    it(`delivers every key over ${protocol}`, async () => {
      const { emulator, inputs } = await connect({ prefix });
      const numbered = (kind: string, count: number) => Array.from({ length: count }, (_, i) => `${kind}(${i + 1})`);
      const keys = ['Enter', 'Clear', ...numbered('PF', 24), ...numbered('PA', 3)];
      for (const key of keys) await emulator.press(key);
      await emulator.do('Attn()', 'Wait(10,Output)');
      expect(inputs.map(({ key }) => key)).to.deep.equal(
        [...keys, 'Attn'].map((key) => key.replace(/[()]/g, '').toUpperCase()),
      );
    });

    it(`gives the LU name that is asked for over ${protocol}, and else the first free one`, async () => {
      const { terminals, port } = await connect({ prefix: `${prefix}desk7@` });
      await Emulator.connect(port, { prefix });
      expect(terminals.map(({ luName }) => luName)).to.deep.equal(['DESK7', 'VTM001']);
    });

    it(`uses 14-bit addresses on a large IBM-DYNAMIC screen over ${protocol}`, async () => {
      const corner = recorder(({ device: { size } }) => ({
        fields: [{ row: size.rows - 1, column: size.columns - 5, text: '', input: { name: 'corner', length: 4 } }],
      }));
      const { emulator, inputs, terminals } = await connect({ prefix, flags: ['-oversize', '160x62'] }, corner);
      await emulator.type('END');
      await emulator.press();
      expect(terminals[0].device).to.deep.include({ type: 'IBM-DYNAMIC', size: { rows: 62, columns: 160 } });
      expect(inputs[0]).to.deep.equal({
        key: 'ENTER',
        cursor: { row: 61, column: 158 },
        changed: new Map([['corner', 'END']]),
      });
    });
  }

  it('delivers SYSREQ as a key over plain TN3270', async () => {
    const { emulator, inputs } = await connect({ prefix: 'N:' });
    await emulator.do('SysReq()', 'Wait(10,Output)');
    expect(inputs.map(({ key }) => key)).to.deep.equal(['SYSREQ']);
  });

  it('leaves the session at SYSREQ over TN3270E, returns at the next, and disconnects at LOGOFF', async () => {
    const { emulator, inputs } = await connect();
    for (const answer of ['ENTER LOGOFF', 'HELLO!', 'ENTER LOGOFF']) {
      await emulator.do('SysReq()');
      await emulator.waitFor(answer);
    }
    await emulator.do('String("logoff")', 'Enter()', 'Wait(10,Disconnect)');
    expect(inputs).to.deep.equal([]);
  });

  it('sends colour only to a terminal that has it', async () => {
    const firstField = async (model: string) =>
      (await (await connect({ model })).emulator.do('ReadBuffer()'))[0].split(' ')[0];
    expect(await firstField('3279-2'))
      .to.include('42=f2')
      .and.include('41=f2');
    expect(await firstField('3278-2'))
      .to.include('41=f2')
      .and.not.include('42=');
  });

  it('hides, limits and protects fields', async () => {
    const { emulator, inputs } = await connect();
    await emulator.typeAt(2, 10, 'SESAME');
    expect(await emulator.screen()).not.to.include('SESAME');
    expect((await emulator.do('ReadBuffer()'))[3]).to.include('SF(c0=d0)');
    await emulator.press();
    expect(inputs[0].changed.get('secret')).to.equal('SESAME');

    await emulator.do('MoveCursor(0,3)', 'Key(X)').catch(() => []);
    expect(emulator.status[0], 'the keyboard').not.to.equal('U');
  });

  it("draws a shared backdrop as it would the same fields, in each terminal's own code page", async () => {
    const backdrop = [
      { row: 1, column: 18, text: '[RIGHT AFTER]', colour: 'blue' },
      { row: 3, column: 5, text: 'MARKED', highlight: 'reverse' },
      { row: 30, column: 1, text: 'TOO LOW' },
    ];
    const input = { row: 1, column: 10, text: 'A', input: { name: 'name', length: 7 } };
    for (const page of ['cp037', 'cp273']) {
      const buffers = [];
      for (const screen of [{ backdrop, fields: [input] }, { fields: [...backdrop, input] }]) {
        const { emulator } = await connect(
          { flags: ['-codepage', page] },
          recorder(() => screen),
        );
        expect(await emulator.press()).to.include('[RIGHT AFTER]');
        buffers.push(await emulator.do('ReadBuffer()'));
      }
      expect(buffers[0]).to.deep.equal(buffers[1]);
    }
  });

  it('lets insert mode work in a field', async () => {
    const { emulator, inputs } = await connect({ flags: ['-clear', 'blankFill'] });
    await emulator.do('Insert()', 'String("XY")');
    await emulator.press();
    expect(inputs[0].changed.get('name')).to.equal('XYAB');
  });

  for (const [page, text] of Object.entries({
    cp273: 'Ä§ß@',
    cp285: '£$[',
    cp297: 'é°ç',
    cp500: '![]|',
    cp1140: '€¬',
  })) {
    it(`follows a terminal that reports ${page}, both ways`, async () => {
      const screen = { fields: [{ row: 0, column: 1, text }, FORM.fields[1]] };
      const { emulator, inputs } = await connect(
        { flags: ['-codepage', page] },
        recorder(() => screen),
      );
      await emulator.typeAt(1, 10, text);
      expect(await emulator.press()).to.include(text);
      expect(inputs[0].changed.get('name')).to.equal(text);
    });
  }

  it('speaks TLS', async function () {
    const { cert, tls } = certificate(this);
    const flags = ['-cafile', cert, '-accepthostname', 'localhost'];
    const { emulator } = await connect({ prefix: 'L:', flags }, recorder(), { tls });
    expect(await emulator.press()).to.include('HELLO!');
    expect(await emulator.do('Query(Ssl)')).to.deep.equal(['secure host-verified']);
  });
});
