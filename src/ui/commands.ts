import { formatKey, type HelpEntry } from '../keys/index.js';

/** One row of the help: a binding, all those that share a name, or the ten that jump. */
export interface Command {
  name?: string;
  /** The names of its bindings, which a remap or a reset is for. */
  names: string[];
  label?: string;
  group?: string;
  keys: { text: string; active: boolean; target: EventTarget }[];
  isRemapped: boolean;
  isUseful: boolean;
  needsFocus?: boolean;
}

const JUMP = { name: 'media.jump', description: 'Jump to 0–90%' };
const JUMP_BINDING = /^media\.jump-(\d)$/;

function toCommands(bindings: HelpEntry[]): Command[] {
  const commands = new Map<unknown, Command>();
  for (const binding of bindings) {
    const { group, keys, defaultKeys, active, target, isUseful, needsFocus } = binding;
    const { name, description } = JUMP_BINDING.test(binding.name ?? '') ? JUMP : binding;
    const command = commands.get(name ?? binding) ?? {
      name,
      names: [],
      label: description ?? name,
      group,
      keys: [],
      isRemapped: false,
      isUseful: false,
      needsFocus,
    };
    const text = formatKey(keys);
    if (!command.keys.some((each) => each.text === text))
      command.keys.push({ text, active, target });
    if (binding.name && !command.names.includes(binding.name)) command.names.push(binding.name);
    command.isRemapped ||= keys !== defaultKeys;
    command.isUseful ||= isUseful;
    commands.set(name ?? binding, command);
  }
  return [...commands.values()];
}

/** The rows of the help. One with nothing to act on is left out, unless the user has given its key away. */
export function shownCommands(bindings: HelpEntry[]): Command[] {
  const all = toCommands(bindings);
  return all.filter(
    (command) => command.isUseful || conflictsOf(command, all).some(({ isRemapped }) => isRemapped),
  );
}

/** Its keys as they are shown: ten that differ only in their digit are one range. */
export function shownKeys({ keys }: Command): Command['keys'] {
  const [first] = keys;
  const start = first?.text.slice(0, -1);
  const isRange =
    keys.length === 10 && keys.every(({ text }, digit) => text === `${start}${digit}`);
  return first && isRange ? [{ ...first, text: `${first.text}–9` }] : keys;
}

/**
 * The keys for one of a command's bindings, when the user has pressed `pressed` for the command.
 * For the jumps, `Alt+3` means Alt with each digit, and `g` means `g` and then each digit.
 */
export function remappedKeys(name: string, pressed: string): string {
  const digit = JUMP_BINDING.exec(name)?.[1];
  if (!digit) return pressed;
  return /(^|\+)\d$/.test(pressed) ? pressed.slice(0, -1) + digit : `${pressed} ${digit}`;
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
