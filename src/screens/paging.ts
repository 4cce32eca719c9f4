/** There is always one page, even if it is empty. */
export function pageCount(items: number, perPage: number): number {
  return Math.max(1, Math.ceil(items / perPage));
}

export function paginate<T>(items: readonly T[], perPage: number): T[][] {
  const count = pageCount(items.length, perPage);
  return Array.from({ length: count }, (_, page) => items.slice(page * perPage, (page + 1) * perPage));
}

/** A move to a numbered page, counted from 1, or by some pages either way. */
export type PageMove = { to: number } | { by: number };

/** The index of the page that a move leads to. It stops at either end. */
export function turnPage(current: number, move: PageMove, count: number): number {
  return Math.max(0, Math.min(count - 1, 'to' in move ? move.to - 1 : current + move.by));
}
