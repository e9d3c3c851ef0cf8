import type { RelatedApplication } from '../types.js';
import { list, object, record, refine, text, url } from './readers.js';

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
  refine(object, (source, path, context) => {
    const read = application(source, path, context);
    if (!read || read.url || read.id) return read;
    // A member that its reader dropped has had its warning.
    return 'url' in source || source.id ? undefined : context.warn('missing-member', `${path}.url`);
  }),
);
