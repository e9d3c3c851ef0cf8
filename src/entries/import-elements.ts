export async function defineElements(): Promise<void> {
  const ui = await import('../ui/index.js');
  ui.defineElements();
}
