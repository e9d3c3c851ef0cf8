type Settings = Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>;

/** Shows the dialog of an `<input type="file">`. `null` means that the user cancelled. */
export function chooseWithInput(settings: Settings): Promise<File[] | null> {
  return new Promise((resolve) => {
    const input = document.createElement('input');
    Object.assign(input, { type: 'file', hidden: true }, settings);
    // The page may listen on the document for the events of its own controls.
    input.onclick = input.oninput = (event) => event.stopPropagation();
    for (const type of ['change', 'cancel']) {
      input.addEventListener(type, (event) => {
        event.stopPropagation();
        resolve(type === 'change' ? Array.from(input.files ?? []) : null);
        input.remove();
      });
    }
    // iOS sends no change event to an input outside the document.
    document.documentElement.append(input);
    input.click();
  });
}
