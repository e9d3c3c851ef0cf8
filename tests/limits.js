// No test is about how fast the machine is. These limits are there to end a hang, and nothing else reaches them.

/** For one outcome. */
export const WAIT_LIMIT_MS = 60_000;

/** For a whole test. One that does its job many times over calls `test.slow()`, which triples it. */
export const TEST_LIMIT_MS = 300_000;
