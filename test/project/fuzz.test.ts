import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Project } from '../../src-main/project/project.ts';
import { InputError } from '../../src-main/text/input-error.ts';
import { scratchFolder } from '../workbench/desk.ts';

function readWhole(path) {
  const project = Project.open(path, { readOnly: true });
  try {
    for (const { id } of project.documents()) for (const row of project.outline(id)) project.sentence(row.id);
    project.lexicon();
    project.setting('stages');
    project.history.entries(100);
  } finally {
    project.close();
  }
}

it('a project with bytes overwritten is read, or refused by name', () => {
  const whole = readFileSync('fixtures/projects/v1.tezgah');
  const path = join(scratchFolder(), 'fuzzed.tezgah');
  // Most of a small database is empty space, so the damage is aimed at its header and its JSON.
  const telling = [...whole.keys()].filter((at) => at < 100 || '[]{}"'.includes(String.fromCharCode(whole[at])));
  const damage = fc.array(fc.tuple(fc.nat(telling.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 });
  let refused = 0;
  const law = fc.property(damage, (writes) => {
    const bytes = Buffer.from(whole);
    for (const [place, byte] of writes) bytes[telling[place]] = byte;
    writeFileSync(path, bytes);
    try {
      readWhole(path);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toContain('fuzzed.tezgah: ');
      refused++;
    }
  });
  fc.assert(law, { seed: 1994, numRuns: 300 });
  expect(refused).toBeGreaterThan(20);
});
