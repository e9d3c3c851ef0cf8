/** Ends the run with what was skipped in which engine, and why. */
export default class SkipReporter {
  counts = new Map();

  onTestEnd(test, { status }) {
    if (status !== 'skipped') return;
    const reason = test.annotations.find(({ type }) => type === 'skip')?.description;
    const line = `${test.parent.project().name}: ${reason ?? 'not run'}`;
    this.counts.set(line, (this.counts.get(line) ?? 0) + 1);
  }

  onEnd() {
    for (const [line, count] of this.counts) console.log(`Skipped ${count} in ${line}`);
  }
}
