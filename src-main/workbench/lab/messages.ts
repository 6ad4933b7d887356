/** The parameters of the rule lab's methods. */
import { z } from 'zod';
import { LIMITS } from '../../text/limits.ts';
import { index, name, none, path, place } from '../messages.ts';

/** The stamp of the texts that the page holds. They are sent again only if it is not the draft's. */
const holding = z.object({ known: z.string().max(100).optional() });
const file = z.string().min(1).max(300);
const rule = z.string().min(1).max(LIMITS.ruleFileLength);
const cursor = z.object({ file, line: index.min(1), column: index.min(1) });
const line = cursor.omit({ column: true });
/** With `picks`, the other tokens' picks are context. Without, the sentence is tagged blind. */
const asked = place.extend({ picks: z.boolean().optional() });
/** A saved version's id, or 0 for the shipped rules. */
const version = z.object({ version: index });

export const LAB_MESSAGES = {
  rules: holding,
  editRules: holding.extend({ file, text: z.string().max(LIMITS.fileBytes) }),
  saveRules: z.object({ note: z.string().trim().max(200).optional() }),
  discardRules: none,
  switchRules: z.object({ rules: z.array(rule), on: z.boolean() }),

  addRuleFile: z.object({ name }),
  renameRuleFile: z.object({ file, name }),
  moveRuleFile: z.object({ file, to: index }),
  removeRuleFile: z.object({ file }),
  /** With an `encoding`, the files were just imported in another, and are replaced. */
  importRules: z.object({ paths: z.array(path).min(1), encoding: name.optional() }),
  /** Without `file`, all of them as one. */
  exportRules: z.object({ path, file: file.optional() }),

  ruleVersions: none,
  ruleVersion: version,
  restoreRules: version.extend({ file: file.optional() }),

  ruleOutline: z.object({ file }),
  ruleCompletions: cursor,
  ruleHover: cursor,
  ruleDefinition: cursor,
  ruleExamples: none,

  ruleEffect: none,
  ruleScores: none,
  ruleHits: z.object({ rule }),
  ruleSteps: asked,
  whyNot: asked.extend(line.shape),
  /** For the rule `at` a line, or else for the last rule that acts on the token. */
  addExample: place.extend({ at: line.optional() }),

  draftRules: place,
  proposeRules: none,
  /** From these files, or else from the project's text. */
  learnRules: z.object({ files: z.array(path).optional() }),
  acceptRules: z.object({
    rules: z.array(z.object({ kind: z.enum(['correction', 'choose', 'delete']), name: rule, text: rule })).min(1),
  }),
};
