/** Loaded ahead of a command that is being measured. */
process.on('exit', () => {
  const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
  if (!process.getBuiltinModule('node:worker_threads').isMainThread) return;
  const usage = process.resourceUsage();
  // On Linux, maxRSS starts at the size of the parent process.
  const STATUS = '/proc/self/status';
  if (existsSync(STATUS)) usage.maxRSS = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1]);
  writeFileSync(process.env.CA7SIM_USAGE_FILE, JSON.stringify(usage));
});
