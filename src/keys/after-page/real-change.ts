/** Whether a mutation left the document different. Setting a value that is already there is recorded too. */
export function isRealChange(change: MutationRecord): boolean {
  const { type, target, oldValue, addedNodes, removedNodes } = change;
  if (type === 'characterData') return target.nodeValue !== oldValue;
  if (type === 'attributes') {
    const { attributeNamespace, attributeName } = change;
    return (target as Element).getAttributeNS(attributeNamespace, `${attributeName}`) !== oldValue;
  }
  return (
    addedNodes.length !== removedNodes.length ||
    Array.from(addedNodes).some((node, index) => !node.isEqualNode(removedNodes.item(index)))
  );
}
