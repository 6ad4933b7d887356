import type { Bridge } from '../../src-main/workbench/api.ts';
import { browserBridge } from './browser-bridge.ts';

declare global {
  interface Window {
    /** Set by Electron's preload script, or else below. */
    tezgah?: Bridge;
  }
}

window.tezgah ??= browserBridge();

export const bridge: Bridge = window.tezgah;

// A file dropped where no view takes it would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const) {
  window.addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}
