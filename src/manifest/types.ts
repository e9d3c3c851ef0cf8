import type { Image } from '../image/index.js';

export type TextDirection = 'ltr' | 'rtl' | 'auto';
export type DisplayMode = 'fullscreen' | 'standalone' | 'minimal-ui' | 'browser';
export type ClientMode = 'auto' | 'navigate-new' | 'navigate-existing' | 'focus-existing';

/** By language tag. */
export type Localized<Value> = Record<string, Value>;

export interface LocalizedText {
  value: string;
  lang: string;
  dir: TextDirection;
}

export interface ManifestImage extends Image {
  label?: string;
}

export interface Screenshot extends ManifestImage {
  form_factor?: 'narrow' | 'wide';
  platform?: string;
}

/** What the app and each of its shortcuts have in common. */
interface Presentation {
  name?: string;
  short_name?: string;
  description?: string;
  icons: ManifestImage[];
  name_localized?: Localized<LocalizedText>;
  short_name_localized?: Localized<LocalizedText>;
  description_localized?: Localized<LocalizedText>;
  icons_localized?: Localized<ManifestImage[]>;
}

export interface Shortcut extends Presentation {
  name: string;
  url: string;
}

export interface FileHandler {
  action: string;
  name?: string;
  icons?: ManifestImage[];
  /** Extensions, with their dot, by MIME type. */
  accept: Record<string, string[]>;
  launch_type: 'single-client' | 'multiple-clients';
}

export interface ProtocolHandler {
  protocol: string;
  url: string;
}

export interface ShareTarget {
  action: string;
  method: 'GET' | 'POST';
  enctype: 'application/x-www-form-urlencoded' | 'multipart/form-data';
  params: {
    title?: string;
    text?: string;
    url?: string;
    files?: { name: string; accept: string[] }[];
  };
}

export interface RelatedApplication {
  platform: string;
  url?: string;
  id?: string;
  min_version?: string;
  fingerprints?: { type: string; value: string }[];
}

export interface Colors {
  theme_color?: string;
  background_color?: string;
}

interface PresentationOverride extends Pick<Presentation, 'name' | 'short_name' | 'description'> {
  icons?: Partial<ManifestImage>[];
}

/** Draft. Arrays line up, item by item, with those of the processed manifest. */
export interface ManifestOverride extends PresentationOverride, Colors {
  shortcuts?: PresentationOverride[];
  user_preferences?: UserPreferences;
}

/** Draft. */
export interface UserPreferences {
  color_scheme?: { dark?: ManifestOverride; light?: ManifestOverride };
}

/** A processed manifest. URLs are absolute. Members keep the order that they were written in. */
export interface Manifest extends Presentation, Colors {
  dir: TextDirection;
  lang?: string;
  id: string;
  start_url: string;
  scope: string;
  display: DisplayMode;
  display_override?: string[];
  orientation?: string;
  color_scheme_dark?: Colors;
  screenshots?: Screenshot[];
  categories?: string[];
  iarc_rating_id?: string;
  related_applications?: RelatedApplication[];
  prefer_related_applications?: boolean;
  shortcuts: Shortcut[];
  file_handlers: FileHandler[];
  protocol_handlers: ProtocolHandler[];
  launch_handler?: { client_mode: ClientMode };
  share_target?: ShareTarget;
  /** Draft. */
  user_preferences?: UserPreferences;
  /** Draft. */
  translations?: Localized<ManifestOverride>;
  /** Draft. By condition. */
  overrides?: Record<string, ManifestOverride>;
}

export interface ManifestURLs {
  /** Where the manifest came from, after redirects. */
  manifestURL: string;
  documentURL: string;
}
