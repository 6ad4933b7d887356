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
  /** Bytes in a file that a browser uploads. Projects may be far larger than texts. */
  uploadBytes: 4 * 1024 ** 3,
  termsPerRule: 32,
  variablesPerRule: 128,
  /** How deep parentheses and sets nest in a rule. */
  ruleNesting: 24,
  /** Conditions in one term, with its sets written out. A list of values counts once. */
  conditionsPerTerm: 2000,
  /** Variable bindings that one rule may try in one sentence. */
  bindingSteps: 200_000,
  /** UTF-16 code units in a line of a corpus, or in the lines of one sentence. */
  recordLength: 16 * 1024 * 1024,
  /** Bytes of unpacked text and markup in a .docx file. */
  docxBytes: 128 * 1024 * 1024,
  /** Bytes that an external analyzer may print in one run. */
  analyzerOutputBytes: 128 * 1024 * 1024,
} as const;
