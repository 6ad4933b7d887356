/** Bounds on input, all well above real use. docs/limits.md says what happens past each. */
export const LIMITS = {
  /** Bytes in a file that is read whole. Streamed input has no bound. */
  fileBytes: 256 * 1024 * 1024,
  /** UTF-16 code units in a token. */
  tokenLength: 2048,
  /** Tokens in a sentence. */
  sentenceTokens: 2000,
  parsesPerToken: 1024,
  /** UTF-16 code units in a rule file. */
  ruleFileLength: 2 * 1024 * 1024,
  /** Bytes in a model once it is unpacked. */
  modelBytes: 512 * 1024 * 1024,
} as const;
