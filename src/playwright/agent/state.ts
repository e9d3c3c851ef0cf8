import type { Agent, Message, Settings } from '../protocol.js';

export const settings: Settings = { binding: '' };

export const tellNode = <Reply>(message: Message): Promise<Reply> =>
  Reflect.get(window, settings.binding)(message);

const received = new Map<string, File[]>();

export const receiveFiles: Agent['receiveFiles'] = ({ id, input, infos }) => {
  const files = infos.map(({ name, type, lastModified }, index) => {
    const onDisk = input.files?.[index] as File;
    return new File([onDisk], name, { type: type ?? onDisk.type, lastModified });
  });
  received.set(id, files);
};

/** The files that Node has sent to this document under an id. */
export const filesOf = (id: string): File[] => received.get(id) ?? [];

/** Whether no page of the app is open yet. */
export const isCold = (): boolean => location.href === 'about:blank';
