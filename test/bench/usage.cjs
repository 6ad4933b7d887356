// Preloaded into a measured process: at exit, it writes its peak memory in kB to descriptor 3.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeSync(3, `${process.resourceUsage().maxRSS}`));
}
