/** Loaded ahead of a command that is being measured. */
process.on('exit', () => {
  const { writeFileSync } = process.getBuiltinModule('node:fs');
  const { isMainThread } = process.getBuiltinModule('node:worker_threads');
  if (isMainThread) writeFileSync(process.env.CA7SIM_USAGE_FILE, JSON.stringify(process.resourceUsage()));
});
