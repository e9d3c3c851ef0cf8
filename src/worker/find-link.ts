import { parseURL } from '../core/index.js';

const LINK = /https?:\/\/[^\s<>"“”「」、。]+/gi;
const PUNCTUATION = ".,;:!?'’";
const OPENING_BRACKETS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Leaves out the punctuation of the sentence around it. A bracket stays if the link opened one. */
function trimLink(link: string): string {
  const opened = Object.values(OPENING_BRACKETS).filter((bracket) => link.includes(bracket));
  const isOfSentence = (sign: string): boolean => {
    const opening = OPENING_BRACKETS[sign];
    return opening ? !opened.includes(opening) : PUNCTUATION.includes(sign);
  };
  let end = link.length;
  while (isOfSentence(link.charAt(end - 1))) end--;
  return link.slice(0, end);
}

/** The last web link in some text, as it is written there. */
export const lastLinkIn = (text: string): string | undefined =>
  (text.match(LINK) ?? [])
    .map(trimLink)
    .filter((link) => parseURL(link))
    .pop();
