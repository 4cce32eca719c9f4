/** The simulated clock, and its controls. Each is a form of /SIM. */
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { ClockPart } from '../protocol.js';
import { dayOf, HOUR, timeOf } from './format.js';
import type { Link } from './link.js';

const SPEEDS = [1, 10, 60, 600, 3600];
const STEPS = { '+1 min': '0001', '+10 min': '0010', '+1 h': '0100' };

export function Clock({ link, clock }: { link: Link; clock: ClockPart }): JSX.Element {
  const { now, speed, snapshots } = clock;
  const lastSpeed = useRef(1);
  if (speed > 0) lastSpeed.current = speed;
  const sim = (operands: string): void => link.control(`/SIM,${operands}`);
  function rewind(): void {
    const then = `${timeOf(now - HOUR)} on ${dayOf(now - HOUR)}`;
    const loss = 'Everything that has happened or been entered since, at any terminal of this system, is lost.';
    if (confirm(`Rewind one hour, to about ${then}? ${loss}`)) sim('REWIND=0100');
  }
  return (
    <>
      <time>
        {dayOf(now)} <b>{timeOf(now, 8)}</b>
      </time>
      {clock.isReplay && <span class="badge">replay</span>}
      {clock.isScenario && <span class="badge">scenario</span>}
      <fieldset disabled={!clock.mayAdvance} aria-label="Clock">
        <button class="pause" onClick={() => sim(`SPEED=${speed > 0 ? 0 : lastSpeed.current}`)}>
          {speed > 0 ? 'Pause' : 'Run'}
        </button>
        <select
          aria-label="Speed"
          value={lastSpeed.current}
          onChange={({ currentTarget }) => sim(`SPEED=${currentTarget.value}`)}
        >
          {[...new Set([...SPEEDS, lastSpeed.current])]
            .sort((a, b) => a - b)
            .map((each) => (
              <option value={each}>{each}×</option>
            ))}
        </select>
        {Object.entries(STEPS).map(([label, length]) => (
          <button onClick={() => sim(`ADVANCE=${length}`)}>{label}</button>
        ))}
        {(snapshots ?? clock.isScenario) && <button onClick={rewind}>Rewind 1 h</button>}
      </fieldset>
      {snapshots && <Snapshots names={snapshots} link={link} />}
    </>
  );
}

function Snapshots({ names, link }: { names: string[]; link: Link }): JSX.Element {
  const name = useRef<HTMLInputElement>(null);
  function save(event: SubmitEvent): void {
    event.preventDefault();
    const wanted = name.current!.value.toUpperCase();
    const isTaken = names.some((each) => each.toUpperCase() === wanted);
    if (!isTaken || confirm(`Save over ${wanted}? What that snapshot now holds is lost.`))
      link.control(`/SIM,SAVE=${wanted}${isTaken ? ',REPLACE=YES' : ''}`);
  }
  function restore(wanted: string): void {
    if (confirm(`Go back to ${wanted}? What has happened since is lost.`)) link.control(`/SIM,RESTORE=${wanted}`);
  }
  return (
    <details class="snapshots">
      <summary>Snapshots</summary>
      <form onSubmit={save}>
        <input
          ref={name}
          aria-label="Snapshot name"
          placeholder="NAME"
          required
          pattern="[A-Za-z0-9$#@_\-]{1,32}"
          title="1 to 32 letters, digits or $#@_-"
          size={12}
        />
        <button>Save</button>
        {names.map((each) => (
          <>
            <code>{each}</code>
            <button type="button" aria-label={`Restore ${each}`} onClick={() => restore(each)}>
              Restore
            </button>
          </>
        ))}
      </form>
    </details>
  );
}
