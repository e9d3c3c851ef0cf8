/** Submits a form as a share sheet's navigation would be. Each file is [field, name, type, content]. */
export function share(page, { action, method = 'post', fields = {}, files = [] }) {
  const encoded = files.map(([field, name, type, content]) => [
    field,
    name,
    type,
    Buffer.from(content).toString('base64'),
  ]);
  return page.evaluate(
    ({ action, method, fields, encoded }) => {
      const enctype = encoded.length ? 'multipart/form-data' : 'application/x-www-form-urlencoded';
      const form = document.body.appendChild(
        Object.assign(document.createElement('form'), { action, method, enctype }),
      );
      const add = (settings) =>
        form.appendChild(Object.assign(document.createElement('input'), settings));
      for (const [name, value] of Object.entries(fields)) add({ name, value });
      for (const [field, name, type, content] of encoded) {
        const data = new DataTransfer();
        data.items.add(
          new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name, { type }),
        );
        add({ type: 'file', name: field }).files = data.files;
      }
      setTimeout(() => form.submit());
    },
    { action, method, fields, encoded },
  );
}
