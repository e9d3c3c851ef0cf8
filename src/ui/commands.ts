import { formatKey, type KeyBindingInfo } from '../keys/index.js';

/** One row of the help: a binding, or all those that share a name. */
export interface Command {
  name?: string;
  label?: string;
  group?: string;
  keys: { text: string; active: boolean; target: EventTarget }[];
  isRemapped: boolean;
}

export function toCommands(bindings: KeyBindingInfo[]): Command[] {
  const commands = new Map<unknown, Command>();
  for (const binding of bindings) {
    const { name, description, group, keys, defaultKeys, active, target } = binding;
    const command = commands.get(name ?? binding) ?? {
      name,
      label: description ?? name,
      group,
      keys: [],
      isRemapped: false,
    };
    const text = formatKey(keys);
    if (!command.keys.some((each) => each.text === text))
      command.keys.push({ text, active, target });
    command.isRemapped ||= keys !== defaultKeys;
    commands.set(name ?? binding, command);
  }
  return [...commands.values()];
}

/** The other commands that one of this command's presses would match, on the same target. */
export const conflictsOf = (command: Command, all: Command[]): Command[] =>
  all.filter(
    (other) =>
      other !== command &&
      other.keys.some((a) =>
        command.keys.some((b) => a.active && a.text === b.text && a.target === b.target),
      ),
  );
