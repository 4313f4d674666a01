// Writes all of an XMI file that follows the root's declarations, without recursion.
import type { Report } from '../../diagnostics/diagnostic.js';
import type { Element, FeatureMapEntry, Single, Stored } from '../../model/element.js';
import type { DataType } from '../../model/meta.js';
import type { Model } from '../../model/model.js';
import { formatValue } from '../../model/values.js';
import { Byte } from '../bytes.js';
import { type Escapes, type Output, type Piece, xmlEscapes } from '../output.js';
import { Paths } from '../paths.js';
import { homeOf } from '../proxies.js';
import { Targets } from '../save.js';
import type { Flavour } from './flavour.js';
import { type Foreign, writeForeignChildren } from './foreign.js';
import { Form, Plan, type Step, type Tag, tagOf, type Visitor } from './plans.js';
import type { Prefixes } from './prefixes.js';

/** An open element. Its children are the pending entries from `next` up to the last. */
class Frame {
  tag!: Tag;
  foreign: Foreign | undefined = undefined;
  first = 0;
  next = 0;
  /** Within the list of the entry `next`. */
  index = 0;
}

export class Body implements Visitor {
  private readonly escapes = xmlEscapes();
  private readonly paths: Paths;
  private readonly targets: Targets;
  private readonly plans: (Plan | undefined)[] = [];
  private readonly pieces: Record<'id' | 'href' | 'nil' | 'empty', Piece>;
  private readonly wraps: boolean;
  private readonly frames: Frame[] = [];
  private depth = 0;
  /** The features of open elements that are written as children, and their values. */
  private readonly pendingSteps: Step[] = [];
  private readonly pendingValues: Stored[] = [];
  private pending = 0;
  /** In blanks, of the tag that is being written. */
  private indent = 0;
  private lineStart = 0;

  constructor(
    private readonly model: Model,
    private readonly out: Output,
    private readonly flavour: Flavour,
    private readonly prefixes: Prefixes,
    file: string,
    report: Report | undefined,
  ) {
    this.paths = new Paths(out, this.escapes.attribute, file);
    this.targets = new Targets(model, this.paths, file, report);
    this.wraps = flavour.lineWidth !== Infinity;
    this.pieces = {
      id: out.piece(' xmi:id="'),
      href: out.piece(' href="'),
      nil: out.piece(' xsi:nil="true"/>'),
      empty: out.piece('/>'),
    };
  }

  write(): void {
    const { out } = this;
    const roots = this.model.roots();
    try {
      if (roots.length === 1) {
        const { tag } = this.planOf(roots[0]!);
        this.lineStart = tag.start.surplus - tag.start.length;
        this.tree(roots[0]!, tag, 0);
      } else if (roots.length === 0) out.put(this.pieces.empty);
      else {
        out.byte(Byte.Greater);
        for (let i = 0; i < roots.length; i++) {
          const root = roots[i]!;
          const { tag } = this.planOf(root);
          this.startTag(tag, 2);
          this.tree(root, tag, 2);
        }
        out.newLine(0);
        out.put(tagOf(out, 'xmi:XMI').end);
      }
    } finally {
      this.paths.release();
    }
    out.newLine(0);
    out.flush();
  }

  private planOf({ metaClass }: Element): Plan {
    return (this.plans[metaClass.id] ??= new Plan(this.out, this.prefixes, metaClass));
  }

  private tree(root: Element, tag: Tag, margin: number): void {
    const { out, frames, pendingSteps, pendingValues } = this;
    this.element(root, this.planOf(root), tag);
    while (this.depth > 0) {
      const frame = frames[this.depth - 1]!;
      if (frame.next === this.pending) {
        this.pending = frame.first;
        if (frame.foreign)
          writeForeignChildren(frame.foreign, out, this.escapes, margin + 2 * this.depth);
        out.newLine(margin + 2 * --this.depth);
        out.put(frame.tag.end);
        continue;
      }
      const step = pendingSteps[frame.next]!;
      let value = pendingValues[frame.next];
      if (Array.isArray(value)) {
        const list: Single[] = value;
        value = list[frame.index++];
        if (frame.index === list.length) frame.index = 0;
      }
      if (frame.index === 0) frame.next++;
      this.startTag(step.tag, margin + 2 * this.depth);
      this.child(step, value as Single);
    }
  }

  private startTag(tag: Tag, indent: number): void {
    this.out.newLine(indent);
    if (this.wraps) {
      this.indent = indent;
      this.lineStart = this.out.count - indent;
    }
    this.out.put(tag.start);
  }

  /** Writes a piece that starts with the blank before an attribute. */
  private attribute(piece: Piece): void {
    const { out } = this;
    if (this.wraps && out.count - this.lineStart > this.flavour.lineWidth) {
      out.newLine(this.indent + 3);
      this.lineStart = out.count - this.indent - 3;
    }
    out.put(piece);
  }

