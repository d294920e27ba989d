// npm run fuzz -- [COUNT] [FIRST_SEED]. A child does the work, so that its parent can tell a hang.
import { fork } from 'node:child_process';
import { check } from './check';

const BATCH = 1000;
const PATIENCE_SECONDS = 60;
const [count = 1_200_000, first = 0] = process.argv.slice(2).map(Number);

async function work() {
  const ends = {};
  for (let seed = first; seed < first + count; seed++) {
    if (seed % BATCH === 0) await new Promise((resolve) => process.send(seed, resolve));
    const end = await check(seed);
    ends[end] = (ends[end] ?? 0) + 1;
  }
  console.log(`${count} inputs ended in a value or a SerializationError:`, ends);
}

function watch() {
  const child = fork(__filename, process.argv.slice(2));
  let reached = first;
  const timer = setTimeout(() => {
    console.error(`One of the ${BATCH} seeds from ${reached} hangs.`);
    child.kill('SIGKILL');
  }, PATIENCE_SECONDS * 1000);
  child.on('message', (seed) => ((reached = Number(seed)), timer.refresh()));
  child.on('exit', (code) => process.exit(code ?? 1));
}

if (process.send) void work();
else watch();
