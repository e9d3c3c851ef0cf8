import { css, html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Lifetime } from '../core/index.js';
import { baseStyles } from './base-styles.js';
import { icon } from './icons.js';
import { PwaElement, raise } from './pwa-element.js';

const MOST_NAMES = 3;
const MOST_EXTENSIONS = 24;

const overlayStyles = css`
  :host {
    display: contents;
  }
  [part='overlay'],
  [part='refused'] {
    position: fixed;
    z-index: 2147483647;
  }
  [part='overlay'] {
    inset: 0;
    display: grid;
    place-items: center;
    width: auto;
    height: auto;
    margin: 0;
    padding: 24px;
    border: 0;
    outline: 3px dashed #fff;
    outline-offset: -14px;
    background: #000a;
    /* The drop must still reach what is underneath, which may be the app's own drop zone. */
    pointer-events: none;
  }
  [part='card'] {
    max-width: 420px;
    padding: 24px 32px;
    text-align: center;
  }
  [part='card'] svg {
    width: 40px;
    height: 40px;
    color: var(--_accent);
  }
  [part='title'] {
    font-size: 1.25em;
    font-weight: 600;
  }
  [part='types'] {
    color: var(--_muted);
  }
  [part='refused'] {
    inset: auto 0 16px;
    display: flex;
    align-items: center;
    gap: 8px;
    width: fit-content;
    max-width: min(520px, 100vw - 16px);
    margin: 0 auto;
    padding: 6px;
    padding-inline-start: 16px;
    border-inline-start: 4px solid var(--_danger);
    overflow-wrap: anywhere;
  }
`;

/** Says what can be dropped during a drag, and what was refused afterwards. */
export class PwaDropOverlay extends PwaElement {
  static override styles = [baseStyles, overlayStyles];
  static override properties: PropertyDeclarations = {
    extensions: { state: true },
    rejected: { state: true },
  };

  /** Set while files are over the page. */
  private extensions?: string[];
  private rejected: string[] = [];
  private focusCameFrom?: HTMLElement | null;

  protected connected(lifetime: Lifetime): void {
    const onEvent = (event: Event): void => this.handleEvent(event);
    // Each dragover hides it, and the launcher shows it again unless the app has taken the drag.
    lifetime.listen(window, 'dragover dragleave drop dragend pointerdown keydown', onEvent, true);
    lifetime.listen(window, 'pwa-filedrag pwa-filesrejected', onEvent);
  }

  /** @internal */
  handleEvent(event: Event): void {
    const { type, detail, relatedTarget, key } = event as CustomEvent & DragEvent & KeyboardEvent;
    if (type === 'dragleave' && relatedTarget) return;
    this.extensions = type === 'pwa-filedrag' ? detail.extensions : undefined;
    if (type === 'pwa-filesrejected') this.rejected = detail.rejected;
    else if (this.rejected.length && (type === 'pwa-filedrag' || key === 'Escape')) this.dismiss();
  }

  private dismiss(): void {
    if (this.shadowRoot?.activeElement) this.focusCameFrom?.focus();
    this.rejected = [];
  }

  private refusal(): string {
    // Isolated, so that a name cannot turn the text around it.
    const listed = this.rejected
      .slice(0, MOST_NAMES)
      .map((name) => `\u2068${name}\u2069`)
      .join(', ');
    const count = this.rejected.length - MOST_NAMES;
    return this.text('refused', {
      names: count > 0 ? this.text('andMore', { names: listed, count }) : listed,
    });
  }

  private renderOverlay(extensions: string[]): TemplateResult {
    const more = extensions.length > MOST_EXTENSIONS ? ' …' : '';
    return html`
      <div part="overlay" popover="manual">
        <div part="card" class="surface floating">
          ${icon('drop')}
          <div part="title">${this.text('drop')}</div>
          <div part="types" dir="ltr">${extensions.slice(0, MOST_EXTENSIONS).join(' ')}${more}</div>
        </div>
      </div>
    `;
  }

  private renderRefusal(): TemplateResult {
    return html`
      <div part="refused" class="surface floating" popover="manual">
        <span role="alert" dir="auto">${this.refusal()}</span>
        <button
          part="close"
          class="round"
          aria-label=${this.text('close')}
          @focus=${({ relatedTarget }: FocusEvent) => Object.assign(this, { focusCameFrom: relatedTarget })}
          @click=${this.dismiss}
        >
          ${icon('close')}
        </button>
      </div>
    `;
  }

  protected override render(): unknown {
    return this.extensions
      ? this.renderOverlay(this.extensions)
      : this.rejected.length
        ? this.renderRefusal()
        : nothing;
  }

  protected override updated(): void {
    raise(this.find('[popover]'));
  }
}
