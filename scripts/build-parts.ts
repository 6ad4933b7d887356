import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import type { InlineConfig } from 'vite';

export interface Part {
  /** The files and folders whose change makes the part stale. */
  readonly inputs: readonly string[];
  /** What it writes, where that is not the folder of its name. */
  readonly output?: string;
  build(folder: string): Promise<void>;
}

/** Vite writes the licence of every library that it bundles beside the bundle. */
const LICENSE = { fileName: 'LICENSES.md' };

/** The licences that Vite does not see: those of the fonts, and of what Monaco itself bundles. */
const FURTHER_LICENSES = {
  'inter.txt': '@fontsource-variable/inter/LICENSE',
  'jetbrains-mono.txt': '@fontsource-variable/jetbrains-mono/LICENSE',
  'monaco.txt': 'monaco-editor/ThirdPartyNotices.txt',
};

function runNode(script: string, ...args: string[]): void {
  // Standard output is left clean, as `npm pack --json` runs the build.
  execFileSync(process.execPath, [script, ...args], { stdio: ['ignore', 2, 2] });
}

async function runVite(entries: readonly string[], config: InlineConfig): Promise<void> {
  const missing = entries.filter((entry) => !existsSync(entry));
  if (missing.length > 0) throw new Error(`${missing.join(' and ')} not found`);
  const { build } = await import('vite');
  await build({ configFile: false, logLevel: 'warn', publicDir: false, ...config });
}

/** CommonJS starts faster than modules do, and is all that a sandboxed preload script may be. */
function bundleForNode(
  outDir: string,
  input: Record<string, string>,
  { format = 'cjs', first = true }: { format?: 'cjs' | 'es'; first?: boolean } = {},
): Promise<void> {
  const extension = format === 'cjs' ? 'cjs' : 'js';
  return runVite(Object.values(input), {
    ssr: { noExternal: true, external: ['better-sqlite3', 'electron'] },
    build: {
      ssr: true,
      target: 'node18',
      outDir,
      emptyOutDir: first,
      license: first && LICENSE,
      rolldownOptions: {
        input,
        // The optional native helpers of ws, which it does without.
        external: ['bufferutil', 'utf-8-validate'],
        output: {
          format,
          strict: true,
          // Less text is compiled sooner. Names and lines stay, for stack traces.
          comments: { legal: true, annotation: false, jsdoc: false },
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
        },
      },
    },
  });
}

async function buildRenderer(outDir: string): Promise<void> {
  const { default: react } = await import('@vitejs/plugin-react');
  await runVite(['src-renderer/index.html'], {
    root: 'src-renderer',
    base: './',
    plugins: [react()],
    worker: { format: 'es' },
    build: {
      target: ['chrome114', 'firefox121', 'safari17'],
      outDir,
      emptyOutDir: true,
      license: LICENSE,
      // The content security policy allows no font from a data: address.
      assetsInlineLimit: 0,
      // Monaco is one large chunk, read from disk when the rule editor first opens.
      chunkSizeWarningLimit: 5000,
      reportCompressedSize: false,
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  });
  for (const [name, source] of Object.entries(FURTHER_LICENSES)) {
    cpSync(join('node_modules', source), join(outDir, 'licenses', name));
  }
}

const HOSTS = 'src-main/hosts';

/** What the build is made of, in order. */
export const PARTS: Readonly<Record<string, Part>> = {
  lexicon: {
    inputs: ['scripts', 'rules', 'src-main/text', 'src-main/morphology'],
    output: 'dist/lexicon.bin',
    build: async () => runNode('scripts/build-lexicon.ts'),
  },
  cli: {
    inputs: ['src-main'],
    async build(folder) {
      await bundleForNode(folder, { main: `${HOSTS}/cli/main.ts`, 'tag-worker': `${HOSTS}/cli/tag-worker.ts` });
      // On its own, as the shared chunks have readers and libraries that it would load for nothing.
      await bundleForNode(folder, { 'rule-worker': `${HOSTS}/cli/rule-worker.ts` }, { first: false });
    },
  },
  service: {
    inputs: ['src-main'],
    build: (folder) =>
      bundleForNode(folder, {
        'service-worker': `${HOSTS}/supervisor/service-worker.ts`,
        'job-worker': 'src-main/workbench/jobs/worker.ts',
      }),
  },
  electron: {
    inputs: ['src-main'],
    async build(folder) {
      await bundleForNode(folder, { main: `${HOSTS}/electron/main.ts` });
      // On its own, as a sandboxed preload script cannot load a shared chunk.
      await bundleForNode(folder, { preload: `${HOSTS}/electron/preload.ts` }, { first: false });
    },
  },
  renderer: { inputs: ['src-renderer', 'src-main'], build: buildRenderer },
  api: {
    inputs: ['src-main', 'tsconfig.api.json'],
    async build(folder) {
      await bundleForNode(folder, { index: 'src-main/index.ts' }, { format: 'es' });
      runNode('node_modules/typescript/bin/tsc', '-p', 'tsconfig.api.json', '--outDir', join(folder, 'types'));
    },
  },
};
