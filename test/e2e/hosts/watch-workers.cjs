// Loaded into a host before it starts, so that a test can end its service thread: the newest worker of the main thread.
let service;
process.on('worker', (worker) => {
  service = worker;
});
globalThis.crashService = () => service.terminate();
process.on('message', () => globalThis.crashService());
process.channel?.unref();
