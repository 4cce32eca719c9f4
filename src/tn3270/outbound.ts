/** A Screen as a 3270 data stream (GA23-0059, chapters 3 and 4). */
import type { CodePage } from '../ebcdic/code-page.js';
import { remembered } from '../sim/remembered.js';
import { addressOf, cellCount, encodeAddress, SIX_BIT_CODES } from './address.js';
import { DEFAULT_SIZE, type Device, type Size } from './device.js';
import type { Field, Screen } from './screen.js';

const Write = { WRITE: 0xf1, ERASE_WRITE: 0xf5, ERASE_WRITE_ALTERNATE: 0x7e } as const;
const Wcc = { ALARM: 0x04, RESTORE_KEYBOARD: 0x02, RESET_MODIFIED: 0x01 } as const;
export const Order = { GE: 0x08, SBA: 0x11, IC: 0x13, SF: 0x1d, SFE: 0x29 } as const;
const Attribute = { PROTECTED: 0x20, NUMERIC: 0x10, HIDDEN: 0x0c, BRIGHT: 0x08 } as const;
/** Protected and numeric together make the cursor skip to the next input field. */
const SKIP = Attribute.PROTECTED | Attribute.NUMERIC;

const Extended = { FIELD: 0xc0, HIGHLIGHT: 0x41, COLOUR: 0x42 } as const;
const COLOURS = { blue: 0xf1, red: 0xf2, pink: 0xf3, green: 0xf4, turquoise: 0xf5, yellow: 0xf6, white: 0xf7 };
const HIGHLIGHTS = { blink: 0xf1, reverse: 0xf2, underscore: 0xf4 };

const QUESTION_MARK = 0x6f;
/** SBA and SFE with three pairs, then SBA and SF to end the field. */
const MOST_ORDER_BYTES = 16;
/** The command, the control character and the cursor. */
const OTHER_BYTES = 6;

/** Unlocks the keyboard and changes nothing else. */
export const RESTORE_KEYBOARD = Buffer.of(Write.WRITE, SIX_BIT_CODES[Wcc.RESTORE_KEYBOARD]!);

/** Input fields keep the nulls of the erased buffer after their text, so that insert mode works in them. */
export function encodeScreen(screen: Screen, device: Device): Buffer {
  const { size } = device;
  const fields = onScreen(screen.fields, size);
  const backdrop = screen.backdrop && encodedBackdrop(screen.backdrop, device);
  const stream = new Stream(fields, device, OTHER_BYTES + (backdrop?.length ?? 0));

  const isDefaultSize = size.rows === DEFAULT_SIZE.rows && size.columns === DEFAULT_SIZE.columns;
  stream.put(isDefaultSize ? Write.ERASE_WRITE : Write.ERASE_WRITE_ALTERNATE);
  stream.put(SIX_BIT_CODES[Wcc.RESTORE_KEYBOARD | Wcc.RESET_MODIFIED | (screen.alarm ? Wcc.ALARM : 0)]!);

  // The ends come first, so that a field which starts right there replaces the mark.
  for (const field of fields) stream.markEnd(field);
  if (backdrop) stream.append(backdrop);
  for (const field of fields) stream.draw(field);

  const cursor = screen.cursor ?? fields.find((field) => field.input);
  stream.moveTo(cursor ? addressOf(cursor, size) % cellCount(size) : 0);
  stream.put(Order.IC);
  return stream.bytes();
}

function onScreen(fields: readonly Field[], { rows, columns }: Size): readonly Field[] {
  const fits = ({ row, column }: Field): boolean => row < rows && column < columns;
  return fields.every(fits) ? fields : fields.filter(fits);
}

const backdrops = new WeakMap<Device, WeakMap<readonly Field[], Uint8Array>>();

function encodedBackdrop(backdrop: readonly Field[], device: Device): Uint8Array {
  const known = backdrops.get(device) ?? backdrops.set(device, new WeakMap()).get(device)!;
  if (!known.has(backdrop)) {
    const fields = onScreen(backdrop, device.size);
    const stream = new Stream(fields, device, 0);
    for (const field of fields) stream.markEnd(field);
    for (const field of fields) stream.draw(field);
    known.set(backdrop, new Uint8Array(stream.bytes()));
  }
  return known.get(backdrop)!;
}

/** The byte to send for each UTF-16 code unit. One under X'40' would be taken for an order. */
const printableIn = remembered((page: CodePage) =>
  new Uint8Array(0x10000).map((_, code) =>
    page.prints(String.fromCharCode(code)) ? page.byteOf(code) : QUESTION_MARK,
  ),
);

class Stream {
  private readonly buffer: Buffer;
  private readonly printable: Uint8Array;
  private readonly cells: number;
  private length = 0;

  constructor(
    fields: readonly Field[],
    private readonly device: Device,
    otherBytes: number,
  ) {
    this.buffer = Buffer.allocUnsafe(
      fields.reduce((sum, { text }) => sum + text.length + MOST_ORDER_BYTES, otherBytes),
    );
    this.cells = cellCount(device.size);
    this.printable = printableIn(device.codePage);
  }

  bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  append(bytes: Uint8Array): void {
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  markEnd(field: Field): void {
    if (!field.input && !field.highlight && !field.hidden) return;
    this.moveTo((addressOf(field, this.device.size) + (field.input?.length ?? field.text.length)) % this.cells);
    this.pair(Order.SF, SIX_BIT_CODES[SKIP]!);
  }

  draw(field: Field): void {
    const { cells, device } = this;
    const address = addressOf(field, device.size);
    this.moveTo((address + cells - 1) % cells);
    this.startField(field);
    this.write(field.text, Math.min(field.input?.length ?? device.size.columns - field.column, cells - address));
  }

  put(byte: number): void {
    this.buffer[this.length++] = byte;
  }

  moveTo(address: number): void {
    const encoded = encodeAddress(address, this.device.size);
    const { buffer, length } = this;
    buffer[length] = Order.SBA;
    buffer[length + 1] = encoded >> 8;
    buffer[length + 2] = encoded;
    this.length += 3;
  }

  private startField(field: Field): void {
    const kind = !field.input ? SKIP : field.input.numeric ? Attribute.NUMERIC : 0;
    const attribute = SIX_BIT_CODES[kind | (field.hidden ? Attribute.HIDDEN : field.bright ? Attribute.BRIGHT : 0)]!;
    const colour = this.device.colour && field.colour && COLOURS[field.colour];
    const highlight = this.device.highlighting && field.highlight && HIGHLIGHTS[field.highlight];
    if (!colour && !highlight) return this.pair(Order.SF, attribute);

    this.pair(Order.SFE, colour && highlight ? 3 : 2);
    this.pair(Extended.FIELD, attribute);
    if (colour) this.pair(Extended.COLOUR, colour);
    if (highlight) this.pair(Extended.HIGHLIGHT, highlight);
  }

  private write(text: string, room: number): void {
    const { buffer, length, printable } = this;
    const count = Math.min(text.length, room);
    for (let i = 0; i < count; i++) buffer[length + i] = printable[text.charCodeAt(i)]!;
    this.length += count;
  }

  private pair(first: number, second: number): void {
    const { buffer, length } = this;
    buffer[length] = first;
    buffer[length + 1] = second;
    this.length += 2;
  }
}
