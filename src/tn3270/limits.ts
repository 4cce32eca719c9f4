export const DEFAULT_LIMITS = {
  /** To reach 3270 mode. A TLS handshake has as long again. */
  negotiationMs: 15_000,
  /** How long a terminal has to answer the query, before we go by its model. */
  queryMs: 3_000,
  /** We listen this long before we speak, so that a browser's request is seen first and answered in HTTP. */
  greetingDelayMs: 30,
  /** Between telnet NOPs, which keep an idle connection open through firewalls and reveal a dead one. */
  keepaliveMs: 60_000,
  /** One inbound record. The largest screen, fully typed in, is about a quarter of this. */
  recordBytes: 65_536,
  /** One subnegotiation. A device type and an LU name need under 60. */
  subnegotiationBytes: 1_024,
  /** Output that waits for a client beyond what the operating system holds. */
  unsentBytes: 262_144,
  /** Open connections, whether negotiating or in session. */
  connections: 4_096,
};

export type Limits = typeof DEFAULT_LIMITS;

/** The client cannot be served. The message is one line, fit to show to its user. */
export class ProtocolError extends Error {}
