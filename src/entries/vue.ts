// Types alone: `import 'pwa-shim/vue'` lets templates use the elements.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { ElementProps, Elements } from '../ui/index.js';

/** Vue's checker reads a tag's props from `$props`. */
type VueElements = {
  [Tag in keyof ElementProps]: new () => Elements[Tag] & {
    $props: HTMLAttributes & PublicProps & ElementProps[Tag];
  };
};

declare module 'vue' {
  interface GlobalComponents extends VueElements {}
}
