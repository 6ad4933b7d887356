/** Every channel between the preload script and the main process. */
export const CHANNELS = {
  call: 'tezgah:call',
  event: 'tezgah:event',
  /** The page has its first listener, so events held back for it may be sent. */
  listening: 'tezgah:listening',
  chooseFiles: 'tezgah:choose-files',
  chooseTarget: 'tezgah:choose-target',
} as const;

/** The line that the main process prints for its launcher. An exit before it means that Electron could not start. */
export const WINDOW_OPEN = 'Tezgah is open in its window.';
