// Types alone: `import 'pwa-shim/react'` lets JSX use the elements.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ElementProps, Elements } from '../ui/index.js';

type ReactElements = {
  [Tag in keyof ElementProps]: DetailedHTMLProps<HTMLAttributes<Elements[Tag]>, Elements[Tag]> &
    ElementProps[Tag];
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends ReactElements {}
  }
}
