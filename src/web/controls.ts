/** The page's buttons. Each is a command of the terminal's operator, which leaves the screen as it is. */
import { Refusal } from '../base/message.js';
import { isMessages } from '../ca7/commands/command.js';
import { linesOf } from '../ca7/terminal/pages.js';
import { finishInTurns, unless } from '../sim/work.js';
import type { Place, Backend } from './backend.js';
import type { ToPage } from './protocol.js';

const refusal = (text: string): ToPage => ({ type: 'answer', text, isRefusal: true });

export class Controls {
  private isRunning = false;

  constructor(private readonly backend: Backend) {}

  /** There is always an answer, even after a fault of ours. */
  async run(place: Place | undefined, command: string): Promise<ToPage> {
    if (!place) return refusal('The terminal is not logged on to a system.');
    if (this.isRunning) return refusal('The last one is still running.');
    this.isRunning = true;
    try {
      return await this.execute(place, command);
    } catch (error) {
      if (!this.backend.signal.aborted) this.backend.onError(error);
      return refusal("That failed, through a fault of ca7sim's. The server's log has the cause.");
    } finally {
      this.isRunning = false;
    }
  }

  private async execute(place: Place, command: string): Promise<ToPage> {
    const work = unless(place.isLost, place.session.interpreter.execute(command, place.session));
    const reply = await finishInTurns(work, this.backend.signal);
    if (!reply) return refusal('That was not finished, because its system was ended or replaced.');
    const messages = reply instanceof Refusal ? [reply] : isMessages(reply) ? reply : [];
    const text = messages.flatMap((message) => linesOf(message).map((line) => line.trim())).join(' ');
    return { type: 'answer', text, isRefusal: reply instanceof Refusal };
  }
}
