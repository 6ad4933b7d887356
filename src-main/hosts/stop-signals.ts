/**
 * Resolves on Ctrl+C, a closed terminal or a plain `kill`. From this call on they no longer end the process: one
 * Ctrl+C arrives several times, as npm and the launcher pass it on, and must not cut the closing of a project short.
 */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}
