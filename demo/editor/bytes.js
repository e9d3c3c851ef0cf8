export const bytesOf = async (handle) =>
  new Uint8Array(await (await handle.getFile()).arrayBuffer());

export const areEqual = (one, other) =>
  one.length === other.length && one.every((byte, index) => byte === other[index]);

/** Whether a save would replace something other than these bytes. A file's time can change while its bytes do not. */
export const differsFrom = (handle, bytes) =>
  bytesOf(handle).then(
    (now) => !areEqual(now, bytes),
    // A file that has gone has nothing to lose. One that cannot be read may have.
    ({ name }) => name !== 'NotFoundError',
  );
