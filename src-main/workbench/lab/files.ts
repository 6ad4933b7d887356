/** The rule set as files: adding, ordering, exchanging and restoring them. All of it changes the draft only. */
import { basename } from 'node:path';
import { readInputFile, writeWhole } from '../../formats/files.ts';
import { outline } from '../../grammar/editor/outline.ts';
import { type RuleFile, shippedRuleFiles } from '../../grammar/grammar.ts';
import { filesOfVersion, ruleVersions } from '../../project/rule-sets.ts';
import { decodeText } from '../../text/decode.ts';
import { InputError } from '../../text/input-error.ts';
import type { Handlers } from '../methods/handlers.ts';
import { guardTarget } from '../project-files.ts';
import type { Workspace } from '../workspace.ts';
import type { FileDifference } from './views.ts';

const SHIPPED = 0;

const withExtension = (name: string): string => (name.endsWith('.rules') ? name : `${name}.rules`);

function freeName(files: readonly RuleFile[], given: string): string {
  const name = withExtension(given);
  if (/[\\/:*?"<>|\p{Cc}]/u.test(name)) throw new InputError('a file name cannot hold any of \\ / : * ? " < > |');
  if (files.some((file) => file.name === name))
    throw new InputError('the project has a rule file of this name; choose another', { file: name });
  return name;
}

/** A file takes the place of its namesake. A new one goes where its name sorts, so `35-…` runs after `34-…`. */
export function withFile(files: readonly RuleFile[], file: RuleFile): RuleFile[] {
  if (files.some(({ name }) => name === file.name)) return files.map((old) => (old.name === file.name ? file : old));
  const at = files.findLastIndex(({ name }) => name < file.name) + 1;
  return [...files.slice(0, at), file, ...files.slice(at)];
}

function differences(before: readonly RuleFile[], after: readonly RuleFile[]): FileDifference[] {
  const textIn = (files: readonly RuleFile[], name: string): string | undefined =>
    files.find((file) => file.name === name)?.text;
  return [...new Set([...after, ...before].map(({ name }) => name))]
    .map((name) => ({ name, before: textIn(before, name), after: textIn(after, name) }))
    .filter((file) => file.before !== file.after);
}

/** A file starts in `choose`, which it must say once it follows another. */
function joined(files: readonly RuleFile[]): string {
  const parts = files.map((file) => {
    const first = outline(file).find(({ kind }) => kind !== 'set');
    return `# ${file.name}\n${first?.kind === 'rule' ? 'stage choose.\n' : ''}${file.text.trimEnd()}\n`;
  });
  return parts.join('\n');
}

const filesOf = ({ project }: Workspace, version: number): RuleFile[] =>
  version === SHIPPED ? shippedRuleFiles() : filesOfVersion(project, version);

export const fileMethods: Handlers<
  | 'addRuleFile'
  | 'renameRuleFile'
  | 'moveRuleFile'
  | 'removeRuleFile'
  | 'importRules'
  | 'exportRules'
  | 'ruleVersions'
  | 'ruleVersion'
  | 'restoreRules'
> = {
  addRuleFile({ name }, { workspace: { lab } }) {
    const file = freeName(lab.draft.typed, name);
    lab.edit(withFile(lab.draft.typed, { name: file, text: 'stage choose.\n\n' }));
    return { file };
  },

  renameRuleFile({ file, name }, { workspace: { lab } }) {
    const [old, { typed }] = [lab.file(file), lab.draft];
    const others = typed.filter((other) => other !== old);
    const renamed = { name: freeName(others, name), text: old.text };
    lab.edit(typed.map((other) => (other === old ? renamed : other)));
    return { file: renamed.name };
  },

  moveRuleFile({ file, to }, { workspace: { lab } }) {
    const others = lab.draft.typed.filter(({ name }) => name !== file);
    lab.edit([...others.slice(0, to), lab.file(file), ...others.slice(to)]);
  },

  removeRuleFile: ({ file }, { workspace: { lab } }) => lab.edit(lab.draft.typed.filter(({ name }) => name !== file)),

  importRules({ paths, encoding }, desk) {
    const { lab } = desk.workspace;
    let { typed } = lab.draft;
    const files: string[] = [];
    const doubtful: Record<'paths' | 'doubts', string[]> = { paths: [], doubts: [] };
    for (const path of paths) {
      desk.guard(path);
      const decoded = decodeText(readInputFile(path), { file: basename(path), encoding });
      const file = { name: withExtension(basename(path)), text: decoded.text.replace(/\r\n?/g, '\n') };
      const old = encoding ? undefined : typed.find(({ name }) => name === file.name);
      if (old && old.text !== file.text && old.text !== lab.draft.saved.find(({ name }) => name === old.name)?.text)
        throw new InputError('importing it would replace unsaved edits; save or discard them first', {
          file: old.name,
        });
      typed = withFile(typed, file);
      files.push(file.name);
      if (decoded.doubts.length > 0) doubtful.paths.push(path);
      doubtful.doubts.push(...decoded.doubts.map((doubt) => `${file.name}: ${doubt}`));
    }
    lab.edit(typed);
    return { files, doubtful };
  },

  exportRules({ path, file }, { workspace: { project, lab } }) {
    guardTarget(project.path, path);
    writeWhole(path, [file === undefined ? joined(lab.draft.typed) : lab.file(file).text]);
  },

  ruleVersions: (_, { workspace: { project, lab } }) => ({
    versions: ruleVersions(project),
    unsaved: differences(lab.draft.saved, lab.draft.typed),
  }),

  ruleVersion({ version }, { workspace }) {
    const files = filesOf(workspace, version);
    const before = ruleVersions(workspace.project).find(({ id }) => id < version)?.id ?? SHIPPED;
    return {
      changes: differences(filesOf(workspace, before), files),
      since: differences(files, workspace.lab.draft.typed),
    };
  },

  restoreRules({ version, file }, { workspace }) {
    const { lab } = workspace;
    const files = filesOf(workspace, version);
    const old = files.find(({ name }) => name === file);
    const { typed } = lab.draft;
    lab.edit(file === undefined ? files : old ? withFile(typed, old) : typed.filter(({ name }) => name !== file));
  },
};
