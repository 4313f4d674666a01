import { calleesOf, type Callees, type Dispatching } from '../analysis/dispatch.js';
import { Effects } from '../analysis/effects.js';
import type { Types } from '../analysis/infer.js';
import type { Program } from '../analysis/program.js';
import { ANYTHING, type Type } from '../analysis/type.js';
import type { Range } from '../diagnostics/source.js';
import type { Classifier, MetaPackage } from '../model/meta.js';
import type { Dialect } from '../runtime/dialect.js';
import type { Point } from '../runtime/probe.js';
import type { TypeTest } from '../runtime/signature.js';
import type { ClassType, Expression, Unit } from '../syntax/tree.js';
import { kindCode } from './code.js';
import { Names, quote, record } from './text.js';

export interface Line {
  readonly text: string;
  /** The ATL text that it comes from. */
  readonly site?: number;
}

/** The generated program as a whole: its constants, its functions, and the tables beside it. */
export class Script {
  readonly dialect: Dialect;
  /** Absent when evaluation is to go step for step as written, as it must for a probe. */
  readonly effects: Effects | undefined;
  readonly constants: Line[] = [];
  readonly functions: Line[] = [];
  readonly sites: number[] = [];
  readonly points: Point[] = [];
  readonly names = new Names();
  private readonly constantNames = new Map<string, string>();
  private readonly functionNames = new Map<object, Map<string, string>>();
  private readonly spelt = new Set<string>();
  private readonly siteNumbers = new Map<Range, number>();
  private readonly pointNumbers = new Map<Range, Map<Point['kind'], number>>();

  constructor(
    readonly program: Program,
    /** Absent when nothing is to be optimised. */
    readonly types: Types | undefined,
    readonly instrument: boolean,
  ) {
    this.dialect = program.dialect;
    this.effects = types && !instrument ? new Effects(program, types) : undefined;
  }

  typeOf(expression: Expression): Type {
    const type = this.types?.typeOf(expression);
    return type?.kinds ? type : ANYTHING;
  }

  /** Undefined when the run is to find the callee. */
  callees(node: Dispatching, receiver: Expression): Callees | undefined {
    return this.types && calleesOf(this.program, node, this.typeOf(receiver));
  }

  /** Whether the program gives a name a meaning of its own, for any receiver. */
  redefines(name: string): boolean {
    const { program } = this;
    const helpers = program.helpersNamed(name);
    return helpers.some((h) => !h.attribute) || program.natives.some((n) => n.name === name);
  }

  /** The name of a value that is computed once a run. Equal initialisers share one. */
  constant(hint: string, initialiser: string): string {
    let name = this.constantNames.get(initialiser);
    if (name === undefined)
      this.constantNames.set(initialiser, (name = this.state(hint, initialiser)));
    return name;
  }

  state(hint: string, initialiser: string, keyword: 'const' | 'let' = 'const'): string {
    const name = this.names.fresh(hint);
    this.constants.push({ text: `${keyword} ${name} = ${initialiser};` });
    return name;
  }

  /** The name of the function that plays a role for a helper or rule. */
  functionName(owner: { readonly name: string }, role: string): string {
    const roles = this.functionNames.get(owner) ?? new Map<string, string>();
    const name = roles.get(role) ?? this.names.fresh(`${role}_${owner.name}`);
    this.functionNames.set(owner, roles.set(role, name));
    return name;
  }

  classifier(classifier: Classifier): string {
    const [name, metamodel] = [...this.program.metamodels].find(([, one]) =>
      [one, ...one.referenced].some(({ classifiers }) => classifiers.includes(classifier)),
    )!;
    const plain = metamodel.classifier(classifier.name) === classifier;
    const path = plain ? classifier.name : qualifiedName(classifier);
    return this.constant(classifier.name, `run.classifier(${quote(name)}, ${quote(path)})`);
  }

  /** Makes the run warn, once, if the name that a type is written with fits several classes. */
  warnIfAmbiguous(unit: Unit, type: ClassType, meant: Classifier): void {
    const [metamodel, name] = [type.metamodel.text, type.name.text];
    const key = JSON.stringify([metamodel, name]);
    if (this.spelt.has(key)) return;
    this.spelt.add(key);
    const { classifiers } = this.program.metamodels.get(metamodel)!;
    if (classifiers.filter((one) => one.name === name).length < 2) return;
    const details = [metamodel, name, qualifiedName(meant)].map(quote).join(', ');
    const warning = `() => ambiguousClassName(${details})`;
    this.constants.push({ text: `run.warnAt(${this.site(unit, type)}, 'ambiguous', ${warning});` });
  }

  typeTest({ kinds, metaClass }: TypeTest): string {
    return record({ kinds: kindCode(kinds), metaClass: metaClass && this.classifier(metaClass) });
  }

  site(unit: Unit, range: Range): number {
    let site = this.siteNumbers.get(range);
    if (site === undefined) {
      site = this.sites.push(this.program.units.indexOf(unit), range.start, range.end) / 3 - 1;
      this.siteNumbers.set(range, site);
    }
    return site;
  }

  /** Inherited text is generated once for each rule, and is one point all the same. */
  point(kind: Point['kind'], owner: string, unit: Unit, range: Range): number {
    const kinds = this.pointNumbers.get(range) ?? new Map<Point['kind'], number>();
    const point =
      kinds.get(kind) ?? this.points.push({ kind, owner, location: unit.source.locate(range) }) - 1;
    this.pointNumbers.set(range, kinds.set(kind, point));
    return point;
  }
}

function qualifiedName(classifier: Classifier): string {
  let path = classifier.name;
  for (let p: MetaPackage | undefined = classifier.package; p; p = p.parent)
    path = `${p.name}::${path}`;
  return path;
}
