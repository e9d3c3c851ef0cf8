const FIELD_ROLES = /^(textbox|searchbox|spinbutton)$/;
const TAKES_NO_TEXT = /^(button|submit|reset|image|file|color|checkbox|range|radio)$/;

/** Whether the user types text into it. It can also be the document or the window. */
export function isField(target: EventTarget | undefined): boolean {
  const focused = (target ?? {}) as Partial<HTMLInputElement & { editContext: unknown }>;
  const { localName } = focused;
  if (localName === 'input') return !TAKES_NO_TEXT.test(focused.type ?? '');
  if (localName === 'textarea' || focused.editContext || focused.isContentEditable) return true;
  return FIELD_ROLES.test(focused.getAttribute?.('role') ?? '');
}
