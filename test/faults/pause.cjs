// Loaded before the command line. It holds the process still after its first write to an output,
// until the file named by RESUME_FILE exists, so that a fault strikes mid-run on any machine.
const fs = module.require('node:fs');

const writeSync = fs.writeSync;
fs.writeSync = (fd, ...rest) => {
  const written = writeSync(fd, ...rest);
  if (fd > 2 && !fs.existsSync(process.env.RESUME_FILE)) {
    writeSync(2, 'paused\n');
    do Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    while (!fs.existsSync(process.env.RESUME_FILE));
  }
  return written;
};
