// Loaded into the language server by the benchmark, to tell its memory on request.
process.on('message', () => {
  const peak = process.resourceUsage().maxRSS * 1024;
  globalThis.gc?.();
  process.send?.({ peak, live: process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers });
});
