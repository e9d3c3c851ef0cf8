import type { Screenshot } from '../types.js';
import { IMAGE_MEMBERS, images } from './images.js';
import { oneOf, text } from './readers.js';

export const screenshots = images<Screenshot>({
  ...IMAGE_MEMBERS,
  form_factor: oneOf('narrow', 'wide'),
  platform: text,
});