  private textAttribute(start: Piece, text: string): void {
    this.attribute(start);
    this.out.text(text, this.escapes.attribute);
    this.out.byte(Byte.Quote);
  }

  private foreignAttributes({ attributes, namespaces }: Foreign): void {
    const write = (name: string, value: string): void =>
      this.textAttribute(this.out.piece(` ${name}="`), value);
    for (const [prefix, uri] of namespaces) {
      if (!this.prefixes.declare(prefix, uri)) write(`xmlns:${prefix}`, uri);
    }
    for (const [name, value] of attributes) write(name, value);
  }

  private child(step: Step, value: Single): void {
    const { out, pieces } = this;
    if (value === undefined) {
      this.prefixes.usesXsi = true;
      this.attribute(pieces.nil);
    } else if (step.form === Form.Values || step.form === Form.Value) {
      out.byte(Byte.Greater);
      this.value(step, value, this.escapes.content);
      out.put(step.tag.end);
    } else {
      const element = value as Element;
      const plan = this.planOf(element);
      const subclass = plan.metaClass !== step.feature.type;
      if (step.form === Form.Children && this.targets.isInside(element)) {
        if (subclass || this.flavour.typesAll) this.attribute(plan.type);
        this.element(element, plan, step.tag);
      } else {
        if ((subclass && (step.typesHrefs || this.flavour.uml)) || this.flavour.typesAll)
          this.attribute(plan.type);
        this.attribute(pieces.href);
        this.href(element);
        out.byte(Byte.Quote);
        out.put(pieces.empty);
      }
    }
  }

  /** Writes the rest of an element's start tag, and opens a frame if it has children. */
  private element(element: Element, plan: Plan, tag: Tag): void {
    const { out } = this;
    const first = this.pending;
    const id = this.model.idOf(element);
    if (id !== undefined) this.textAttribute(this.pieces.id, id);
    plan.visit(element, this);
    const foreign = this.flavour.foreign?.get(element);
    if (foreign) this.foreignAttributes(foreign);
    if (this.pending === first && !foreign?.children.length) return out.put(this.pieces.empty);
    out.byte(Byte.Greater);
    const frame = (this.frames[this.depth++] ??= new Frame());
    frame.tag = tag;
    frame.foreign = foreign;
    frame.first = frame.next = first;
  }

  feature(element: Element, step: Step, value: Stored): void {
    const { out } = this;
    if (value === undefined) {
      if (step.feature.unsettable) this.later(step, value);
    } else if (step.form === Form.Value) {
      this.attribute(step.attribute);
      this.value(step, value as Single, this.escapes.attribute);
      out.byte(Byte.Quote);
    } else if (step.form === Form.FeatureMap) {
      this.featureMap(element, step, value as readonly FeatureMapEntry[]);
    } else if (step.form === Form.References) this.references(element, step, value);
    else this.later(step, value);
  }

  private featureMap(element: Element, map: Step, entries: readonly FeatureMapEntry[]): void {
    for (const { feature: member, value } of entries) {
      const step = map.member(member);
      const refers = step.form === Form.References && value !== undefined;
      if (!refers || this.targets.accepts(element, member, value as Element))
        this.later(step, value);
    }
  }

  private later(step: Step, value: Stored): void {
    this.pendingSteps[this.pending] = step;
    this.pendingValues[this.pending++] = value;
  }

  private value({ feature }: Step, value: Single, escapes: Escapes): void {
    const type = feature.type as DataType;
    if (typeof value === 'string') this.out.text(value, escapes);
    else if (type.values === 'int' && typeof value === 'number') this.out.integer(value);
    else this.out.text(formatValue(type, value), escapes);
  }

  private references(owner: Element, step: Step, value: Stored): void {
    const { out, model } = this;
    const { feature } = step;
    const { hrefsInAttributes } = this.flavour;
    const all = feature.many ? (value as readonly Element[]) : [value as Element];
    const targets = this.targets.accepted(owner, feature, all);
    if (targets.length === 0) return;
    for (let i = 0; i < targets.length && !hrefsInAttributes; i++) {
      if (homeOf(targets[i]!) !== model) return this.later(step, targets);
    }
    this.attribute(step.attribute);
    for (let i = 0; i < targets.length; i++) {
      const target = targets[i]!;
      if (i > 0) out.byte(Byte.Space);
      if (homeOf(target) !== model && step.typesHrefs && target.metaClass !== feature.type) {
        out.text(`${this.prefixes.nameOf(target.metaClass)} `, this.escapes.attribute);
      }
      if (hrefsInAttributes) this.href(target);
      else this.paths.writeFragment(target);
    }
    out.byte(Byte.Quote);
  }

  private href(target: Element): void {
    const home = homeOf(target);
    if (home === this.model) this.out.byte(Byte.Hash);
    else this.paths.writeFile(home);
    this.paths.writeFragment(target);
  }
}
