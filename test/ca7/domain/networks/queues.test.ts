import { expect } from 'chai';
import type { Operator } from '../../../support/operator.js';
import { typing } from '../../../support/text.js';
import { securedSite } from '../security/support.js';
import {
  connecting,
  linesOf,
  NETWORKS,
  office,
  references,
  remarks,
  RESOLVED,
  tasks,
  times,
  TRIGGER,
} from './support.js';

const prompts = (ca7: Operator, station: string) =>
  linesOf(ca7, `BROWSE,LT=${station},SPAN=24`, /SCNP-14/).map((line) => line.slice(7, 12));

describe('input networks', () => {
  it('come in once on each day of their schedule, and not before it is resolved', () => {
    expect(tasks(office('/SIM,ADVANCE=0800'), 'LPRE')).to.deep.equal([]);
    const ca7 = office(RESOLVED, '/SIM,ADVANCE=0500');
    expect(tasks(ca7, 'LPRE')).to.deep.equal([
      '0001001 PAY-1 CARDS KEY CARDS 060/1300 *NONE* 060/1400 CARDS',
      '0001002 PAY-1 CARDS VERIFY CARDS 060/1430 *NONE* 060/1500 CARDS',
    ]);
    ca7.enter('NOPRMP,JOB=ALLP', 'SSCAN,PERSTART=0600', 'SSCAN,SCAN=SCH', '/SIM,ADVANCE=2400');
    expect(times(ca7, 'LPRE,STN=KEY')).to.deep.equal(['060/1300 060/1400', '061/1300 061/1400']);
  });

  it('pass from station to station in order, and then post and trigger jobs', () => {
    const ca7 = office(
      TRIGGER,
      'JOBCONN',
      'UPD,NWK,POST,OPT=A,NETWORK=CARDS',
      'DBM',
      'DMDNW,NW=CARDS',
      'DEMAND,JOB=POST',
    );
    expect(ca7.enter('LQ,JOB=POST')).to.include('_______ INTERNAL NWK=CARDS');
    expect(ca7.enter('/SIM,WHY=POST')).to.match(/at station KEY[^]*IO,REF=0001001/i);
    const dialogue = [
      ['IN,REF=1002', 'PREV STATION NOT COMPLETE'],
      ['OUT,REF=1001', 'NOT LOGGED IN'],
      ['IN,REF=0001001', 'DOTM=27060/0800'],
      ['IN,REF=1001', 'ALREADY LOGGED IN'],
      ['LOGOUT,JOB=1,STATION=KEY', 'SEND TO VERIFY,DLTM=27060/0830'],
      ['IO,REF=1001', 'ALREADY LOGGED OUT'],
      ['LOGIN,JOB=1,STATION=VERIFY,INITS=CLERK1', 'FROM KEY,DOTM=27060/0900'],
      ['OUT,REF=1002', 'NETWORK COMPLETE'],
      ['IN,REF=1001', 'REF NUMBER NOT FOUND'],
    ];
    for (const [command, remark] of dialogue) expect(remarks(ca7, command), command).to.deep.equal([remark]);
    ca7.enter('/SIM,ADVANCE=0010');
    expect(ca7.completed()).to.have.members(['PAY', 'POST']);
    expect(ca7.enter('LRLOG,LIST=INW')).to.match(
      /C 27060\/0600 I CARDS +0001 001 DMD#0001 COMP +DMND.*\n +SUBID=PAY-1 +DESC=CARDS +INITS=CLERK1/,
    );
    expect(ca7.enter('LRLOG,LIST=JOB'))
      .to.match(/J PAY .* AUTO 0001/)
      .and.not.include('CARDS');
  });

  it('post and trigger nothing after RUNNW or CANCEL, which leaves POST', () => {
    const ca7 = office(TRIGGER, connecting('CARDS'), 'DEMAND,JOB=PAY', 'RUNNW,NW=CARDS', 'DMDNW,NW=CARDS');
    ca7.enter('IO,REF=(2001,2002)', 'CANCEL,JOB=3');
    expect(tasks(ca7, 'LPRE')).to.deep.equal([]);
    expect(ca7.queue().map(({ outstanding }) => outstanding)).to.deep.equal([1]);
    expect(ca7.enter('LRLOG,ST=CANCEL,NW=CA*')).to.match(/X 27060\/0600 I CARDS +0003 .* CANCL/);
    ca7.enter('POST,JOB=PAY,NW=CARDS');
    expect(ca7.queued('PAY')).to.include({ queue: 'RDY' });
  });

  for (const [leadTime, first, second] of [
    [0, 0, 1],
    [2, 1, 1],
    [4, 0, 0],
    [9999, 1, 1],
  ]) {
    it(`count three hours later, and after the job has run, as LEADTM=${leadTime} says`, () => {
      const ca7 = office(connecting('CARDS', `,LEADTM=${leadTime}`), 'DMDNW,NW=CARDS', 'IO,REF=(1001,1002)');
      ca7.enter('/SIM,ADVANCE=0300', 'DEMAND,JOB=PAY');
      expect(ca7.queued('PAY')!.outstanding).to.equal(first);
      ca7.enter('SUBMIT,JOB=PAY', '/SIM,ADVANCE=0010', 'DEMAND,JOB=PAY');
      expect(ca7.queued('PAY')!.outstanding).to.equal(second);
    });
  }

  it('take their names and first deadline from DMDNW', () => {
    const ca7 = office('DMDNW,NW=CARDS,SUBID=PAYR1234,DESC=PAYDATA,LEADTM=0125', 'RUNNW,NW=REPTS,JOB=MINE');
    expect(tasks(ca7, 'LPRE,STATION=KEY')).to.deep.equal([
      '0001001 PAYR1234 PAYDATA KEY PAYR1234 060/0725 *NONE* 060/0825 CARDS',
    ]);
    expect(tasks(ca7, 'LPOST,JOB=MINE,STN=BURST')).to.deep.equal(['0002011 BURST MINE 060/0700 *NONE* 060/0900 REPTS']);
    expect(ca7.refused('DMDNW,NW=REPTS,SCHID=27')).to.include('NO SCHEDULE WITH SCHID 027');
    expect(ca7.refused('DMDNW,NW=RECPTS')).to.include('NETWORK RECPTS NOT FOUND');
  });
});

