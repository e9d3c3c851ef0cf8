import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** A script from `dist/`, as `npm run build` made it at the commit of a release. */
export const released = (file, commit = '4f2a8fc') =>
  String(gunzipSync(readFileSync(`e2e/fixtures/released/${commit}/${file}.gz`)));
