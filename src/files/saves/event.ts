import type { HeldSavesDetail } from '../../ui/plain/index.js';

declare global {
  interface WindowEventMap {
    /**
     * Saves are held in this browser, or with both lists empty no longer are. Cancel it to show your own
     * notice. It also fires on a load that finds held saves.
     */
    'pwa-savesheld': CustomEvent<HeldSavesDetail>;
  }
}