describe('output networks', () => {
  it("follow their job's due-out time by the manual's formula", () => {
    const ca7 = office(connecting('REPTS', ',LEADTM=100'), 'DEMAND,JOB=PAY,DOTM=0800,LEADTM=0010');
    // x is 0800 + 0100 + 0200, and the others add 0200, and a day less 1030.
    expect(times(ca7, 'LPOST')).to.deep.equal(['060/0900 060/1100', '060/1200 060/1300', '061/0000 061/0030']);
    ca7.enter('DEMAND,JOB=PAY,DOTM=1200,LEADTM=0010');
    expect(times(ca7, 'LPOST,JOB=2')).to.deep.equal(['060/1300 060/1500', '060/1600 060/1700', '061/0400 061/0430']);
  });

  it('keep their own times for the job that DB.5 names, on the next day if need be', () => {
    const ca7 = office(connecting('REPTS'), 'NETWORK', 'UPD,REPTS,OUTPUT,JOB=PAY', 'DBM');
    ca7.enter('DEMAND,JOB=PAY,DOTM=0700,LEADTM=0010', 'DEMAND,JOB=PAY,DOTM=1200,LEADTM=0010');
    expect(times(ca7, 'LPOST,STN=BURST')).to.deep.equal(['060/0900 060/1100', '061/0900 061/1100']);
  });

  it('wait for their job, unless they are forced, and outlive it with its number', () => {
    const ca7 = office(connecting('REPTS', ',SUBID=A'), connecting('REPTS', ',SUBID=B'), 'DEMAND,JOB=PAY');
    expect(remarks(ca7, 'IN,REF=(1011,1021)')).to.deep.equal(['JOB NOT COMPLETE', 'JOB NOT COMPLETE']);
    expect(ca7.refused('LOGIN,JOB=PAY,NW=REPTS')).to.include('0001011 0001021');
    ca7.enter('LOGIN,JOB=PAY,SUBID=B,FORCE=YES', '/SIM,ADVANCE=0010');
    ca7.system.parts.ca7.queues.numbers.restart();
    expect(ca7.enter('DEMANDH,JOB=POST')).to.include('(0002)');
    expect(remarks(ca7, 'IO,REF=(1011,1012,1013)').at(-1)).to.equal('NETWORK COMPLETE');
    expect(remarks(ca7, 'IO,REF=(1021,1022,1023)').at(-1)).to.equal('JOB PURGED');
    ca7.system.parts.ca7.queues.numbers.restart();
    expect(ca7.enter('DEMANDH,JOB=POST')).to.include('(0001)');
  });

  it('do not come with RUN, with a schedule id that they lack, or when they are skipped', () => {
    const ca7 = office(connecting('REPTS'), 'RUN,JOB=PAY', 'DEMAND,JOB=PAY,SCHID=2');
    ca7.enter('JOBCONN', 'UPD,NWK,PAY,OPT=U,NETWORK=REPTS,NEXTRUN=SKIP', 'DBM', 'DEMAND,JOB=PAY', '/SIM,ADVANCE=0030');
    expect(tasks(ca7, 'LPOST')).to.deep.equal([]);
    expect(ca7.enter('BROWSE')).to.include('NETWORK REPTS WAS NOT SCHEDULED');
    ca7.enter('DEMAND,JOB=PAY');
    expect(tasks(ca7, 'LPOST')).to.have.length(3);
  });

  it('are cancelled one by one, or with their job, or by a cold start', () => {
    const ca7 = office(...['', ',SUBID=A', ',SUBID=B'].map((terms) => connecting('REPTS', terms)), 'DEMANDH,JOB=PAY');
    const left = () => references(ca7, 'LPOST,STN=BURST');
    ca7.enter('CANCEL,JOB=1,NW=REPTS');
    expect(left()).to.deep.equal(['0001021', '0001031']);
    ca7.enter('CANCEL,JOB=1,NW=REPTS,SUBID=B');
    expect(left()).to.deep.equal(['0001021']);
    ca7.enter('CANCEL,JOB=1,SUBID=A');
    expect([left(), ca7.queue().length]).to.deep.equal([[], 1]);
    ca7.enter('CANCEL,JOB=1', 'DEMANDH,JOB=PAY', 'CANCEL,JOB=2,NW=ALL,SUBID=ALL');
    expect([left(), ca7.queue().length]).to.deep.equal([[], 1]);
    ca7.enter('DMDNW,NW=REPTS', '/SHUTDOWN,Z4', '/MVS,M=(S CA7,TYPE=COLD)');
    expect(left()).to.deep.equal([]);
  });
});

