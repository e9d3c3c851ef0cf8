import { list, record, refine, text, url } from './readers.js';
import type { RelatedApplication } from './types.js';

const application = record<RelatedApplication>(
  {
    platform: text,
    url,
    id: text,
    min_version: text,
    fingerprints: list(record({ type: text, value: text }, ['type', 'value'])),
  },
  ['platform'],
);

export const relatedApplications = list(
  refine(application, (read, path, { warn }) =>
    read.url || read.id ? read : warn('missing-member', `${path}.url`),
  ),
);
