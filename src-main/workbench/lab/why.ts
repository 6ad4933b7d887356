/** One sentence under the rules: each step, why a rule does not act, and the sentence as a rule's example. */
import { runExamples } from '../../grammar/examples.ts';
import type { Firing, Grammar, Rule, RuleFile } from '../../grammar/grammar.ts';
import { aliveIn } from '../../grammar/units.ts';
import { whyNot } from '../../grammar/why-not.ts';
import { exampleOf, type Sighting, SPELLINGS, sight } from '../../models/corrections/example.ts';
import { type Sentence, STAGES, type Stage } from '../../morphology/cohort.ts';
import { createTagger } from '../../tagging/tagger.ts';
import { InputError } from '../../text/input-error.ts';
import type { Params } from '../api.ts';
import type { Handlers } from '../methods/handlers.ts';
import { compileRules } from '../pipeline.ts';
import type { Workspace } from '../workspace.ts';
import { errorsOf } from './draft.ts';
import { wordsOfText } from './editing.ts';
import type { RuleStep, SentenceSteps } from './views.ts';

type Asked = Params<'ruleSteps'>;

interface Watch {
  fired?(sentence: Sentence, firing: Firing): void;
  passed?(sentence: Sentence, stage: Stage): void;
}

/** Blind, or with `picks` as context. The token's own pick is always left out, as no rule could act on it. */
function tag(
  workspace: Workspace,
  { sentence: id, token, picks }: Asked,
  parts: { grammar: Grammar; stages?: readonly Stage[] },
  watch: Watch = {},
): Sentence {
  const { pipeline } = workspace;
  const batch = workspace.batchOf(id).map((member) => workspace.sentence(member));
  const own = batch.findIndex((stored) => stored.id === id);
  if (token >= batch[own].tokens.length) throw new InputError('that token is no longer in the sentence');
  const sentences = batch.map((stored, at) => {
    const tokens = stored.tokens.map((it, i) => (at === own && i === token ? { ...it, decision: undefined } : it));
    return picks ? pipeline.withPicks({ ...stored, tokens }) : pipeline.blind(stored);
  });
  const model = (picks && pipeline.parts.adapted) || pipeline.parts.model;
  createTagger({ ...pipeline.parts, model, ...parts }).run(sentences, {
    tracer: (at, firing) => at === own && watch.fired?.(sentences[own], firing),
    afterStage: (stage) => watch.passed?.(sentences[own], stage),
  });
  return sentences[own];
}

function steps(workspace: Workspace, asked: Asked): SentenceSteps {
  const { grammar } = workspace.lab.draft;
  const found: RuleStep[] = [];
  let alive: number[][] = [];
  const { cohorts } = tag(
    workspace,
    asked,
    { grammar },
    {
      fired(_, { cause, matches, bindings }) {
        const tokens = matches.map(({ token, action, removed }) => ({ token, action, removed, restored: [] }));
        found.push({ cause, reason: grammar.rules.find((rule) => rule.cause === cause)?.reason, tokens, bindings });
      },
      // The stages that are not rules have no trace, and make one step each.
      passed(sentence, stage) {
        const before = alive;
        alive = sentence.cohorts.map(aliveIn);
        if ((stage !== 'context' && stage !== 'model') || before.length === 0) return;
        const tokens = alive
          .map((now, token) => ({
            token,
            action: 'Output',
            removed: before[token].filter((at) => !now.includes(at)),
            restored: now.filter((at) => !before[token].includes(at)),
          }))
          .filter(({ removed }) => removed.length > 0);
        const cause = tokens[0] && sentence.cohorts[tokens[0].token].removedBy(tokens[0].removed[0]);
        if (cause) found.push({ cause, tokens, bindings: [] });
      },
    },
  );
  const { words, right } = workspace.lab.bench.samples.get(asked.sentence);
  const tokens = cohorts.map(({ word, parses, fixed, open }, at) => ({
    form: word.form,
    parses: parses.map(({ text }) => text),
    open: fixed ? open : parses.length,
    gold: words[at].parses[right[at]?.[0] ?? -1]?.text,
  }));
  return { tokens, steps: found };
}

const ruleAt = ({ rules }: Grammar, file: string, line: number): Rule | undefined =>
  rules.findLast((rule) => rule.file === file && rule.line <= line && line <= rule.location.endLine + 1);

