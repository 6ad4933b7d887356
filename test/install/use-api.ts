// A dependent's code, which is compiled against the installed package.
import { type TaggedToken, tag } from 'tezgah';

const tokens: TaggedToken[] = tag('Çocuklar kitapları okudu.')[0].tokens;
for (const { form, parse } of tokens) console.log(`${form}\t${parse}`);

// @ts-expect-error The declarations are real ones, and not `any`.
export const wrong: number = tokens[0].form;
