import type { Ca7 } from '../../domain/ca7.js';
import { UTILITY } from '../../domain/utility/messages.js';
import type { Reply } from '../command.js';
import { inquiryReply, type Selection } from '../listing.js';

export function listed({ clock }: Ca7, selection: Selection, heading: string[], lines: string[]): Reply {
  return inquiryReply(UTILITY.listed, clock.now, selection, heading, lines);
}
