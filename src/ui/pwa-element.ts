import { type CSSResult, LitElement, type PropertyDeclarations } from 'lit';
import { connectedElements, createLifetime, DARK_SCHEME, type Lifetime } from '../core/index.js';
import { type Image, type ImageOptions, pickImage } from '../image/index.js';
import { fillIn, followPageScheme, schemeOf } from './plain/index.js';
import { createSheet } from './sheets.js';
import { ENGLISH, type Strings } from './strings.js';

/** What the Lit elements share: translated text, image choice, and listeners that end on removal. */
export abstract class PwaElement extends LitElement {
  static override properties: PropertyDeclarations = { strings: { type: Object } };

  /** Replaces any of the English text. As an attribute, JSON. */
  strings: Strings | null = null;

  private lifetime?: Lifetime;
  private readonly brokenImages = new Set<string>();
  protected readonly refresh = (): void => this.requestUpdate();

  /** Starts whatever should last while the element is in a document. */
  protected abstract connected(lifetime: Lifetime): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.lifetime = createLifetime();
    connectedElements().add(this);
    const scheme = window.matchMedia?.(DARK_SCHEME);
    // Before Safari 14 it is no EventTarget.
    if (scheme instanceof EventTarget) this.lifetime.listen(scheme, 'change', this.refresh);
    followPageScheme(this, this.lifetime, this.refresh);
    this.lifetime.listen(window, 'online', () => this.retryImages());
    this.connected(this.lifetime);
    this.retryImages();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connectedElements().delete(this);
    this.lifetime?.dispose();
  }

  /** A style sheet serves one document, so a move to a picture-in-picture window drops Lit's. */
  adoptedCallback(): void {
    const view = this.ownerDocument.defaultView;
    if (!view || !this.shadowRoot?.adoptedStyleSheets) return;
    const { elementStyles } = this.constructor as typeof LitElement;
    this.shadowRoot.adoptedStyleSheets = elementStyles.map((styles) =>
      createSheet(view, styles as CSSResult),
    );
  }

  protected text(id: keyof typeof ENGLISH, values: Record<string, unknown> = {}): string {
    return fillIn(this.strings?.[id] ?? ENGLISH[id], values);
  }

  protected find<Found extends HTMLElement>(selector: string): Found | null {
    return this.renderRoot?.querySelector<Found>(selector) ?? null;
  }

  /** The best image that has not failed. Give its `<img>` the `onImageError` listener. */
  protected bestImage(images: readonly Image[], options: ImageOptions): string | undefined {
    return pickImage(
      images.filter(({ src }) => !this.brokenImages.has(src)),
      {
        pixelRatio: devicePixelRatio,
        colorScheme: schemeOf(this),
        ...options,
      },
    )?.src;
  }

  /** The network may have been at fault, so call this whenever the images are shown anew. */
  protected retryImages(): void {
    this.brokenImages.clear();
    this.refresh();
  }

  protected onImageError({ target }: Event): void {
    this.brokenImages.add((target as HTMLImageElement).src);
    this.refresh();
  }
}
