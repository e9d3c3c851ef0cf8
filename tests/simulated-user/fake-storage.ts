// The store of the saves, in memory. It can be full, answer late, and be cleared.

/** As in Firefox, a Blob from storage cannot be read once its database has gone. */
class StoredBlob extends Blob {
  slice(...args) {
    if (this.database.isGone && this.size) throw new DOMException('', 'NotReadableError');
    return super.slice(...args);
  }
}

export function createFakeStorage() {
  const newDatabase = () => ({ saves: new Map(), notes: new Map() });
  const connections = new Set();
  const waiting = [];
  let database = newDatabase();
  let epochs = 0;
  let state = 'well';

  function read() {
    const toSave = (save) => ({
      ...save,
      content: Object.assign(new StoredBlob([save.content]), { database }),
    });
    const { epoch, saves, notes } = database;
    return { epoch, saves: [...saves.values()].map(toSave), notes: [...notes.values()] };
  }

  function write({ saves = [], notes = [], deleted = [] }) {
    if (state === 'full' && saves.length + notes.length)
      throw new DOMException('', 'QuotaExceededError');
    database.epoch ||= saves.length ? `epoch ${++epochs}` : '';
    for (const { sent: _sent, apartAs: _apartAs, ...save } of saves)
      database.saves.set(save.id, save);
    for (const note of notes) database.notes.set(note.of, note);
    for (const id of deleted)
      for (const records of [database.saves, database.notes]) records.delete(id);
    return database.epoch;
  }

  function connect(onCleared) {
    const connection = { onCleared };
    connections.add(connection);
    const answer = (work) => (argument) =>
      new Promise((resolve, reject) => {
        const run = async () => connections.has(connection) && resolve(work(argument));
        if (state === 'late') waiting.push(() => run().catch(reject));
        else run().catch(reject);
      });
    return {
      read: answer(read),
      write: answer(write),
      close: () => connections.delete(connection),
    };
  }

  return {
    connect,
    isLate: () => state === 'late',
    set(next) {
      state = next;
      for (const run of waiting.splice(0)) run();
    },
    clear() {
      database.isGone = true;
      database = newDatabase();
      for (const { onCleared } of connections) onCleared();
    },
  };
}
