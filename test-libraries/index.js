// How the tests reach these libraries, which Node does not find from outside this folder.
import { createRequire } from 'node:module';

/** From the project's root, on disk and on a test's server. */
export const LIBRARIES = 'test-libraries/node_modules';

export const requireLibrary = createRequire(import.meta.url);
