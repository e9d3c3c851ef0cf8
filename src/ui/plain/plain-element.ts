import { connectedElements, createLifetime, isInside, type Lifetime } from '../../core/index.js';
import { followPageScheme } from './page-scheme.js';
import { raise } from './raise.js';
import { fillIn } from './text.js';
import { theme } from './theme.js';
import { usablePart, watchUsablePart } from './usable-part.js';

const MOST_NAMES = 3;

type Texts = Record<string, string> & { andMore: string };
export type PlainStrings<English> = Partial<English> & Record<string, string | undefined>;

// A server has no HTMLElement, and imports this all the same.
const Base = (typeof HTMLElement === 'function' ? HTMLElement : Object) as typeof HTMLElement;

function addStyles(root: ShadowRoot, styles: string): void {
  const text = theme() + styles;
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    root.adoptedStyleSheets = [sheet];
  } else {
    root.appendChild(document.createElement('style')).textContent = text;
  }
}

function parseStrings<Strings>(json: string | null): Strings | null {
  try {
    return JSON.parse(json ?? 'null');
  } catch {
    return null;
  }
}

/** What the elements without Lit have in common: text that can be replaced, and a view that stays on top. */
export abstract class PlainElement<English extends Texts> extends Base {
  /** Already resolved, since it renders at once. For code that awaits any of the elements. */
  readonly updateComplete: Promise<boolean> = Promise.resolve(true);

  protected abstract readonly english: English;
  protected abstract readonly styles: string;
  private givenStrings: PlainStrings<English> | null = null;
  private lifetime?: Lifetime;
  private shown?: HTMLElement;
  private watching?: Lifetime;
  /** An empty element of the same tag, which has the view while this one is inert. So the page's own element never moves. */
  private carrier?: this;
  private carriesFor?: this;
  private focusCameFrom?: HTMLElement | null;

  static get observedAttributes(): string[] {
    return ['strings'];
  }

  /** Replaces any of the English text. As an attribute, JSON. */
  get strings(): PlainStrings<English> | null {
    return this.givenStrings;
  }

  set strings(strings: PlainStrings<English> | null) {
    this.givenStrings = strings;
    this.render();
  }

  attributeChangedCallback(_name: string, _before: string | null, json: string | null): void {
    this.strings = parseStrings(json);
  }

  connectedCallback(): void {
    // What the page assigned before the element was defined hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, 'strings');
    if (early && Reflect.deleteProperty(this, 'strings')) this.strings = early.value;
    if (!this.shadowRoot) addStyles(this.attachShadow({ mode: 'open' }), this.styles);
    this.lifetime = createLifetime();
    followPageScheme(this, this.lifetime);

    if (this.carriesFor) return;
    connectedElements().add(this);
    this.start?.(this.lifetime);
    this.render();
  }

  disconnectedCallback(): void {
    connectedElements().delete(this);
    this.lifetime?.dispose();
    const owner = this.carriesFor ?? this;
    // Once the page has finished removing things.
    Promise.resolve().then(() => owner.present(owner.shown));
  }

  /** Runs each time that it is put in the page. */
  protected start?(lifetime: Lifetime): void;

  protected abstract render(): void;

  private rootIn(usable: Element | undefined): ShadowRoot | null {
    if (!usable || isInside(this, usable)) {
      this.carrier?.remove();
      return this.shadowRoot;
    }
    this.carrier ??= document.createElement(this.localName) as this;
    this.carrier.carriesFor = this;
    const parent = usable.shadowRoot ?? usable;
    if (this.carrier.parentNode !== parent) parent.append(this.carrier);
    return this.carrier.shadowRoot;
  }

  /** Shows a view where the user can click it, in place of the last. */
  protected present(view: HTMLElement | undefined): void {
    if (view !== this.shown) this.shown?.remove();
    this.shown = view;
    this.watching?.dispose();
    const isShown = view && this.isConnected;
    const usable = isShown ? usablePart() : undefined;
    const root = this.rootIn(usable);
    if (!isShown) return;
    // Moving a view that is in place would drop its focus.
    if (view.parentNode !== root) root?.append(view);
    raise(view);
    this.watching = createLifetime();
    watchUsablePart(this.watching, usable, () => this.present(this.shown));
    this.watching.listen(view, 'focusin', ({ relatedTarget }: FocusEvent) => {
      if (relatedTarget && !view.contains(relatedTarget as Node))
        this.focusCameFrom = relatedTarget as HTMLElement;
    });
  }

  /** Call it before a view that may have the focus goes. */
  protected giveFocusBack(): void {
    if ((this.shown?.parentNode as ShadowRoot | null)?.activeElement) this.focusCameFrom?.focus();
    this.focusCameFrom = undefined;
  }

  protected text(id: keyof English & string, values: Record<string, unknown> = {}): string {
    return fillIn((this.strings?.[id] ?? this.english[id]) as string, values);
  }

  protected listOf(all: string[], most = MOST_NAMES): string {
    // Isolated, so that a name cannot turn the text around it.
    const names = all
      .slice(0, most)
      .map((name) => `\u2068${name}\u2069`)
      .join(', ');
    const count = all.length - most;
    return count > 0 ? this.text('andMore', { names, count }) : names;
  }
}
