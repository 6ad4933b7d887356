import { currentLanguage } from '../language/strings.ts';

/** Monaco is fetched when it is first shown. It reads its own wording once, as it loads. */
export async function loadEditor(): Promise<typeof import('./editor/Editor.tsx')> {
  if (currentLanguage() === 'tr') await import('monaco-editor/nls/lang/tr');
  return import('./editor/Editor.tsx');
}