/** The example goes after the rule's heading and its other examples. A rule with no name gets one to hang it on. */
function withExample({ text }: RuleFile, rule: Rule, example: string): { text: string; line: number } {
  const lines = text.split('\n');
  const named = rule.name !== `${rule.file}:${rule.line}`;
  const { line, column } = rule.terms[0].location;
  const [head, body] = [lines[line - 1].slice(0, column - 1), lines[line - 1].slice(column - 1)];
  const added = [
    ...(head.trim() === '' ? [] : [head.trimEnd()]),
    ...(named ? [] : [`rule rule-${rule.cause.signature?.replace('-', '')}`]),
    `  example ${example}`,
  ];
  lines.splice(line - 1, 1, ...added, `  ${body}`);
  return { text: lines.join('\n'), line: line + added.length - 1 };
}

function addExample(
  workspace: Workspace,
  { sentence, token, at }: Params<'addExample'>,
): { file: string; line: number } {
  const { lab, pipeline } = workspace;
  const { typedGrammar: grammar, typed } = lab.draft;
  const [error] = errorsOf(grammar);
  if (error) throw new InputError(`${error.message}. Mend this first`, error);
  const sightings = new Map<Rule | undefined, Sighting>();
  const stages = pipeline.parts.stages.filter((stage) => stage !== 'model');
  const fired: Watch['fired'] = (tagged, firing) => {
    const rule = grammar.rules.find(({ cause }) => cause === firing.cause);
    if (rule?.kind !== 'vote') sightings.set(rule, sight(tagged, firing, sightings.get(rule)));
  };
  const { cohorts } = tag(workspace, { sentence, token }, { grammar, stages }, { fired });
  const acted = ([rule, seen]: [Rule | undefined, Sighting]): unknown =>
    rule && (seen.get(token)?.removed.length || seen.get(token)?.endsUnit);
  const rule = at ? ruleAt(grammar, at.file, at.line) : [...sightings].findLast(acted)?.[0];
  if (!rule) throw new InputError('no rule acts on this token; use “Add example” above the rule that it is for');

  const { right } = lab.bench.samples.get(sentence);
  const sighting: Sighting = sightings.get(rule) ?? new Map();
  const changed = [...sighting].flatMap(([at, { removed, endsUnit }]) => (removed.length > 0 || endsUnit ? at : []));
  const gold = (changed.length > 0 ? changed : [token]).filter((at) => right[at]?.length);
  if (gold.length === 0) throw new InputError('an example is made from gold; pick the parse, or confirm the sentence');
  const marked = new Map(gold.map((at) => [at, cohorts[at].parses[right[at]?.[0] ?? 0]]));
  const source = { words: cohorts.map(({ word }) => word), sighting, marked };

  const wordsOf = wordsOfText(workspace.pipeline.parts.analyzer);
  const file = lab.file(rule.file);
  // The plainest spelling will do if it ends as the sentence does: failing where the rule removes gold, else passing.
  const harmless = gold.every((at) => !sighting.get(at)?.removed.includes(marked.get(at) as never));
  const tries = SPELLINGS.map((spelling) => withExample(file, rule, exampleOf(source, spelling, wordsOf)));
  const faithful = tries.find(({ text, line }) => {
    const files = typed.map((other) => (other === file ? { ...file, text } : other));
    const tried = compileRules({ files, off: lab.draft.live.off }, pipeline.parts.analyzer, pipeline.parts.grammar);
    const results = runExamples(tried, wordsOf, [tried.rules[grammar.rules.indexOf(rule)]]);
    return results.find(({ example }) => example.location.line === line)?.passed === harmless;
  });
  const { text, line } = faithful ?? tries[1];
  const present = rule.examples.find((example) => text.split('\n')[line - 1] === `  example ${example.text}`);
  if (!present) lab.write(file.name, text);
  return { file: file.name, line: present?.location.line ?? line };
}

export const whyMethods: Handlers<'ruleSteps' | 'whyNot' | 'addExample'> = {
  ruleSteps: (asked, { workspace }) => steps(workspace, asked),

  whyNot({ file, line, ...asked }, { workspace }) {
    const grammar = workspace.lab.draft.typedGrammar;
    const rule = ruleAt(grammar, file, line);
    if (!rule) return undefined;
    const on = workspace.pipeline.parts.stages;
    const stages = on.filter((stage) => STAGES.indexOf(stage) < STAGES.indexOf(rule.stage));
    const sentence = tag(workspace, asked, { grammar, stages });
    return {
      rule: rule.name,
      running: !rule.disabled && on.includes(rule.stage),
      forms: sentence.cohorts.map(({ word }) => word.form),
      ...whyNot(grammar, rule, sentence, asked.token, []),
    };
  },

  addExample: (params, { workspace }) => addExample(workspace, params),
};
