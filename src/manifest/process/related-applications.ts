import type { RelatedApplication } from '../types.js';
import { list, record, refine, text, url } from './readers.js';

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
