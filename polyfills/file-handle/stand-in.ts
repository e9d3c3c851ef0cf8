/** An object that passes for one of the browser's handles, also to `instanceof`. */
export function createStandIn<Handle extends FileSystemHandle>(
  kind: Handle['kind'],
  name: string,
  methods: object,
): Handle {
  const native = kind === 'file' ? window.FileSystemFileHandle : window.FileSystemDirectoryHandle;
  // The methods are inherited, so an app that stores its handles gets no DataCloneError.
  return Object.create(Object.setPrototypeOf(methods, native?.prototype ?? Object.prototype), {
    kind: { value: kind, enumerable: true },
    name: { value: name, enumerable: true },
  });
}
