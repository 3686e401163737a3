// Loaded before the command, to report its memory and its main thread's work on descriptor 3.
const { existsSync, readFileSync, writeSync } = process.getBuiltinModule("node:fs");

process.on("exit", () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const schedule = `/proc/self/task/${process.pid}/schedstat`;
  const mainMicroseconds = existsSync(schedule) ? parseInt(readFileSync(schedule, "latin1")) / 1000 : NaN;
  writeSync(
    3,
    JSON.stringify({ megabytes: maxRSS / 1000, mainShare: mainMicroseconds / (userCPUTime + systemCPUTime) }),
  );
});
