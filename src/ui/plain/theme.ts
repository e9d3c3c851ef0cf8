/** Light, then dark. */
const COLORS: Record<string, [string, string]> = {
  background: ['#fff', '#1f2028'],
  color: ['#1b1c22', '#f0f0f5'],
  muted: ['#585b68', '#aeb1c0'],
  border: ['#d5d7e0', '#424554'],
  accent: ['#4338ca', '#aab2ff'],
  danger: ['#b3261e', '#ffb4ab'],
};

const colors = (pick: (light: string, dark: string) => string): string =>
  Object.entries(COLORS)
    .map(([name, pair]) => `--_${name}: var(--pwa-${name}, ${pick(...pair)});`)
    .join('');

/** The CSS that all the elements start from. Without `light-dark()`, they go by the user's scheme alone. */
export const theme = (): string => `
  :host {
    ${colors((light) => light)}
    --_radius: var(--pwa-radius, 12px);
    --_hover: #8882;
    color: var(--_color);
    color-scheme: light dark;
    font: var(--pwa-font, 0.9375rem / 1.4 system-ui, sans-serif);
  }
  @media (prefers-color-scheme: dark) {
    :host {
      ${colors((_, dark) => dark)}
    }
  }
  @supports (color: light-dark(red, red)) {
    :host {
      ${colors((light, dark) => `light-dark(${light}, ${dark})`)}
    }
    @media (prefers-color-scheme: light) {
      :host {
        color-scheme: inherit;
      }
    }
    :host(:state(light-page)) {
      color-scheme: inherit;
    }
  }
  @media (forced-colors: active) {
    :host {
      --_background: Canvas;
      --_color: CanvasText;
      --_muted: CanvasText;
      --_border: CanvasText;
      --_accent: Highlight;
      --_danger: CanvasText;
    }
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  .surface {
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    color: var(--_color);
  }
  .floating {
    box-shadow: 0 8px 32px #0004;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 8px;
    min-height: 40px;
    padding: 0 10px;
    border: 0;
    border-radius: calc(var(--_radius) * 0.66);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }
  button.round {
    flex: none;
    justify-content: center;
    width: 40px;
    padding: 0;
    border-radius: 50%;
  }
  @media (hover: hover) {
    button:hover {
      background-image: linear-gradient(var(--_hover), var(--_hover));
    }
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  svg {
    flex: none;
    width: 22px;
    height: 22px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
