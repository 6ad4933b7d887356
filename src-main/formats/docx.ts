/** The running text of a Word document. */
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { decodeText } from '../text/decode.ts';
import { InputError } from '../text/input-error.ts';
import { LIMITS } from '../text/limits.ts';

const BODY = /^word\/document\d?\.xml$/;
const WORD_NAMESPACE = /wordprocessingml\/(2006\/)?main$/;

/** Text that Word does not show: tracked deletions, the old place of moved text, and the spare copy of a text box. */
const UNSEEN = new Set(['del', 'moveFrom', 'Fallback', 'pPr']);

const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ['tab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
  ['txbxContent', '\n\n'],
]);

function unpackBody(bytes: Uint8Array, file: string): Uint8Array {
  let found = false;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (found || !BODY.test(name)) return false;
    if (originalSize > LIMITS.docxBytes) {
      const limit = LIMITS.docxBytes / 2 ** 20;
      throw new InputError(`the document is too large (over ${limit} MiB unpacked); split it into parts`, { file });
    }
    found = true;
    return true;
  };
  const [body] = Object.values(unzipSync(bytes, { filter }));
  if (body) return body;
  throw new InputError('this is a binary file (a zip archive), but no Word document; save it as .docx or text', {
    file,
  });
}

function paragraphsOf(xml: string): string {
  const parser = new SaxesParser({ xmlns: true });
  let text = '';
  let unseenDepth = 0;
  let inText = false;
  parser.on('opentag', ({ local, uri }) => {
    if (unseenDepth > 0 || UNSEEN.has(local)) unseenDepth++;
    else if (WORD_NAMESPACE.test(uri)) {
      inText = local === 't';
      text += CHARACTERS.get(local) ?? '';
    }
  });
  parser.on('text', (piece) => {
    if (inText) text += piece;
  });
  parser.on('closetag', ({ local, uri }) => {
    inText = false;
    if (unseenDepth > 0) unseenDepth--;
    else if (local === 'p' && WORD_NAMESPACE.test(uri)) text += '\n\n';
  });
  parser.write(xml).close();
  return `${text.replace(/\n{3,}/g, '\n\n').trim()}\n`;
}

/** Paragraphs and table cells, with a blank line after each. Headers, footnotes and comments are left out. */
export function docxText(bytes: Uint8Array, file: string): string {
  try {
    return paragraphsOf(decodeText(unpackBody(bytes, file), { file }).text);
  } catch (error) {
    if (error instanceof InputError && error.place.line === undefined) throw error;
    const cause = error instanceof InputError ? 'its text cannot be decoded' : (error as Error).message;
    throw new InputError(`this .docx or zip file is damaged (${cause}); save it again, or as plain text`, { file });
  }
}
