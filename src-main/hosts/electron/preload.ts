import { contextBridge, type IpcRendererEvent, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from '../../workbench/bridge.ts';
import type { WorkbenchEvent } from '../supervisor/messages.ts';
import { CHANNELS } from './channels.ts';

/** Empty for a file that is not on disk. Electron before 29 has `File.path` in place of `webUtils`. */
function pathOf(file: File): string {
  return webUtils ? webUtils.getPathForFile(file) : ((file as File & { path?: string }).path ?? '');
}

const bridge: Bridge = {
  host: 'electron',
  call: (method, params) => ipcRenderer.invoke(CHANNELS.call, method, params),
  onEvent(listener) {
    const relay = (_: IpcRendererEvent, event: WorkbenchEvent): void => listener(event);
    ipcRenderer.on(CHANNELS.event, relay);
    ipcRenderer.invoke(CHANNELS.listening);
    return () => {
      ipcRenderer.off(CHANNELS.event, relay);
    };
  },
  chooseFiles: (kind, multiple) => ipcRenderer.invoke(CHANNELS.chooseFiles, kind, multiple),
  pathsOf: async (files) => files.map(pathOf).filter((path) => path !== ''),
  chooseTarget: (suggestedName) => ipcRenderer.invoke(CHANNELS.chooseTarget, suggestedName),
  deliver: async () => {},
};

contextBridge.exposeInMainWorld('tezgah', bridge);
