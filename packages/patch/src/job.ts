/** Makes a text. It yields each job whose text it needs, so that a deep document takes no call stack. */
export type Job = Generator<Job, string, string>;

export function run(job: Job): string {
  const waiting = [job];
  let text = '';
  while (waiting.length > 0) {
    const step = waiting[waiting.length - 1].next(text);
    if (!step.done) waiting.push(step.value);
    else {
      text = step.value;
      waiting.pop();
    }
  }
  return text;
}
