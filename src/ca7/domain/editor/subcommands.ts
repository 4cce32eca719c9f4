/** Reads an editor subcommand, and runs it. */
import { Refusal } from '../../../base/message.js';
import { upperCase } from '../../../syntax/statement.js';
import type { Editor, Response } from './editor.js';
import { EITHER_MODE, startsInsertion } from './either-mode.js';
import { FULL_SCREEN } from './full-screen.js';
import { LINE_MODE } from './line-mode.js';
import { EDITOR } from './messages.js';
import { Operands, type Subcommands } from './subcommand.js';

const ALL: Subcommands = { ...EITHER_MODE, ...FULL_SCREEN, ...LINE_MODE };

/** By each way in which it may be shortened. The first to claim a spelling keeps it. */
const NAMES = new Map<string, string>();
for (const [name, { short = name }] of Object.entries(ALL).reverse())
  for (let length = short.length; length <= name.length; length++) NAMES.set(name.slice(0, length), name);

/** The name is in full, and undefined if no subcommand has it. */
function split(text: string): { name: string | undefined; operands: string } {
  const [, letters = '', operands = ''] = /^([a-z]*)(.*)$/i.exec(text.trim()) ?? [];
  const verb = upperCase(letters);
  return { name: NAMES.get(verb), operands: operands.trim() };
}

/** What a subcommand means for the input after it, whether or not it is accepted. */
export function kindOf(text: string): 'unknown' | 'inserts' | 'leaves' | 'other' {
  const { name, operands } = split(text);
  if (name === undefined) return 'unknown';
  return name === 'INSERT' && startsInsertion(operands) ? 'inserts' : ALL[name]!.leaves ? 'leaves' : 'other';
}

/** A refusal comes back as the message, and has changed nothing. */
export function runSubcommand(editor: Editor, text: string): Response {
  const { name, operands } = split(editor.isFullScreen ? editor.cased(text) : upperCase(text));
  try {
    if (name === undefined) throw EDITOR.unknown({ verb: upperCase(/\/?[^\s,]*/.exec(text.trim())![0]) || text });
    if (editor.isFullScreen && name in LINE_MODE)
      throw EDITOR.wrongMode({ verb: name, mode: 'LINE MODE, WHICH RETURN LEADS TO' });
    if (!editor.isFullScreen && name in FULL_SCREEN) throw EDITOR.wrongMode({ verb: name, mode: 'FULL EDIT MODE' });

    const subcommand = ALL[name]!;
    const given = new Operands(operands, `${name} ${subcommand.form ?? 'ALONE'}`);
    if (operands !== '' && !subcommand.form) given.refuse();
    const [first] = editor.page;
    const response = subcommand.run(editor, given) ?? {};
    // Lines that come and go above the page do not move it.
    if (name in EITHER_MODE && first && editor.file.lines.includes(first))
      editor.top = editor.file.lines.indexOf(first);
    return response;
  } catch (error) {
    if (error instanceof Refusal) return { message: error };
    throw error;
  }
}
