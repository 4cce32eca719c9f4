/** The terminal's side of a session: its display, its keyboard, and the keys on their way to the host. */
import type { Paste } from '../../tn3270/screen.js';
import type { KeyMessage, ScreenMessage, Welcome } from '../protocol.js';
import { Display, type Complaint } from './display.js';
import type { Stroke } from './keyboard.js';
import type { Memory } from './memory.js';
import { objectionTo, readPaste, wordsForStrangers, wordsForTyped } from './pasting.js';

const MOST_TYPED_AHEAD = 500;

const UNFIT: Record<Complaint, string> = {
  PROTECTED: 'Nothing was pasted, since the cursor is not in a field.',
  FULL: 'The paste does not fit: a line is too long for its field, or there are too few fields. The rest was left out.',
  NUMERIC: 'Some of the paste was left out, since a field takes only numbers.',
};

export class Workstation {
  display = new Display({ fields: [] }, 24, 80);
  luName = '';
  isInserting = false;
  complaint: Complaint | undefined;
  /** What the user is told under the screen. It outlasts one key, which may have been struck before it was read. */
  notice: { text: string; keysLeft: number } | undefined;
  private shown: ScreenMessage | undefined;
  private characters = '';
  private keysSent = 0;
  private lastKey: KeyMessage | undefined;
  private typedAhead: Stroke[] = [];
  private hasOverflowed = false;

  constructor(
    private readonly memory: Memory,
    private readonly send: (message: KeyMessage) => void,
  ) {}

  /** The host has the keyboard. */
  get isWaiting(): boolean {
    return !this.shown || this.shown.keysAnswered < this.keysSent;
  }

  say(text: string): void {
    this.notice = { text, keysLeft: 1 };
  }

  /** While the host has the keyboard, strokes wait for its next screen. */
  strike(stroke: Stroke): void {
    this.complaint = undefined;
    if (this.isWaiting) return this.hold(stroke);
    if (stroke === 'insert') this.isInserting = !this.isInserting;
    else if (typeof stroke === 'function') this.complaint = stroke(this.display) ?? undefined;
    else if ('type' in stroke) this.type(stroke.type);
    else if ('paste' in stroke) this.paste(stroke.paste);
    else this.press(stroke.send);
    this.remember();
  }

  /** A key that was lost with a connection is sent again, and one that arrived is not. */
  resume({ keysTaken, characters }: Welcome): void {
    this.characters = characters;
    if (this.lastKey && keysTaken < this.keysSent) this.send(this.lastKey);
    else this.keysSent = keysTaken;
  }

  /** Begins again, without the keys that were meant for the old session. Gives whether there were any. */
  reset(message = ''): boolean {
    const hadKeys = this.typedAhead.length > 0 || this.lastKey !== undefined || this.display.typing.fields.length > 0;
    this.display = new Display({ fields: [{ row: 1, column: 1, text: message }] }, 24, 80);
    this.shown = this.lastKey = undefined;
    this.luName = '';
    this.keysSent = 0;
    this.typedAhead = [];
    this.hasOverflowed = false;
    return hadKeys;
  }

  /** What was typed stays on a screen that comes again, after a reload or a reconnection, or under /AUTO. */
  show(message: ScreenMessage): void {
    const { shown } = this;
    const draft = shown ? { keysAnswered: shown.keysAnswered, typing: this.display.typing } : this.memory.get('draft');
    this.display = new Display(message.screen, message.rows, message.columns);
    this.shown = message;
    this.luName = message.luName;
    const isAgain = draft?.keysAnswered === message.keysAnswered;
    if (isAgain && !this.display.restore(draft.typing))
      this.say('The screen has changed by itself, and what you had typed on a row that changed was dropped.');
    this.remember();
    if (this.isWaiting) return;
    this.lastKey = undefined;
    this.replay(!isAgain && message.screen.alarm === true);
  }

  private hold(stroke: Stroke): void {
    if (this.typedAhead.length >= MOST_TYPED_AHEAD) this.hasOverflowed = true;
    if (!this.hasOverflowed) this.typedAhead.push(stroke);
    else this.say(`The host is busy, and only ${MOST_TYPED_AHEAD} keys are kept for it. The later ones were dropped.`);
  }

  /** A key on its own would answer a refusal, such as "press Enter to go ahead", that the user has not seen. */
  private replay(isRefusal: boolean): void {
    const [first] = this.typedAhead;
    if (isRefusal && typeof first === 'object' && 'send' in first) {
      this.typedAhead = [];
      this.say('The keys that you typed ahead were dropped, so that you can read this screen first.');
    }
    while (!this.isWaiting && this.typedAhead.length > 0) this.strike(this.typedAhead.shift()!);
    if (this.typedAhead.length === 0) this.hasOverflowed = false;
  }

  private type(character: string): void {
    const { isInHiddenField } = this.display;
    const isKnown = this.characters.includes(character);
    this.complaint = this.display.type(isKnown ? character : '?', this.isInserting);
    if (!isKnown && !this.complaint) this.say(wordsForTyped(character, isInHiddenField));
  }

  /** The editor is given whole lines. Only what is to be a part of one field goes on the display. */
  private paste(text: string): void {
    const { display } = this;
    if (text === '') return this.say('Nothing was pasted, since the clipboard has no text.');
    const { lines, strangers } = readPaste(text, this.characters);
    const cards = lines.map((line) => line.trimEnd());
    const place = display.placeForLines;
    const isForField = lines.length === 1 && display.room > 0 && (place.isWithin || cards[0]!.length <= display.room);
    const words = [wordsForStrangers(strangers, display.isInHiddenField)];
    if (this.shown!.isEditor && !isForField) {
      const objection = objectionTo(cards);
      if (objection) return this.say(objection);
      this.press('ENTER', { lines: cards, ...place });
    } else {
      this.complaint = display.paste(lines.join('\n'), this.isInserting);
      if (this.complaint === 'PROTECTED') return this.say(UNFIT.PROTECTED);
      words.unshift(this.complaint && UNFIT[this.complaint]);
    }
    this.notice = undefined;
    if (words.some(Boolean)) this.say(words.filter(Boolean).join(' '));
  }

  private press(key: string, paste?: Paste): void {
    const { position, changed } = this.display;
    this.lastKey = { type: 'key', key, cursor: position, changed, paste };
    this.keysSent++;
    this.isInserting = false;
    if (this.notice && this.typedAhead.length === 0 && this.notice.keysLeft-- === 0) this.notice = undefined;
    this.send(this.lastKey);
  }

  private remember(): void {
    if (this.shown?.token) this.memory.keepDraft(this.shown.keysAnswered, this.display.typing);
  }
}