describe("stations' tasks", () => {
  it('are prompted from the deadline until RSVP, and again from the due-out time', () => {
    const ca7 = office('DMDNW,NW=CARDS');
    expect(ca7.refused('RSVP,REF=1001')).to.include('NOT PROMPTED');
    ca7.enter('/SIM,ADVANCE=0115', 'RSVP,JOB=1,STATION=KEY', '/SIM,ADVANCE=0050');
    expect(prompts(ca7, 'KEY')).to.deep.equal(['07:00', '07:10', '08:00']);
    ca7.enter('NOPRMP,REF=1001', '/SIM,ADVANCE=0100');
    expect(prompts(ca7, 'KEY')).to.have.length(3);
    expect(references(ca7, 'LPRE,ST=LATE')).to.deep.equal(['0001001', '0001002']);
    ca7.enter('IO,REF=1001', 'PRMP,JOB=1', '/SIM,ADVANCE=0001', 'SSCAN,SCAN=REP');
    expect(prompts(ca7, 'VERIFY')).to.deep.equal(['09:05', '09:06']);
  });

  it('are held by reference, or by job once they are logged in', () => {
    const ca7 = office('DMDNW,NW=CARDS,JOB=BATCH', 'HOLD,JOB=0001002');
    expect(ca7.refused('HOLD,JOB=BATCH')).to.include('USE ITS REFERENCE NUMBER');
    ca7.enter('LOGIN,JOB=BATCH', 'HOLD,JOB=BATCH');
    expect(references(ca7, 'LPRE,ST=HELD')).to.deep.equal(['0001001', '0001002']);
    expect(remarks(ca7, 'OUT,REF=1001')).to.deep.equal(['JOB HELD']);
    ca7.enter('RELEASE,JOB=1', 'RUSH,REF=1002');
    expect(remarks(ca7, 'OUT,REF=1001')).to.deep.equal(['SEND TO VERIFY,DLTM=*RUSH*']);
  });

  it('move with ADDSCH and SUBSCH, where only ALLP reaches input networks', () => {
    const ca7 = office('DMDNW,NW=CARDS', 'DMDNW,NW=REPTS', 'ADDSCH,REF=1002,TIME=120', 'SUBSCH,JOB=ALL,TIME=30');
    expect(times(ca7, 'LPRE')).to.deep.equal(['060/0700 060/0800', '060/1030 060/1100']);
    ca7.enter('ADDSCH,JOB=ALLP,TIME=10');
    expect([times(ca7, 'LPRE')[0], times(ca7, 'LPOST')[0]]).to.deep.equal(['060/0710 060/0810', '060/0640 060/0840']);
  });

  it('are listed in other orders, with their routes, and counted', () => {
    const ca7 = office(TRIGGER, 'DMDNW,NW=CARDS,SUBID=B', 'DMDNW,NW=CARDS,SUBID=A,LEADTM=0030');
    expect(references(ca7, 'LPRE,SEQ=DLTM')).to.deep.equal(['0002001', '0001001', '0002002', '0001002']);
    expect(references(ca7, 'LPRE,SEQ=SUBID,STN=V*')).to.deep.equal(['0002002', '0001002']);
    expect(ca7.enter('LPRE,SUBID=A,LIST=Q')).to.match(
      /DESTINATION=VERIFY[^]*ORIGIN=KEY[^]*LAST IN NETWORK\n.*TRIGGERS JOB/,
    );
    expect(ca7.enter('/DISPLAY,Q=PRE')).to.match(/PRE +4/);
  });

  it('are logged with their scheduled and actual times', () => {
    const ca7 = office(
      'DMDNW,NW=CARDS',
      '/SIM,ADVANCE=0110',
      'IN,REF=1001',
      '/SIM,ADVANCE=0020',
      'OUT,REF=1001',
      'CANCEL,JOB=1',
    );
    const log = ca7.system.parts.ca7.stationLog.between(0, Number.MAX_SAFE_INTEGER);
    expect(
      log.map(({ event, station, isLate, operator }) => [event, station, isLate, operator].join(' ')),
    ).to.deep.equal([
      ...['entered KEY false MASTER', 'entered VERIFY false MASTER', 'login KEY true MASTER'],
      ...['logout KEY false MASTER', 'cancelled VERIFY false MASTER'],
    ]);
    const { loggedInAt, loggedOutAt, deadlineAt, dueOutAt } = log[3];
    expect([loggedInAt! - deadlineAt, dueOutAt - loggedOutAt!]).to.deep.equal([10 * 60_000, 30 * 60_000]);
  });

  it("are protected by their job's UID, even after it has ended", () => {
    const ca7 = securedSite();
    ca7.enter(NETWORKS, 'JOBCONN', 'UPD,NWK,HUSH,OPT=A,NETWORK=REPTS', 'DBM', 'DEMAND,JOB=HUSH', '/SIM,ADVANCE=0010');
    for (const command of [
      'IN,REF=1011',
      'LOGIN,JOB=1',
      'HOLD,JOB=0001011',
      'CANCEL,JOB=1',
      'NOPRMP,REF=1011',
      'ADDSCH,JOB=ALL,TIME=5',
    ])
      expect(ca7.refused('/LOGON PAYOPS', command), command).to.include('CA-7.921');
    for (const inquiry of ['LPOST', 'FQPOST', 'LNTWK,LIST=USERS']) {
      expect(ca7.enter(inquiry), inquiry).to.include('HUSH');
      expect(ca7.enter('/LOGON PAYOPS', inquiry), inquiry).not.to.include('HUSH');
    }
    ca7.enter('DEMANDH,JOB=HUSH', '/LOGON PAYOPS', 'DMDNW,NW=CARDS', 'IO,REF=3001', 'RUSH,REF=3002');
  });

  it("are each sent the #QDESC in their station's own segment", () => {
    const lines = [
      '#VERIFY',
      'NOT SENT',
      '#QDESC',
      'CHECK THEM',
      '#END,VERIFY',
      '#KEY',
      '#QDESC',
      'PUNCH THEM',
      '#END,KEY',
    ];
    const ca7 = office('PROSE', ...typing(...lines), 'SAVE,NWK,NETWORK=CARDS');
    ca7.enter('DMDNW,NW=CARDS');
    const sent = (station) => ca7.enter(`BROWSE,LT=${station}`).match(/\w+ THEM|NOT SENT/g);
    expect(sent('KEY')).to.deep.equal(['PUNCH THEM']);
    expect(sent('VERIFY')).to.deep.equal(['CHECK THEM']);
  });

  it("are announced with their network's #QDESC, or that of its SCHD PROSE", () => {
    const ca7 = office('PROSE', ...typing('#QDESC', 'COUNT THEM', '#END', 'THE REST'), 'SAVE,NWK,NETWORK=CARDS');
    ca7.enter('NETWORK', 'UPD,REPTS,SCHPROSE=CARDS', 'DBM', 'DMDNW,NW=CARDS', 'DMDNW,NW=REPTS');
    for (const command of ['BROWSE,LT=KEY', 'BROWSE,LT=BURST', 'LPRE,SEG=QDESC'])
      expect(ca7.enter(command), command).to.include('COUNT THEM').and.not.include('THE REST');
  });
});
