import { Parser } from 'htmlparser2';
import { excerptOf, lineCounter, TooComplex, type Flaw } from './flaw';

const WEIGHTS = new Map([
  ['p', 1],
  ['br', 1],
  ['figure', 3],
  ['img', 2],
]);
const EXEMPT_TAG = /^(h[1-6]|section|span|code|pre|figure|img|a)$/;
const EXEMPT_CLASSES = new Set([
  'backlinks-append',
  'similars-append',
  'link-bibliography-append',
  'aux-links-transclude-file',
]);
/** The parser's time grows with the square of the depth. */
const DEEPEST = 5000;
const TEXT_KEPT = 400;

/** An open element, and the sums over what has been closed inside it. */
interface Element {
  tag: string;
  /** Set for a collapse. */
  line?: number;
  inCollapse: boolean;
  inExemptClass: boolean;
  holdsExemptTag: boolean;
  /** The part of the volume that counts at any depth. */
  weight: number;
  /** The part that comes from direct children. */
  childVolume: number;
  items: number;
  /** Those of `items` that are in a list inside this element. */
  listedItems: number;
  text: string;
}

/** One flaw for each element of the class `collapse` whose volume is `limit` or less. */
export function findSmallCollapses(html: string, limit: number, weighContents: boolean): Flaw[] {
  const flaws: Flaw[] = [];
  const open: Element[] = [];
  const lineAt = lineCounter(html);

  const parser: Parser = new Parser({
    onopentag(tag, attributes) {
      if (open.length >= DEEPEST) throw new TooComplex('its elements are nested too deeply');
      const parent = open.at(-1);
      const classes = attributes.class?.split(/[ \t\n\f]+/) ?? [];
      const isCollapse = classes.includes('collapse');
      open.push({
        tag,
        line: isCollapse ? lineAt(parser.startIndex) : undefined,
        inCollapse: isCollapse || (parent?.inCollapse ?? false),
        inExemptClass: parent?.inExemptClass || classes.some((name) => EXEMPT_CLASSES.has(name)),
        holdsExemptTag: false,
        weight: 0,
        childVolume: 0,
        items: 0,
        listedItems: 0,
        text: '',
      });
    },
    ontext(text) {
      const element = open.at(-1);
      if (element?.inCollapse && !/^(script|style)$/.test(element.tag)) addText(element, text);
    },
    onclosetag(tag) {
      // A tag that the end of the file cuts off is closed without having been opened.
      const element = open.at(-1)?.tag === tag ? open.pop() : undefined;
      if (!element?.inCollapse) return;
      const parent = open.at(-1);
      if (parent) addChild(parent, element);

      const { line, inExemptClass, holdsExemptTag } = element;
      const size = element.weight + element.childVolume;
      const isExempt = inExemptClass || EXEMPT_TAG.test(tag) || (holdsExemptTag && !weighContents);
      if (line === undefined || isExempt || size > limit) return;
      const message = `collapsed <${tag}> with a volume of only ${size}`;
      flaws.push({ line, size, message, excerpt: excerptOf(element.text) });
    },
  });
  parser.end(html);
  return flaws;
}

function addChild(parent: Element, child: Element): void {
  const isList = child.tag === 'ul' || child.tag === 'ol';
  const listedItems = isList ? child.items : child.listedItems;
  parent.weight += child.weight + (WEIGHTS.get(child.tag) ?? 0);
  parent.childVolume += isList || child.tag === 'div' ? listedItems : 1;
  parent.items += child.items + (child.tag === 'li' ? 1 : 0);
  parent.listedItems += listedItems;
  parent.holdsExemptTag ||= child.holdsExemptTag || EXEMPT_TAG.test(child.tag);
  const isBlock = /^(p|br|div|li|dt|dd|td|th|h[1-6]|blockquote|figcaption)$/.test(child.tag);
  addText(parent, isBlock ? ` ${child.text} ` : child.text);
}

function addText(element: Element, text: string): void {
  if (element.text.length >= TEXT_KEPT) return;
  element.text = (element.text + text).replace(/\s+/g, ' ').slice(0, TEXT_KEPT);
}
