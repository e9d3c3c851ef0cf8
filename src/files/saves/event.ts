import type { HeldSavesDetail } from '../../ui/plain/index.js';

declare global {
  interface WindowEventMap {
    /**
     * The saves that are held in this browser, or were sent, have changed. Cancel it to show your own
     * notice. It also fires on a load that finds some.
     */
    'pwa-savesheld': CustomEvent<HeldSavesDetail>;
  }
}
