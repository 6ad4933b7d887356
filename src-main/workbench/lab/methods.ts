import type { Handlers } from '../methods/handlers.ts';
import { editingMethods } from './editing.ts';
import { effect } from './effect.ts';
import { fileMethods } from './files.ts';
import type { LAB_MESSAGES } from './messages.ts';
import { proposalMethods } from './proposals.ts';
import { hitsOfRule, scores } from './scores.ts';
import { whyMethods } from './why.ts';

export const labMethods: Handlers<keyof typeof LAB_MESSAGES> = {
  ...editingMethods,
  ...fileMethods,
  ...whyMethods,
  ...proposalMethods,
  ruleEffect: (_, { workspace }) => workspace.scheduler.run('ruleEffect', effect(workspace), 'quiet'),
  ruleScores: (_, { workspace }) => workspace.scheduler.run('ruleScores', scores(workspace), 'background'),
  ruleHits: ({ rule }, { workspace }) => workspace.scheduler.run('ruleHits', hitsOfRule(workspace, rule), 'quiet'),
};
