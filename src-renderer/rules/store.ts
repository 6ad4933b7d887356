/** The draft of the rules as this page holds it, kept in step with the service. */
import { create } from 'zustand';
import type { Method, Params, Result, RuleFile, RulesView } from '../../src-main/workbench/api.ts';
import { call, coalesced } from '../service/call.ts';
import { useRevision } from '../service/revision.ts';
import { attempt } from '../shell/notices.ts';
import { useSession } from '../shell/session.ts';

export const TABS = ['effect', 'scores', 'problems', 'why', 'proposals', 'versions'] as const;
export type Tab = (typeof TABS)[number];

interface Rules {
  readonly view?: RulesView;
  /** The texts as the service last sent them. What has been typed since is in the editor. */
  readonly texts: readonly RuleFile[];
  /** The file in the editor, and the line of its cursor. */
  readonly file?: string;
  readonly line: number;
  readonly tab: Tab;
  /** Whether changes are counted in what the rules leave, or in the model's choice. */
  readonly lens: 'rules' | 'model';
  /** The rule whose tokens stand in the place of the table of scores. */
  readonly hitsOf?: string;
  readonly question: 'steps' | 'whyNot';
  /** Questions take the picks as context, and are otherwise asked blind. */
  readonly picks: boolean;
  /** The rule of the step that is shown, and how often the key for the next has been pressed. */
  readonly stepAt?: { readonly file: string; readonly line: number };
  readonly stepsAsked: number;
}

const FRESH: Rules = {
  texts: [],
  line: 1,
  tab: 'effect',
  lens: 'rules',
  question: 'steps',
  picks: false,
  stepsAsked: 0,
};

export const useRules = create<Rules>(() => FRESH);

/** Typed text that the service has not taken yet, by file. It outlasts a crash of the service, and is sent again. */
const unsent = new Map<string, string>();
let exchanges: Promise<unknown> = Promise.resolve();

export const isUnsent = (file: string): boolean => unsent.has(file);

function take(view: RulesView): void {
  const names = view.files.map(({ name }) => name);
  for (const name of unsent.keys()) if (!names.includes(name)) unsent.delete(name);
  useRules.setState(({ texts, file, view: old }) =>
    old?.stamp === view.stamp
      ? {}
      : {
          view,
          texts: view.texts ?? texts,
          file: names.find((name) => name === file) ?? names[0],
        },
  );
}

async function exchange(): Promise<void> {
  const known = (): string | undefined => useRules.getState().view?.stamp;
  if (unsent.size === 0) take(await call('rules', { known: known() }));
  for (const [file, text] of [...unsent]) {
    const view = await call('editRules', { known: known(), file, text });
    if (unsent.get(file) === text) unsent.delete(file);
    take(view);
  }
}

/** Resolves once the service has all that was typed, and this page all that the service has. */
export function inStep(): Promise<void> {
  const next = exchanges.then(exchange, exchange);
  exchanges = next;
  return next;
}

const catchUp = coalesced(() => attempt(inStep));

export function typed(file: string, text: string): void {
  unsent.set(file, text);
  catchUp();
}

/** Asks about the draft as it now stands in the editor. */
export async function ask<M extends Method>(method: M, params: Params<M>): Promise<Result<M>> {
  if (unsent.size > 0) await inStep();
  return call(method, params);
}

/** Has the service change the draft, and waits until the editor shows it. */
export async function change<M extends Method>(method: M, params: Params<M>): Promise<Result<M>> {
  const result = await ask(method, params);
  await inStep();
  return result;
}

export const showTab = (tab: Tab): void => useRules.setState({ tab });

useRevision.subscribe(() => useRules.getState().view && catchUp());

/** Runs `forget` whenever another project is opened. */
export function onOtherProject(forget: () => void): void {
  useSession.subscribe((now, before) => now.session?.project?.path !== before.session?.project?.path && forget());
}

onOtherProject(() => {
  unsent.clear();
  useRules.setState(FRESH, true);
});
