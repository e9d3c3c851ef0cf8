/** An image from a manifest, from media artwork or from the app. */
export interface Image {
  src: string;
  sizes?: string;
  type?: string;
  /** Space-separated. Default: `any`. */
  purpose?: string;
  /** `dark`, `light` or, by default, `no-preference`. */
  color_scheme?: string;
}

export interface Size {
  width: number;
  height: number;
}

export interface ImageOptions {
  /** The size at which it is shown. A number is a square. */
  size: number | Size;
  /** Raw pixels to each pixel of `size`. Default: 1. */
  pixelRatio?: number;
  /** Default: `any`. */
  purpose?: 'any' | 'maskable' | 'monochrome';
  /** Default: `no-preference`. */
  colorScheme?: 'dark' | 'light' | 'no-preference';
  /** The MIME types that can be shown. Default: those that every current browser shows. */
  types?: readonly string[];
  /** Which of two equal images wins. Browsers take the last manifest icon. Default: `first`. */
  ties?: 'first' | 'last';
}
