// Where in a manifest's text a warning's path is.
import { type Node, parseTree } from 'jsonc-parser';

export interface Place {
  line: number;
  column: number;
}

/** A path such as `accept.text/x.y[0]` cannot be split without the keys, since they hold dots too. */
function offsetOf(node: Node, path: string): number | undefined {
  if (!path) return node.offset;
  const [item, index] = /^\[(\d+)]/.exec(path) ?? [];
  if (item && node.type === 'array') {
    const child = node.children?.[Number(index)];
    return child && (offsetOf(child, path.slice(item.length)) ?? child.offset);
  }
  const rest = path.replace(/^\./, '');
  // The longest key that fits, and of two that are the same the last, which is the one that counts.
  const [key, value] =
    (node.type === 'object' ? (node.children ?? []) : [])
      .map(({ children = [] }) => children)
      .filter(
        ([key]) => rest.startsWith(key?.value) && /^([.[]|$)/.test(rest.slice(key?.value.length)),
      )
      .sort(([a], [b]) => a?.value.length - b?.value.length)
      .pop() ?? [];
  if (!key || !value) return undefined;
  const inner = rest.slice(key.value.length);
  return inner ? (offsetOf(value, inner) ?? key.offset) : key.offset;
}

function treeOf(text: string): Node | undefined {
  try {
    return parseTree(text);
  } catch {
    // Nested deeper than the stack goes.
    return undefined;
  }
}

/** A member that is missing is placed at the entry that lacks it. */
export function createLocator(text: string): (path?: string) => Place {
  const tree = treeOf(text);
  const lineStarts = [
    0,
    ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
  ];
  return (path = '') => {
    const offset = (tree && (offsetOf(tree, path) ?? tree.offset)) ?? 0;
    const line = lineStarts.findLastIndex((start) => start <= offset);
    return { line: line + 1, column: offset - (lineStarts[line] ?? 0) + 1 };
  };
}
