import {
  createAbortController,
  createLifetime,
  joinBytes,
  setPatientTimer,
} from '../../core/index.js';
import { LARGEST_MANIFEST } from '../process/parse-source.js';
import type { ManifestFinding } from '../warnings.js';

/** In seconds. */
export const DEFAULT_TIMEOUT = 10;

interface ManifestRequest {
  url: string;
  credentials: RequestCredentials;
  /** In seconds. */
  timeout: number;
  signal?: AbortSignal;
}

/** `url` is where the bytes came from, after redirects. */
export type Fetched = { bytes: Uint8Array; url: string } | { failure: ManifestFinding };

/** Reads no further than is needed to see that the body is over `limit` bytes. */
export async function readBody(response: Body, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array(await response.arrayBuffer());
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (size <= limit) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  return joinBytes(chunks);
}

export async function fetchManifest(request: ManifestRequest): Promise<Fetched> {
  const { url, credentials, timeout, signal } = request;
  const lifetime = createLifetime(signal);
  lifetime.add(setPatientTimer(lifetime.dispose, timeout * 1000));
  const download = createAbortController();
  lifetime.add(() => download?.abort());
  try {
    const response = await fetch(url, { credentials, signal: download?.signal });
    if (!response.ok) return { failure: { code: 'manifest-http-error', detail: response.status } };
    return { bytes: await readBody(response, LARGEST_MANIFEST), url: response.url || url };
  } catch (error) {
    if (signal?.aborted) return { failure: { code: 'manifest-aborted' } };
    if (lifetime.isOver) return { failure: { code: 'manifest-timeout', detail: timeout } };
    return { failure: { code: 'manifest-unreachable', detail: error } };
  } finally {
    lifetime.dispose();
  }
}
