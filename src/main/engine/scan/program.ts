import { DATA_KINDS } from '../../../shared/constants';
import { FieldFinders, localName } from './fields';
import type { Kernel } from './instance';
import type { KernelListener, Pointer } from './kernel-api';
import { createMarkerFinder, type MarkerFinder } from './markers';
import type { TextPlan } from './plan';
import { isMarkerRule, type ScanRule, type Search } from './search';
import { foldText } from './unicode';

/** The finders that one scanner runs. */
export interface Program {
  /** Puts the finders to use for the next text. */
  use(plan: TextPlan): void;
  /** Where the rule's open start marker stands in the text, if it is a marker rule. */
  openOffset?(rule: number): number | undefined;
  leftoverAt?: KernelListener['leftoverAt'];
}

/** The finders of a search's rules. Their order settles whose replacement is written on a tie. */
export class RuleProgram implements Program {
  /** Set before a text, this also gathers the values that are removed from it. */
  harvests = false;
  private readonly fields: FieldFinders;
  private readonly finders: Pointer[] = [];
  private readonly markers = new Map<number, MarkerFinder>();
  private readonly shared = new Map<string, Pointer>();
  private readonly harvesters = new Map<Pointer, Pointer>();

  constructor(
    private readonly kernel: Kernel,
    private readonly search: Search,
  ) {
    const fields = search.rules.flatMap((rule, index) =>
      rule.kind === 'field' ? [{ name: rule.name, index }] : [],
    );
    this.fields = new FieldFinders(kernel, fields);
    search.rules.forEach((rule, index) => this.add(rule, index));
  }

  private add(rule: ScanRule, index: number): void {
    const { api } = this.kernel;
    if (isMarkerRule(rule)) {
      const marker = createMarkerFinder(this.kernel, rule, index, this.search.flexible);
      this.markers.set(index, marker);
      this.finders.push(marker.finder);
    } else if (rule.kind === 'data' && rule.data === 'email') {
      this.finders.push(api.newEmailFinder(index));
    } else if (rule.kind === 'data') {
      const finder = this.share('numbers', () => api.newNumberFinder());
      api.setNumberRule(finder, DATA_KINDS.indexOf(rule.data), index);
    } else if (rule.kind !== 'field') {
      const options: [boolean, boolean, boolean] =
        rule.kind === 'leftovers' ? [true, true, true] : [rule.wholeWords, !rule.matchCase, false];
      const finder = this.share(options.join(), () => api.newWordFinder(...options));
      for (const word of rule.kind === 'text' ? [rule.text] : rule.words) {
        api.addWord(finder, index, ...this.kernel.lend(word));
      }
    }
  }

  /** Rules of one kind and with the same options are found in one pass. */
  private share(key: string, create: () => Pointer): Pointer {
    let finder = this.shared.get(key);
    if (finder === undefined) {
      this.shared.set(key, (finder = create()));
      this.finders.push(finder);
    }
    return finder;
  }

  use({ layout, stops }: TextPlan): void {
    const { api } = this.kernel;
    const fieldFinder = this.fields.use(layout);
    for (const finder of this.finders) api.useFinder(finder);
    for (const [index, { finder, nearMissWatch }] of this.markers) {
      if (stops[index] !== undefined) api.stopFinderAt(finder, stops[index]);
      const isCovered = fieldFinder !== undefined && this.isAlsoField(index, layout.format);
      if (nearMissWatch && !isCovered) api.useWatch(nearMissWatch);
    }
    if (!this.harvests) return;
    for (const finder of fieldFinder ? [fieldFinder, ...this.finders] : this.finders) {
      const harvester = this.harvesters.get(finder) ?? api.newHarvester(finder);
      this.harvesters.set(finder, harvester);
      api.useHarvester(harvester);
    }
  }

  /** A field rule empties `<phi id="7">` but keeps the tag, which is then no near miss. */
  private isAlsoField(index: number, format: string): boolean {
    const rule = this.search.rules[index];
    const start = rule && 'start' in rule ? rule.start : '';
    const name = (format === 'xml' ? /^<([^\s<>]+)>$/ : /^"([^"]+)"\s*:/).exec(start)?.[1];
    if (name === undefined || (format !== 'xml' && format !== 'json')) return false;
    const wanted = foldText(localName(name));
    return this.search.rules.some(
      (other) => other.kind === 'field' && foldText(other.name) === wanted,
    );
  }

  openOffset(rule: number): number | undefined {
    const marker = this.markers.get(rule);
    return marker && this.kernel.api.openOffsetOf(marker.finder);
  }
}
