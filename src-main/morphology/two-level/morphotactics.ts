import { InputError } from '../../text/input-error.ts';
import type { DataLine } from '../data-file.ts';

/** A continuation class with the flags that are raised in it. */
export interface Slot {
  readonly name: string;
  readonly flags: readonly string[];
}

/** One written suffix, or the end of the word, with all the unwritten ones before it. */
export interface Step {
  /** Lexical spelling; empty at the end of the word. */
  readonly suffix: string;
  /** Each tag with the `+` or `^DB+` before it. */
  readonly tags: string;
  readonly next: Slot;
}

interface Continuation {
  readonly suffix: string;
  readonly tags: string;
  readonly next: string;
  readonly required: readonly string[];
  readonly forbidden: readonly string[];
  readonly raised: readonly string[];
}

interface Shape {
  readonly group: string;
  readonly flag: string;
  readonly pattern: RegExp;
}

const END = 'End';

function continuationOf({ fields, place }: DataLine): Continuation {
  const [suffix, tags, next, ...conditions] = fields;
  if (next === undefined || conditions.some((condition) => !/^(?:if|not|set):./.test(condition))) {
    throw new InputError('a line reads "suffix tags next-class", then any of if:Flag, not:Flag and set:Flag', place);
  }
  const named = (prefix: string): string[] =>
    conditions.filter((condition) => condition.startsWith(prefix)).map((condition) => condition.slice(prefix.length));
  return {
    suffix: suffix === '-' ? '' : suffix,
    tags: tags === '-' ? '' : (tags[0] === '^' ? tags : `+${tags}`).replaceAll('^', '^DB+'),
    next,
    required: named('if:'),
    forbidden: named('not:'),
    raised: named('set:'),
  };
}

/** The continuation classes of a language: which suffix may follow which. */
export class Morphotactics {
  readonly suffixes = new Set<string>();
  readonly #classes = new Map<string, Continuation[]>();
  readonly #shapes = new Map<string, Shape[]>();
  readonly #tested = new Set<string>();
  readonly #slots = new Map<string, Slot>();
  readonly #steps = new Map<Slot, Step[]>();

  constructor(lines: readonly DataLine[]) {
    const names = new Set([END, ...lines.filter(({ fields }) => fields[0] === 'class').map(({ fields }) => fields[1])]);
    let current: Continuation[] = [];
    for (const line of lines) {
      const [keyword, name, group, flag, pattern] = line.fields;
      if (keyword === 'shape') {
        this.#shapes.set(name, [...(this.#shapes.get(name) ?? []), { group, flag, pattern: new RegExp(pattern) }]);
      } else if (keyword === 'class') {
        current = [];
        this.#classes.set(name, current);
      } else {
        const continuation = continuationOf(line);
        if (!names.has(continuation.next)) throw new InputError(`there is no class "${continuation.next}"`, line.place);
        current.push(continuation);
        this.suffixes.add(continuation.suffix);
        for (const tested of [...continuation.required, ...continuation.forbidden]) this.#tested.add(tested);
      }
    }
  }

  has(name: string): boolean {
    return this.#classes.has(name);
  }

  /** Equal slots are one object. Flags that no line tests are left out. */
  slot(name: string, flags: readonly string[] = []): Slot {
    const kept = flags.length === 0 ? flags : [...new Set(flags.filter((flag) => this.#tested.has(flag)))].sort();
    const key = kept.length === 0 ? name : `${name} ${kept.join(' ')}`;
    let slot = this.#slots.get(key);
    if (!slot) {
      slot = { name, flags: kept };
      this.#slots.set(key, slot);
    }
    return slot;
  }

  /** Where a root starts, with the flags that its shape gives it. */
  rootSlot(name: string, root: string, flags: readonly string[]): Slot {
    const shapes = this.#shapes.get(name);
    if (!shapes) return this.slot(name, flags);
    const settled = new Set(shapes.filter((shape) => flags.includes(shape.flag)).map((shape) => shape.group));
    const all = [...flags];
    for (const { group, flag, pattern } of shapes) {
      if (settled.has(group) || !pattern.test(root)) continue;
      settled.add(group);
      all.push(flag);
    }
    return this.slot(name, all);
  }

  steps(slot: Slot): readonly Step[] {
    let steps = this.#steps.get(slot);
    if (!steps) {
      steps = this.#stepsFrom(slot.name, slot.flags, '');
      this.#steps.set(slot, steps);
    }
    return steps;
  }

  #stepsFrom(name: string, flags: readonly string[], before: string): Step[] {
    if (name === END) return [{ suffix: '', tags: before, next: this.slot(END) }];
    return (this.#classes.get(name) ?? []).flatMap(({ suffix, tags, next, required, forbidden, raised }) => {
      if (!required.every((flag) => flags.includes(flag)) || forbidden.some((flag) => flags.includes(flag))) return [];
      if (suffix) return [{ suffix, tags: before + tags, next: this.slot(next, raised) }];
      return this.#stepsFrom(next, raised.length > 0 ? [...flags, ...raised] : flags, before + tags);
    });
  }
}
